#pragma once

#include "core/data/table.h"
#include "engine/fit/fit.h"

namespace epi {

/// The rows and columns that a DataChoice picks from a table.
struct DataSelection {
    /// The choice with all its defaults filled in.
    DataChoice choice;
    /// The chosen rows, with one column per match, and then the deaths if they are chosen.
    Table table;
    /// The same for a fit: their time is 0 at the first row.
    std::vector<Observation> observations;
    /// The first match over all the rows.
    Column overview;
    /// Whether the chosen rows of the first match look like a running total that is used as it is.
    bool runningTotal = false;
    /// Whether rows are absent from an increase.
    bool hasGaps = false;

    [[nodiscard]] double span() const { return table.times.empty() ? 0 : table.times.back() - table.times.front(); }
};

/// The table must have a row and a column.
DataSelection selectData(const Table& table, const Model& model, DataChoice choice);

} // namespace epi
