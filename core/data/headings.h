#pragma once

#include "core/data/layout.h"

namespace epi {

/// A header of one or more rows.
struct Headings {
    /// Its first and last row.
    int first = -1;
    int last = -1;
    /// For each column, its parts joined by a space. They may be empty or alike.
    std::vector<std::string> names;
};

/// The header of a table whose time runs down. Rows beside `block.header` are joined to it if they tell more columns
/// apart, and in a workbook also if they have merged cells.
Headings headingsDown(const Grid& grid, const TableBlock& block, int columns, bool inWorkbook);

/// For a table whose time runs across: what the rows beside the row of times call each column.
Headings headingsAcross(const Grid& grid, const TableBlock& block);

} // namespace epi
