#include "core/data/block_reader.h"

#include "core/base/error.h"
#include "core/data/row_filter.h"
#include "core/data/spelling.h"
#include "core/data/time_column.h"
#include "core/data/timeline.h"
#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/base/text.h"

#include <QString>

#include <algorithm>

namespace epi {
namespace {

constexpr std::size_t mostRemarks = 20;

void checkTableSize(std::size_t columns, std::size_t rows) {
    if (columns > limits::dataColumns || columns * rows > limits::dataValues)
        fail(Fault::TableTooLarge, {formatNumber(limits::dataColumns), formatNumber(limits::dataValues)});
}

bool isJapanese(std::string_view text) {
    const QString wide = QString::fromUtf8(QByteArrayView(text));
    return std::ranges::any_of(wide, [](QChar c) { return c >= u'ぁ' && c <= u'\u9fff'; });
}

class BlockReader {
public:
    BlockReader(const Grid& grid, const TableBlock& block, Import& import, const Progress& progress)
        : grid_(grid), block_(block), import_(import), options_(import.detected), progress_(progress) {}

    Table read() {
        readNames();
        if (block_.across)
            readAcross();
        else
            readDown();
        if (table_.columns.empty() || table_.times.empty())
            fail(options_.where.empty() && options_.from.empty() && options_.to.empty() ? Fault::NoTable
                                                                                        : Fault::NothingSelected);
        return std::move(table_);
    }

private:
    int width() const { return static_cast<int>(names_.size()); }

    void pause(std::size_t done, std::size_t all, double from, double to) const {
        if (done % (1 + 50'000 / names_.size()) == 0)
            orThrow(progress_.reach(from + (to - from) * static_cast<double>(done) / static_cast<double>(all)));
    }

    /// R's write.table starts each row with a quoted name, for which the header has no cell.
    bool hasRowNames() const {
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

    void readNames() {
        int columns = block_.header < 0 ? 1 : grid_.width(block_.header);
        for (int row = block_.begin; block_.header < 0 && row < block_.end; ++row)
            if (holdsValues(grid_, row)) {
                columns = grid_.width(row);
                break;
            }
        checkTableSize(columns, block_.end - block_.begin);
        if (hasRowNames())
            names_.emplace_back();
        for (int column = 0; column < columns; ++column)
            names_.emplace_back(block_.header < 0 ? "" : grid_.cell(block_.header, column));
        names_ = distinctNames(std::move(names_));
    }

    /// Throws if a row does not match the table's width, because cells in the wrong columns would be
    /// read as wrong numbers.
    void checkWidth(int row) const {
        bool uneven = options_.separator == ' ' && grid_.width(row) != width() && grid_.width(row) > 1;
        for (int column = width(); column < grid_.width(row) && !uneven; ++column)
            uneven = cellNumber(grid_.cell(row, column)).isNumber();
        if (uneven)
            fail(Fault::UnevenRow, {std::to_string(grid_.width(row)), std::to_string(width())}, {grid_.line(row)});
    }

    /// Counts the skipped rows: all but the header and those in `used`, which must be ascending.
    void countSkipped(const std::vector<int>& used) {
        import_.skippedRows = 0;
        import_.skippedLines.clear();
        auto next = used.begin();
        for (int row = block_.top; row < block_.end; ++row)
            if (next != used.end() && *next == row)
                ++next;
            else if (row != block_.header && ++import_.skippedRows <= static_cast<int>(mostRemarks))
                import_.skippedLines.push_back(grid_.line(row));
    }

    /// Whether the decimal mark is a comma, if that can be told. The numbers decide; failing that, a comma as separator
    /// or Japanese column names imply a decimal point.
    std::optional<bool> decimalCommaOf(const std::vector<NumberSeries>& series) const {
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

    void readTimes(TimeUnit unit) {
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
        timeline_ = readTimeline(cells_, unit, decimalComma, import_);
        table_.dated = timeline_.dated;
        for (const std::size_t i : timeline_.chosen)
            table_.times.push_back(timeline_.times[i]);
        for (const TimeCell& cell : cells_)
            if (cell.stamp.form == Stamp::Form::Number && cell.stamp.first < 0 && !timeline_.dated) {
                otherMarks_.point |= std::isnan(cellNumber(cell.text).withComma);
                otherMarks_.comma |= std::isnan(cellNumber(cell.text).withPoint);
            }
    }

    void takeColumns(std::vector<NumberSeries>& series, const std::vector<std::string>& names) {
        const std::optional<bool> decimalComma = decimalCommaOf(series);
        if (!options_.decimalComma)
            options_.decimalComma = decimalComma;
        for (std::size_t i = 0; i < series.size(); ++i) {
            const auto note = series[i].note(names[i]);
            if (note && series[i].hasNumbers() && import_.notes.size() < mostRemarks)
                import_.notes.push_back(*note);
            if (series[i].isNumeric())
                table_.columns.push_back({names[i], series[i].take(decimalComma)});
        }
    }

    /// The columns in which words outnumber times and numbers, judged from a sample.
    std::vector<int> textColumns(int columns) const {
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

    void offerFilter(int column) {
        if (std::ranges::find(import_.filters, names_[column], &Import::Filter::column) == import_.filters.end())
            import_.filters.push_back(filterOf(grid_, rows_, column, names_[column]));
    }

    /// Throws if a time is repeated. The failure names the column that best tells those rows apart,
    /// preferring text columns.
    void refuseRepeats(const std::vector<int>& texts, const TimeColumn& time) {
        const auto repeat = std::ranges::adjacent_find(table_.times);
        if (repeat == table_.times.end())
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

    std::size_t repeats() const {
        std::size_t count = 0;
        for (std::size_t i = 1; i < table_.times.size(); ++i)
            count += table_.times[i] == table_.times[i - 1] ? 1 : 0;
        return count;
    }

    /// Adds a note for rows that have numbers but no readable time, since data may be lost. Rows of totals get no note.
    void noteRowsWithoutTime(const std::vector<int>& used, int column) {
        std::vector<int> lost;
        auto next = used.begin();
        for (int row = block_.begin; row < block_.end; ++row) {
            const std::string_view cell = grid_.cell(row, column);
            if (next != used.end() && *next == row) {
                ++next;
                continue;
            }
            const bool among = next != used.begin() && next != used.end();
            bool numbers = false;
            for (int other = 0; other < grid_.width(row) && !numbers; ++other)
                numbers = other != column && cellNumber(grid_.cell(row, other)).isNumber();
            if (numbers && !grid_.isComment(row) && (among || std::ranges::any_of(cell, isAsciiDigit)))
                lost.push_back(row);
        }
        if (!lost.empty())
            import_.notes.push_back({Fault::RowsWithoutTime,
                                     {excerptOf(grid_.cell(lost[0], column)), std::to_string(lost.size())},
                                     {grid_.line(lost[0])}});
    }

    void gatherRows(const TimeColumn& time) {
        cells_.reserve(block_.end - block_.begin);
        for (int row = block_.begin; row < block_.end; ++row) {
            pause(row, block_.end, 0.4, 0.5);
            const Stamp stamp = grid_.isComment(row) ? Stamp{} : time.stampAt(grid_, row);
            // A lone date below the table is the date of the file, and not a row of data.
            if (!stamp || (row + 1 == block_.end && grid_.followsBlank(row) && grid_.filled(row) == 1))
                continue;
            checkWidth(row);
            rows_.push_back(row);
            cells_.push_back({grid_.cell(row, time.column), stamp, grid_.line(row)});
        }
    }

    void readDown() {
        const TimeColumn time = findTimeColumn(grid_, block_, names_, import_);
        table_.timeName = options_.timeColumn;
        gatherRows(time);
        countSkipped(rows_);
        const std::vector<int> texts = textColumns(width());
        for (const int column : texts)
            if (!time.uses(column))
                offerFilter(column);
        const std::vector<bool> wanted = wantedRows(grid_, rows_, names_, options_.where);
        for (std::size_t i = 0; i < cells_.size(); ++i)
            cells_[i].wanted = wanted[i];
        readTimes(time.unit);
        std::vector<int> used;
        for (std::size_t i = 0; i < cells_.size(); ++i)
            if (!std::isnan(timeline_.times[i]) || !wanted[i])
                used.push_back(rows_[i]);
        countSkipped(used);
        noteRowsWithoutTime(used, time.column);
        refuseRepeats(texts, time);

        std::vector<NumberSeries> series;
        for (int column = 0; column < width(); ++column)
            series.emplace_back(options_.decimalComma, time.uses(column) ? 0 : table_.times.size());
        std::vector<bool> added(rows_.size());
        std::size_t done = 0;
        const auto add = [&](std::size_t i, bool kept) {
            pause(done++, rows_.size(), 0.5, 1);
            added[i] = true;
            for (int column = 0; column < width(); ++column)
                if (!time.uses(column))
                    series[column].add(grid_.cell(rows_[i], column), cells_[i].line, kept);
        };
        for (const std::size_t i : timeline_.chosen)
            add(i, true);
        for (std::size_t i = 0; i < rows_.size(); ++i)
            if (!added[i])
                add(i, false);
        takeColumns(series, names_);
    }

    /// The columns whose cells name the rows: the text columns that vary, or failing those the first column.
    std::vector<int> namingColumns(const std::vector<int>& texts, int labels) const {
        const auto varies = [&](int column) { return filterOf(grid_, rows_, column, {}).values.size() > 1; };
        std::vector<int> naming;
        std::ranges::copy_if(texts, std::back_inserter(naming), varies);
        if (naming.empty() && labels > 0)
            naming.push_back(0);
        return naming;
    }

    void readAcross() {
        std::vector<int> columns;
        for (int column = 0; block_.header >= 0 && column < width(); ++column)
            if (const Stamp stamp = stampOf(grid_.cell(block_.header, column))) {
                columns.push_back(column);
                cells_.push_back({grid_.cell(block_.header, column), stamp, grid_.line(block_.header)});
            }
        if (columns.empty())
            fail(Fault::NoTable);
        for (int row = block_.begin; row < block_.end; ++row) {
            pause(row, block_.end, 0.4, 0.5);
            const auto hasNumber = [&](int column) { return cellNumber(grid_.cell(row, column)).isNumber(); };
            if (!grid_.isComment(row) && std::ranges::any_of(columns, hasNumber)) {
                checkWidth(row);
                rows_.push_back(row);
            }
        }
        countSkipped(rows_);
        const int labels = columns[0];
        const std::vector<int> texts = textColumns(labels);
        for (const int column : texts)
            offerFilter(column);
        const std::vector<bool> wanted = wantedRows(grid_, rows_, names_, options_.where);
        const TimeUnit unit = labels == 0 ? TimeUnit::None : timeUnitOf(names_[labels - 1]);
        readTimes(unit);
        table_.timeName = unit != TimeUnit::None ? names_[labels - 1] : table_.dated ? "date" : "t";
        for (std::size_t i = 0; i < cells_.size(); ++i)
            if (std::isnan(timeline_.times[i]))
                fail(Fault::NotATime, {excerptOf(cells_[i].text)}, {cells_[i].line});
        refuseRepeats(texts, {});
        checkTableSize(std::ranges::count(wanted, true), table_.times.size());

        const std::vector<int> naming = namingColumns(texts, labels);
        std::vector<std::string> names;
        std::vector<NumberSeries> series;
        NumberSeries evidence(options_.decimalComma, 0);
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            pause(i, rows_.size(), 0.5, 1);
            const int line = grid_.line(rows_[i]);
            for (const int column : columns)
                evidence.add(grid_.cell(rows_[i], column), line, false);
            if (!wanted[i])
                continue;
            std::vector<std::string> parts;
            for (const int column : naming)
                parts.emplace_back(grid_.cell(rows_[i], column));
            names.push_back(join(parts, " "));
            series.emplace_back(options_.decimalComma, table_.times.size());
            for (const std::size_t chosen : timeline_.chosen)
                series.back().add(grid_.cell(rows_[i], columns[chosen]), line);
        }
        otherMarks_.point |= evidence.marks().point;
        otherMarks_.comma |= evidence.marks().comma;
        takeColumns(series, distinctNames(std::move(names)));
    }

    const Grid& grid_;
    const TableBlock& block_;
    Import& import_;
    ImportOptions& options_;
    const Progress& progress_;
    std::vector<std::string> names_;
    /// The rows with data.
    std::vector<int> rows_;
    std::vector<TimeCell> cells_;
    Timeline timeline_;
    /// The decimal marks that were seen in cells outside the series being read.
    DecimalMarks otherMarks_;
    Table table_;
};

} // namespace

Table readBlock(const Grid& grid, const TableBlock& block, Import& import, const Progress& progress) {
    return BlockReader(grid, block, import, progress).read();
}

} // namespace epi
