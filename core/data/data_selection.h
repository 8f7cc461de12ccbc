#pragma once

#include "core/data/table.h"
#include "engine/fit/fit.h"

namespace epi {

/// The rows and columns that a DataChoice picks from a table.
struct DataSelection {
    /// The choice with all its defaults filled in.
    DataChoice choice;
    /// The chosen rows, with one column per observation, and then the deaths if they are chosen.
    Table table;
    /// The same for a fit: their time is 0 at the first row. The matches are repeated for each further replicate.
    std::vector<Observation> observations;
    /// For a forecast, the same up to its end: with the table's later rows, and then times without values.
    std::vector<Observation> outlook;
    /// The first match over all the rows.
    Column overview;
    /// Whether the chosen rows of the first match look like a running total that is used as it is.
    bool runningTotal = false;
    /// Whether rows are absent from an increase.
    bool hasGaps = false;

    [[nodiscard]] const std::vector<Observation>& shown() const { return outlook.empty() ? observations : outlook; }
    /// What bands are wanted for: each match once, as far as it is shown.
    [[nodiscard]] std::vector<Observation> banded() const;
    [[nodiscard]] double span() const { return table.times.empty() ? 0 : table.times.back() - table.times.front(); }
};

/// The table must have a row and a column.
DataSelection selectData(const Table& table, const Model& model, DataChoice choice);

} // namespace epi
