#pragma once

#include "core/data/layout.h"
#include "core/data/stamp.h"

namespace epi {

/// The column that holds the time, or those that hold its parts.
struct TimeColumn {
    int column = -1;
    TimeUnit unit = TimeUnit::None;
    /// Where `column` holds only the year, the columns with the rest; otherwise −1.
    int month = -1;
    int day = -1;
    int week = -1;

    bool uses(int other) const { return other == column || other == month || other == day || other == week; }
    Stamp stampAt(const Grid& grid, int row) const;
};

/// Uses `import.detected.timeColumn` if it is set, and otherwise detects and sets it. Also lists the
/// candidates in `import`.
TimeColumn findTimeColumn(const Grid& grid, const TableBlock& block, const std::vector<std::string>& names,
                          Import& import);

} // namespace epi
