#include "core/data/headings.h"

#include "core/data/cell_number.h"
#include "core/data/stamp.h"

#include <algorithm>
#include <set>

namespace epi {
namespace {

/// On either side of the main row.
constexpr int mostExtraRows = 3;

bool isYearNumber(const Stamp& stamp) {
    return stamp.form == Stamp::Form::Number && stamp.first >= 1500 && stamp.first <= 2200;
}

/// Whether the row names columns, to judge by how it differs from a row of data.
bool namesColumns(const Grid& grid, int row, int data) {
    if (isTitle(grid, row) || holdsCodes(grid, row))
        return false;
    bool overNumber = false;
    for (int column = 0; column < grid.width(row); ++column) {
        const Stamp own = stampOf(grid.cell(row, column));
        const Stamp usual = stampOf(grid.cell(data, column));
        if (own && own.form == usual.form && (!isYearNumber(own) || isYearNumber(usual) || column == 0))
            return false;
        overNumber |= usual.form == Stamp::Form::Number && !isMissingMark(grid.cell(row, column));
    }
    return overNumber;
}

/// A row that is sure to be data: of the first twenty, the last of the fullest. −1 if they hold none.
int rowOfData(const Grid& grid, const TableBlock& block) {
    int fullest = -1;
    for (int row = std::min(block.end, block.begin + 20) - 1; row >= block.begin; --row)
        if (holdsValues(grid, row, block.fewestValues) && (fullest < 0 || grid.filled(row) > grid.filled(fullest)))
            fullest = row;
    return fullest;
}

/// The rows around the header that could belong to it.
Headings widestHeader(const Grid& grid, const TableBlock& block, int data) {
    Headings rows{block.header, block.header, {}};
    while (rows.first > std::max(block.top, block.header - mostExtraRows) && !grid.followsBlank(rows.first) &&
           namesColumns(grid, rows.first - 1, data))
        --rows.first;
    while (rows.last < std::min(block.end - 1, block.header + mostExtraRows) && !grid.followsBlank(rows.last + 1) &&
           namesColumns(grid, rows.last + 1, data))
        ++rows.last;
    return rows;
}

bool repeatsALabel(const Grid& grid, int row) {
    for (int column = 1; column < grid.width(row); ++column)
        if (!grid.cell(row, column).empty() && grid.cell(row, column) == grid.cell(row, column - 1))
            return true;
    return false;
}

/// Joins the rows from `first` to `last`, but for `skipped`. A label that is written once, as merged cells are in CSV,
/// covers the empty cells to its right that have a label below them.
std::vector<std::string> joinRows(const Grid& grid, int first, int last, int columns, int skipped = -1) {
    std::vector<std::string> names(columns);
    std::vector<std::string_view> above(columns);
    std::vector<bool> beginsGroup(columns);
    for (int row = first; row <= last; ++row) {
        const bool covers = row < last && !repeatsALabel(grid, row);
        std::string_view left;
        for (int column = 0; column < columns; ++column) {
            std::string_view part = grid.cell(row, column);
            const bool written = !part.empty();
            if (!written && covers && column > 1 && !beginsGroup[column] && !grid.cell(last, column).empty())
                part = left;
            left = part;
            beginsGroup[column] =
                beginsGroup[column] || (written && (column == 0 || part != grid.cell(row, column - 1)));
            if (row != skipped && !part.empty() && std::exchange(above[column], part) != part)
                names[column].append(names[column].empty() ? "" : " ").append(part.substr(0, 1000));
        }
    }
    return names;
}

/// A column such as “year” under “period” keeps the name that shows it to be a time.
std::vector<std::string> namesDown(const Grid& grid, int first, int last, int columns) {
    std::vector<std::string> names = joinRows(grid, first, last, columns);
    for (int column = 0; column < columns && first < last; ++column)
        if (const std::string_view part = grid.cell(last, column);
            timeUnitOf(part) != TimeUnit::None && timeUnitOf(names[column]) == TimeUnit::None)
            names[column] = part;
    return names;
}

/// How many columns with data have a name of their own. The first counts only if it is named as a time, since a title
/// may stand above it.
std::size_t columnsToldApart(const Grid& grid, int data, const std::vector<std::string>& names) {
    std::set<std::string_view> distinct;
    for (int column = 0; column < std::ssize(names); ++column)
        if (!names[column].empty() && !grid.cell(data, column).empty() &&
            (column > 0 || timeUnitOf(names[column]) != TimeUnit::None))
            distinct.insert(names[column]);
    return distinct.size();
}

} // namespace

Headings headingsDown(const Grid& grid, const TableBlock& block, int columns, bool inWorkbook) {
    Headings best{block.header, block.header, {}};
    const int data = rowOfData(grid, block);
    const Headings widest = data < 0 ? best : widestHeader(grid, block, data);
    while (inWorkbook && best.first > widest.first && repeatsALabel(grid, best.first - 1))
        --best.first;
    const Headings least = best;
    std::size_t mostApart = 0;
    for (int first = least.first; first >= widest.first; --first)
        for (int last = least.last; last <= widest.last; ++last) {
            std::vector<std::string> names = namesDown(grid, first, last, columns);
            const std::size_t apart = data < 0 ? 0 : columnsToldApart(grid, data, names);
            if (best.names.empty() || apart > mostApart) {
                best = {first, last, std::move(names)};
                mostApart = apart;
            }
        }
    // Once the names are joined, they get their higher groups too.
    const int joined = best.first;
    while (best.first < best.last && best.first > widest.first && grid.cell(best.first - 1, 0).empty())
        --best.first;
    if (best.first < joined)
        best.names = namesDown(grid, best.first, best.last, columns);
    return best;
}

Headings headingsAcross(const Grid& grid, const TableBlock& block) {
    const int data = rowOfData(grid, block);
    Headings headings = data < 0 ? Headings{block.header, block.header, {}} : widestHeader(grid, block, data);
    headings.names = joinRows(grid, headings.first, headings.last, grid.width(block.header), block.header);
    return headings;
}

} // namespace epi
