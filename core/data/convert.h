#pragma once

#include "core/data/table.h"

#include <cstdint>

namespace epi {

/// A gap is a step in time more than one and a half times the table's median step.
enum class Conversion : std::uint8_t {
    None,
    /// The increase since the row before. Missing in the first row, after a missing value and after a gap.
    ToDaily,
    /// The running sum from the first value on. It ends at a missing value or a gap, where the total is unknown.
    ToCumulative,
    /// Less the first value that is there.
    FromZero,
};

Column converted(const Table& table, const Column& column, Conversion conversion);

/// The mean of the seven days that end at each time; missing unless all seven are there.
Column weeklyMean(const Table& table, const Column& column);

/// Missing wherever one of the columns is.
Column sumOf(const Table& table, const std::vector<std::string>& names);

/// The first row and those a multiple of `n` steps after it. The rows absent in a gap count as steps.
Table everyNth(const Table& table, int n);

} // namespace epi
