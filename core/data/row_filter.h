#pragma once

#include "core/data/layout.h"

namespace epi {

/// The distinct values of a column in these rows.
Import::Filter filterOf(const Grid& grid, const std::vector<int>& rows, int column, const std::string& name);

/// For each of the rows, whether it passes `where`. Throws for a column or a value that is not there.
std::vector<bool> wantedRows(const Grid& grid, const std::vector<int>& rows, const std::vector<std::string>& names,
                             const std::vector<std::pair<std::string, std::string>>& where);

} // namespace epi
