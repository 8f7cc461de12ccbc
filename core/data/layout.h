#pragma once

#include "core/data/grid.h"
#include "core/data/import.h"

namespace epi {

/// Where one table lies in a grid.
struct TableBlock {
    std::string title;
    /// Its title or, for the first table, the top of the file.
    int top = 0;
    /// −1 for none.
    int header = -1;
    /// The rows below the header, with any totals and notes.
    int begin = 0;
    int end = 0;
    bool across = false;
};

/// At least one, or it throws. Of the options it heeds headerRow and timeAcross.
std::vector<TableBlock> findBlocks(const Grid& grid, const ImportOptions& options, const Progress& progress);

/// Whether the row has two or more cells that are times or numbers.
bool holdsValues(const Grid& grid, int row);

/// On one line each and distinct. One that is empty becomes its number, as in #3.
std::vector<std::string> distinctNames(std::vector<std::string> names);

} // namespace epi
