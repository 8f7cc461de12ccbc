#include "core/workbook/sheet_cells.h"

#include "core/base/error.h"
#include "engine/base/limits.h"
#include "engine/base/number_text.h"

#include <algorithm>

namespace epi {

void SheetCells::add(Place place, Kind kind, std::string_view text) {
    if (text.empty())
        return;
    cells_.push_back({place, kind, false, text_.size(), text.size()});
    text_ += text;
}

bool SheetCells::tooLarge() const {
    return text_.size() > limits::unpackedBytes;
}

void SheetCells::spreadMerges() {
    const int lastRow = cells_.back().place.row;
    const int lastColumn =
        std::ranges::max(cells_, {}, [](const Cell& cell) { return cell.place.column; }).place.column;
    std::ranges::sort(merges_);
    std::vector<Cell> copies;
    for (const auto& [first, last] : merges_) {
        const auto cell = std::ranges::lower_bound(cells_, first, {}, &Cell::place);
        if (cell == cells_.end() || cell->place != first)
            continue;
        const bool leads = cell == cells_.begin() || (cell - 1)->place.row != first.row;
        const bool alone = leads && (cell + 1 == cells_.end() || (cell + 1)->place.row != first.row);
        const bool title = alone && first.column == 0 && last.column > 0;
        // A number is a label, such as a year, only if there is nothing to its left but other merged labels.
        const bool label =
            cell->kind != Kind::Number || (last.column == first.column && (leads || (cell - 1)->mergedDown));
        if (title || !label)
            continue;
        cell->mergedDown = last.row > first.row;
        for (int row = first.row; row <= std::min(last.row, lastRow); ++row)
            for (int column = first.column; column <= std::min(last.column, lastColumn); ++column) {
                copies.push_back(*cell);
                copies.back().place = {row, column};
                if (std::ssize(copies) > limits::mergedCells)
                    fail(Fault::TooManyMergedCells, {formatNumber(limits::mergedCells)});
            }
    }
    // The copies come first, since a value that a merge has covered is not shown by a spreadsheet either.
    cells_.insert(cells_.begin(), copies.begin(), copies.end());
    std::ranges::stable_sort(cells_, {}, &Cell::place);
}

std::optional<std::string> SheetCells::csv(bool decimalComma) {
    std::string csv;
    if (cells_.empty())
        return csv;
    // A table often begins at B2, for a margin.
    const int margin = std::ranges::min(cells_, {}, [](const Cell& cell) { return cell.place.column; }).place.column;
    for (Cell& cell : cells_)
        cell.place.column -= margin;
    for (auto& [first, last] : merges_) {
        first.column -= margin;
        last.column -= margin;
    }
    std::ranges::stable_sort(cells_, {}, &Cell::place);
    spreadMerges();
    const auto repeated = std::ranges::unique(cells_, {}, &Cell::place);
    cells_.erase(repeated.begin(), repeated.end());
    const int lastColumn =
        std::ranges::max(cells_, {}, [](const Cell& cell) { return cell.place.column; }).place.column;
    Place at{-1, lastColumn};
    for (const Cell& cell : cells_) {
        if (cell.place.row > at.row) {
            csv.append(lastColumn - at.column, ',').append(cell.place.row - std::max(at.row, 0), '\n');
            at.column = 0;
        }
        csv.append(cell.place.column - at.column, ',');
        at = cell.place;
        csv += '"';
        for (const char c : std::string_view(text_).substr(cell.start, cell.length)) {
            const bool mark = c == '.' && decimalComma && cell.kind == Kind::Number;
            csv.append(c == '"' ? 2 : 1, mark ? ',' : c == '\n' || c == '\r' ? ' ' : c);
        }
        csv += '"';
        if (csv.size() > limits::unpackedBytes)
            return std::nullopt;
    }
    return csv.append(lastColumn - at.column, ',');
}

} // namespace epi
