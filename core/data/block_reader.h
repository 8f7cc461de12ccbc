#pragma once

#include "core/data/layout.h"

namespace epi {

/// Reads one table with the options in `import.detected`, and fills in the rest of `import` on the way.
/// Reports progress from 0.4 on.
Table readBlock(const Grid& grid, const TableBlock& block, Import& import, const Progress& progress);

} // namespace epi
