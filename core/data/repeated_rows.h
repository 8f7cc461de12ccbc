#pragma once

#include "core/data/table.h"
#include "core/data/timeline.h"

/// Makes one row of several that have the same time.
namespace epi {

/// A column "count" of the chosen cells for each day, week or month, with zeros between them.
Table countedRows(const Timeline& timeline, const std::vector<TimeCell>& cells);

/// Moves the later rows for each time into the columns' replicates. The table's times are ascending, and may repeat.
void foldReplicates(Table& table, std::vector<Failure>& notes);

} // namespace epi
