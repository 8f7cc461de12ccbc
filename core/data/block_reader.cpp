#include "core/data/block_reader.h"

#include "core/base/error.h"
#include "core/data/headings.h"
#include "core/data/repeated_rows.h"
#include "core/data/row_filter.h"
#include "core/data/spelling.h"
#include "engine/base/limits.h"
#include "engine/base/number_text.h"

#include <QString>

#include <algorithm>

namespace epi {
namespace {

constexpr std::size_t mostRemarks = 20;

bool isJapanese(std::string_view text) {
    const QString wide = QString::fromUtf8(QByteArrayView(text));
    return std::ranges::any_of(wide, [](QChar c) { return c >= u'ぁ' && c <= u'\u9fff'; });
}

} // namespace

void checkTableSize(std::size_t columns, std::size_t rows) {
    if (columns > limits::dataColumns || columns * rows > limits::dataValues)
        fail(Fault::TableTooLarge, {formatNumber(limits::dataColumns), formatNumber(limits::dataValues)});
}

BlockReader::BlockReader(const Grid& grid, const TableBlock& block, Import& import, const Progress& progress)
    : grid_(grid), block_(block), import_(import), options_(import.detected), progress_(progress),
      firstHeading_(block.header), lastHeading_(block.header) {}

Table BlockReader::read() {
    readNames();
    if (block_.across)
        readAcross();
    else
        readDown();
    if (table_.columns.empty() || table_.times.empty())
        fail(options_.where.empty() && options_.from.empty() && options_.to.empty() ? Fault::NoTable
                                                                                    : Fault::NothingSelected);
    if (repeatsAre(ImportOptions::Repeats::Replicates))
        foldReplicates(table_, import_.notes);
    return std::move(table_);
}

void BlockReader::pause(std::size_t done, std::size_t all, double from, double to) const {
    if (done % (1 + 50'000 / names_.size()) == 0)
        orThrow(progress_.reach(from + (to - from) * static_cast<double>(done) / static_cast<double>(all)));
}

/// R's write.table starts each row with a quoted name, for which the header has no cell.
bool BlockReader::hasRowNames() const {
    const bool spaces = options_.separator == ' ';
    if (block_.header < 0 || block_.across || (!spaces && options_.separator != '\t'))
        return false;
    const int last = grid_.width(block_.header);
    bool overhangs = false;
    for (int row = block_.begin; row < block_.end; ++row) {
        if (grid_.isComment(row))
            continue;
        if (!grid_.startsQuoted(row) || grid_.width(row) != last + 1)
            return false;
        // Between tabs, words beyond the header are more likely to be remarks.
        overhangs |= spaces || cellNumber(grid_.cell(row, last)).isNumber();
    }
    return overhangs;
}

void BlockReader::readNames() {
    int columns = block_.header < 0 ? 1 : grid_.width(block_.header);
    for (int row = block_.begin; block_.header < 0 && row < block_.end; ++row)
        if (holdsValues(grid_, row, block_.fewestValues)) {
            columns = grid_.width(row);
            break;
        }
    const bool rowNames = hasRowNames();
    checkTableSize(columns + (rowNames ? 1 : 0), block_.end - block_.begin);
    if (rowNames)
        names_.emplace_back();
    for (int column = 0; column < columns; ++column)
        names_.emplace_back(block_.header < 0 ? "" : grid_.cell(block_.header, column));
    formerNames_ = names_ = distinctNames(std::move(names_));
    if (block_.header < 0 || block_.across || rowNames || options_.asInVersion1)
        return;
    Headings headings = headingsDown(grid_, block_, columns, !import_.sheets.empty());
    if (headings.first == headings.last)
        return;
    names_ = distinctNames(std::move(headings.names));
    firstHeading_ = headings.first;
    lastHeading_ = headings.last;
    block_.begin = headings.last + 1;
    const auto renew = [&](std::string& name) {
        if (const int former = findName(formerNames_, name); former >= 0 && findName(names_, name) < 0)
            name = names_[former];
    };
    renew(options_.timeColumn);
    for (auto& condition : options_.where)
        renew(condition.first);
}

/// Throws if a row does not match the table's width, because cells in the wrong columns would be
/// read as wrong numbers.
void BlockReader::checkWidth(int row) const {
    bool uneven = options_.separator == ' ' && grid_.width(row) != width() && grid_.width(row) > 1;
    for (int column = width(); column < grid_.width(row) && !uneven; ++column)
        uneven = cellNumber(grid_.cell(row, column)).isNumber();
    if (uneven)
        fail(Fault::UnevenRow, {std::to_string(grid_.width(row)), std::to_string(width())}, {grid_.line(row)});
}

/// Counts the skipped rows: all but the header and those in `used`, which must be ascending.
void BlockReader::countSkipped(const std::vector<int>& used) {
    import_.skippedRows = 0;
    import_.skippedLines.clear();
    import_.headerLines.clear();
    auto next = used.begin();
    for (int row = block_.top; row < block_.end; ++row)
        if (next != used.end() && *next == row)
            ++next;
        else if (row >= firstHeading_ && row <= lastHeading_)
            import_.headerLines.push_back(grid_.line(row));
        else if (++import_.skippedRows <= static_cast<int>(mostRemarks))
            import_.skippedLines.push_back(grid_.line(row));
}

/// Whether the decimal mark is a comma, if that can be told. The numbers decide; failing that, a comma as separator
/// or Japanese column names imply a decimal point.
std::optional<bool> BlockReader::decimalCommaOf(const std::vector<NumberSeries>& series) const {
    DecimalMarks marks = otherMarks_;
    for (const NumberSeries& each : series) {
        marks.point |= each.isNumeric() && each.marks().point;
        marks.comma |= each.isNumeric() && each.marks().comma;
    }
    if (marks.point || marks.comma)
        return marks.isComma();
    if (std::ranges::any_of(series, &NumberSeries::mayGroupByPoints))
        return std::nullopt;
    if (options_.separator == ',' || std::ranges::any_of(names_, isJapanese))
        return false;
    return std::nullopt;
}

void BlockReader::readTimes(TimeUnit unit, const std::string& heading) {
    const auto decimalComma = [&] {
        std::vector<NumberSeries> everything(1, NumberSeries(std::nullopt, 0));
        for (int row = block_.begin; row < block_.end; ++row) {
            pause(row, block_.end, 0.5, 0.5);
            for (int column = 0; column < grid_.width(row); ++column)
                if (cellNumber(grid_.cell(row, column)).isNumber())
                    everything[0].add(grid_.cell(row, column), grid_.line(row), false);
        }
        return decimalCommaOf(everything);
    };
    timeline_ = readTimeline(cells_, unit, heading, decimalComma, import_);
    table_.dated = timeline_.dated;
    for (const std::size_t i : timeline_.chosen)
        table_.times.push_back(timeline_.times[i]);
    for (const TimeCell& cell : cells_)
        if (cell.stamp.form == Stamp::Form::Number && cell.stamp.first < 0 && !timeline_.dated) {
            otherMarks_.point |= std::isnan(cellNumber(cell.text).withComma);
            otherMarks_.comma |= std::isnan(cellNumber(cell.text).withPoint);
        }
}

void BlockReader::takeColumns(std::vector<NumberSeries>& series, const std::vector<std::string>& names,
                              const std::vector<std::string>& formerNames) {
    const std::optional<bool> decimalComma = decimalCommaOf(series);
    if (!options_.decimalComma)
        options_.decimalComma = decimalComma;
    for (std::size_t i = 0; i < series.size(); ++i) {
        const auto note = series[i].note(names[i]);
        if (note && series[i].hasNumbers() && import_.notes.size() < mostRemarks)
            import_.notes.push_back(*note);
        if (series[i].isNumeric())
            table_.columns.push_back(
                {names[i], series[i].take(decimalComma), {}, formerNames[i] == names[i] ? "" : formerNames[i]});
    }
}

/// The columns in which words outnumber times and numbers, judged from a sample.
std::vector<int> BlockReader::textColumns(int columns) const {
    std::vector<int> found;
    for (int column = 0; column < columns; ++column) {
        int lead = 0;
        for (std::size_t i = 0; i < rows_.size(); i += 1 + rows_.size() / 200)
            if (const std::string_view cell = grid_.cell(rows_[i], column); !isMissingMark(cell))
                lead += stampOf(cell).form == Stamp::Form::Number ? -1 : 1;
        if (lead > 0)
            found.push_back(column);
    }
    return found;
}

void BlockReader::offerFilter(int column) {
    if (std::ranges::find(import_.filters, names_[column], &Import::Filter::column) == import_.filters.end())
        import_.filters.push_back(filterOf(grid_, rows_, column, names_[column]));
}

/// Throws if a time is repeated. The failure names the column that best tells those rows apart,
/// preferring text columns.
void BlockReader::refuseRepeats(const std::vector<int>& texts, const TimeColumn& time) {
    const auto repeat = std::ranges::adjacent_find(table_.times);
    if (repeat == table_.times.end() || repeatsAre(ImportOptions::Repeats::Replicates))
        return;
    const auto first = static_cast<std::size_t>(repeat - table_.times.begin());
    std::vector<int> rows;
    for (std::size_t i = first; !block_.across && i < table_.times.size() && table_.times[i] == *repeat; ++i)
        rows.push_back(rows_[timeline_.chosen[i]]);
    int best = -1;
    std::size_t bestScore = 0;
    for (int column = 0; column < width(); ++column) {
        const std::size_t distinct = time.uses(column) ? 0 : filterOf(grid_, rows, column, {}).values.size();
        const std::size_t score = distinct < 2 ? 0 : std::ranges::binary_search(texts, column) ? distinct : 1;
        if (score > bestScore) {
            best = column;
            bestScore = score;
        }
    }
    const Span where{cells_[timeline_.chosen[first + 1]].line};
    // A few repeats that differ only in their numbers are a mistake in the file, and not groups to filter by.
    if (best < 0 || (bestScore == 1 && 4 * repeats() <= table_.times.size()))
        fail(Fault::RepeatedRow, {table_.timeText(*repeat)}, where);
    offerFilter(best);
    fail(Fault::RepeatedTimes, {table_.timeText(*repeat), names_[best], excerptOf(grid_.cell(rows[0], best))});
}

std::size_t BlockReader::repeats() const {
    std::size_t count = 0;
    for (std::size_t i = 1; i < table_.times.size(); ++i)
        count += table_.times[i] == table_.times[i - 1] ? 1 : 0;
    return count;
}

} // namespace epi
