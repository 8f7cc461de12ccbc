#pragma once

#include <string>
#include <vector>

namespace epi {

struct Column {
    std::string name;
    /// One for each time of the table. NaN is missing, which is never the same as zero.
    std::vector<double> values;
    /// In the same layout, the second and later rows for each time, if the table has replicates.
    std::vector<std::vector<double>> replicates{};
    /// Its name before headings of several rows were joined, if that was another. Scripts may still use it.
    std::string formerName{};

    /// Two missing values count as equal.
    bool operator==(const Column& other) const;
};

/// Observations over time.
struct Table {
    std::string timeName;
    /// Whether times are days since 1970-01-01. Otherwise they are plain numbers: years, weeks or days.
    bool dated = false;
    /// Strictly ascending.
    std::vector<double> times;
    std::vector<Column> columns;
    /// How many rows each time has; empty if there are no replicates.
    std::vector<int> rowsPerTime{};

    /// Finds a column, ignoring character width, case and spaces if that is unambiguous. Otherwise throws an Error
    /// that lists the names.
    const Column& column(const std::string& name) const;
    /// The most rows that one time has.
    int replicateCount() const;
    /// An ISO date, or a number.
    std::string timeText(double time) const;

    bool operator==(const Table&) const = default;
};

/// Such as 2020-01-16, from days since 1970-01-01. A part of a day is dropped.
std::string isoDate(double days);

} // namespace epi
