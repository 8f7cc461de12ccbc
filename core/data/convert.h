#pragma once

#include "core/data/table.h"
#include "engine/scenario/data_choice.h"

namespace epi {

Column converted(const Table& table, const Column& column, Conversion conversion);

/// The mean of the seven days that end at each time; missing unless all seven are there.
Column weeklyMean(const Table& table, const Column& column);

/// Missing wherever one of the columns is. Replicates count from 0.
Column sumOf(const Table& table, const std::vector<std::string>& names, int replicate = 0);

/// The first row and those a multiple of `n` steps after it. The rows absent in a gap count as steps.
Table everyNth(const Table& table, int n);

} // namespace epi
