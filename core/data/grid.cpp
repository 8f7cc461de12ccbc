#include "core/data/grid.h"

#include "core/base/error.h"
#include "core/data/cell_number.h"
#include "core/data/spelling.h"
#include "core/data/stamp.h"
#include "engine/base/limits.h"
#include "engine/base/number_text.h"

#include <algorithm>
#include <map>

namespace epi {
namespace {

std::size_t pastPadding(std::string_view text, std::size_t at, char separator) {
    while (at < text.size() && (text[at] == ' ' || (text[at] == '\t' && separator != '\t')))
        ++at;
    return at;
}

std::size_t endOfCell(std::string_view text, std::size_t at, char separator) {
    const char other = separator == ' ' ? '\t' : separator;
    while (at < text.size() && text[at] != separator && text[at] != '\n' && text[at] != other)
        ++at;
    return at;
}

/// The length of the cells that are times or numbers, in the rows that have at least so many.
std::size_t lengthOfValues(const Grid& grid, std::size_t fewest) {
    std::size_t read = 0;
    for (int row = 0; row < grid.rows(); ++row) {
        std::size_t cells = 0;
        std::size_t length = 0;
        for (int column = 0; column < grid.width(row) && !grid.isComment(row); ++column)
            if (const std::string_view cell = grid.cell(row, column);
                !cell.empty() && (stampOf(cell) || isMissingMark(cell))) {
                ++cells;
                length += cell.size() + 1;
            }
        read += cells >= fewest ? length : 0;
    }
    return read;
}

} // namespace

Grid::Grid(std::string_view text, char separator, const Progress& progress) {
    text_.reserve(text.size());
    bool afterBlank = false;
    int line = 1;
    std::size_t reported = 0;
    for (std::size_t at = 0; at < text.size(); ++at, ++line) {
        if (at - reported > 250'000) {
            orThrow(progress.reach(0.3 * static_cast<double>(at) / static_cast<double>(text.size())));
            reported = at;
        }
        at = pastPadding(text, at, separator);
        // A lone # heads a column of row numbers, and #N/A is a spreadsheet's missing value.
        const std::string_view rest = text.substr(at);
        const bool comment = rest.starts_with('#') && !rest.starts_with("#N/A") &&
                             (separator == ' ' || !rest.substr(1).starts_with(separator));
        const Row row{static_cast<std::uint32_t>(starts_.size() - 1), line, afterBlank, comment, rest.starts_with('"')};
        const std::size_t before = text_.size();
        for (at += comment ? 1 : 0;; ++at) {
            at = readCell(text, pastPadding(text, at, separator), separator, !comment, line);
            starts_.push_back(static_cast<std::uint32_t>(text_.size()));
            const std::size_t next = separator == ' ' ? pastPadding(text, at, separator) : at;
            if (next == text.size() || text[next] == '\n') {
                at = next;
                break;
            }
        }
        afterBlank = text_.size() == before;
        if (afterBlank)
            starts_.resize(row.firstCell + 1);
        else
            rows_.push_back(row);
    }
    rows_.push_back({static_cast<std::uint32_t>(starts_.size() - 1), line});
}

std::size_t Grid::readCell(std::string_view text, std::size_t at, char separator, bool quotes, int& line) {
    if (quotes && !unclosed_ && at < text.size()) {
        // A spreadsheet writes ="007" to keep text as it is.
        const std::size_t quote = text[at] == '=' && at + 1 < text.size() ? at + 1 : at;
        if (text[quote] == '"')
            return readQuoted(text, quote, separator, line);
    }
    const std::size_t end = endOfCell(text, at, separator);
    text_ += trimmedCell(text.substr(at, end - at));
    return end;
}

std::size_t Grid::readQuoted(std::string_view text, std::size_t at, char separator, int& line) {
    std::string cell;
    int breaks = 0;
    std::size_t i = at + 1;
    for (; i < text.size(); ++i) {
        if (text.substr(i).starts_with("\"\"")) {
            ++i;
        } else if (text[i] == '"') {
            ++i;
            const std::size_t end = endOfCell(text, i, separator);
            const std::string_view after = text.substr(i, end - i);
            // Text after a quotation mark on a later line means that this mark opens another cell. The first was never
            // closed, and must not swallow the rows in between.
            if (breaks > 0 && !trimmedCell(after).empty())
                break;
            text_ += trimmedCell(cell += after);
            line += breaks;
            return end;
        }
        breaks += text[i] == '\n' ? 1 : 0;
        cell += text[i];
    }
    unclosed_ = {Fault::UnclosedCell, {excerptOf(text.substr(at, endOfCell(text, at, separator) - at))}, {line}};
    return readCell(text, at, separator, false, line);
}

int Grid::filled(int row) const {
    int count = 0;
    for (int column = 0; column < width(row); ++column)
        count += cell(row, column).empty() ? 0 : 1;
    return count;
}

int Grid::rowAt(int line) const {
    const auto found = std::ranges::lower_bound(rows_.begin(), rows_.end() - 1, line, {}, &Row::line);
    return found != rows_.end() - 1 && found->line == line ? static_cast<int>(found - rows_.begin()) : -1;
}

int Grid::widest() const {
    int most = 0;
    for (int row = 0; row < rows(); ++row)
        most = std::max(most, width(row));
    return most;
}

void Grid::addRow(Row row, const std::vector<std::string_view>& cells) {
    if (std::ranges::all_of(cells, &std::string_view::empty))
        return;
    row.firstCell = static_cast<std::uint32_t>(starts_.size() - 1);
    rows_.push_back(row);
    for (const std::string_view cell : cells) {
        text_ += cell;
        starts_.push_back(static_cast<std::uint32_t>(text_.size()));
    }
}

Grid Grid::withTyped(const std::vector<TypedCell>& typed, const std::string& sheet) const {
    std::map<int, std::map<int, std::string_view>> byLine;
    const int oldWidth = widest();
    int newWidth = oldWidth;
    for (const TypedCell& each : typed)
        if (each.sheet == sheet) {
            byLine[each.line][each.column] = trimmedCell(each.text);
            newWidth = std::max(newWidth, each.column + 1);
        }
    if (newWidth * (rows_.size() + byLine.size()) > limits::dataValues)
        fail(Fault::TableTooLarge, {formatNumber(limits::dataColumns), formatNumber(limits::dataValues)});
    Grid grid;
    grid.unclosed_ = unclosed_;
    std::vector<std::string_view> cells;
    auto next = byLine.begin();
    for (int row = 0; row < rows() || next != byLine.end();) {
        const bool old = row < rows() && (next == byLine.end() || line(row) <= next->first);
        Row made = old ? rows_[row] : Row{0, next->first};
        // A new row is as wide as the one before. A new column widens the whole table, so that its header has room.
        cells.assign(old ? width(row) : cells.size(), {});
        for (int column = 0; old && column < width(row); ++column)
            cells[column] = cell(row, column);
        if (std::ssize(cells) == oldWidth)
            cells.resize(newWidth);
        if (next != byLine.end() && next->first == made.line)
            for (const auto& [column, text] : (next++)->second) {
                cells.resize(std::max<std::size_t>(cells.size(), column + 1));
                cells[column] = text;
                made.comment &= column > 0;
            }
        grid.addRow(made, cells);
        row += old ? 1 : 0;
    }
    grid.rows_.push_back({static_cast<std::uint32_t>(grid.starts_.size() - 1), rows_.back().line});
    return grid;
}

char detectSeparator(std::string_view text) {
    char best = ',';
    std::size_t mostRead = 0;
    for (const char separator : {'\t', ';', ',', '|', ' '}) {
        const std::size_t read = lengthOfValues(Grid(text.substr(0, 100'000), separator), 2);
        // Spaces also stand inside dates and beside other separators, so they must do clearly better.
        if (read > (separator == ' ' ? mostRead + mostRead / 4 : mostRead)) {
            mostRead = read;
            best = separator;
        }
    }
    const auto single = [&](char separator) { return lengthOfValues(Grid(text.substr(0, 100'000), separator), 1); };
    return mostRead > 0 ? best : std::ranges::max({',', '\t', ';', '|'}, {}, single);
}

} // namespace epi
