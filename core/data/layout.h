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
    /// How many times and numbers make a row one of data. In a list of cases its date is enough.
    int fewestValues = 2;
};

/// Finds the tables in a grid, and throws if there is none. It uses the options headerRow, timeAcross and
/// repeats.
std::vector<TableBlock> findBlocks(const Grid& grid, const ImportOptions& options, const Progress& progress);

/// Whether the row has at least so many cells that are times or numbers.
bool holdsValues(const Grid& grid, int row, int fewest = 2);

/// Whether the row is a comment, or has just its first cell.
bool isTitle(const Grid& grid, int row);

/// Whether the row gives codes for the names below it, as e-Stat writes: its first filled cell is a label
/// such as "/男女別 コード".
bool holdsCodes(const Grid& grid, int row);

/// Puts each name on one line and makes it unique. An empty name becomes its number, as in #3.
std::vector<std::string> distinctNames(std::vector<std::string> names);

} // namespace epi
