#pragma once

#include "core/data/grid.h"
#include "core/data/import.h"

namespace epi {

/// Where one table lies in a grid.
struct TableBlock {
    std::string title;
    /// The row of its title or, for the first table, row 0.
    int top = 0;
    /// −1 for none.
    int header = -1;
    /// The rows below the header, with any totals and notes.
    int begin = 0;
    int end = 0;
    bool across = false;
};

/// Finds the tables in a grid, and throws if there is none. Only the options headerRow and timeAcross are used.
std::vector<TableBlock> findBlocks(const Grid& grid, const ImportOptions& options, const Progress& progress);

/// Whether the row has two or more cells that are times or numbers.
bool holdsValues(const Grid& grid, int row);

/// Puts each name on one line and makes it unique. An empty name becomes its number, as in #3.
std::vector<std::string> distinctNames(std::vector<std::string> names);

} // namespace epi
