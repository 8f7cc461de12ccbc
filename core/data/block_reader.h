#pragma once

#include "core/data/layout.h"
#include "core/data/time_column.h"
#include "core/data/timeline.h"

namespace epi {

/// Reads one table of a grid with the options in `import.detected`, and adds to `import` what it finds out.
class BlockReader {
public:
    BlockReader(const Grid& grid, const TableBlock& block, Import& import, const Progress& progress);

    /// Throws if there is no table, or if a question must be answered first.
    Table read();

private:
    /// The columns of the grid that one column of a table across takes its values from, by time; −1 for none.
    struct Group {
        std::string name;
        std::vector<int> columns;
    };

    int width() const { return static_cast<int>(names_.size()); }
    bool repeatsAre(ImportOptions::Repeats meaning) const { return options_.repeats == meaning; }
    void pause(std::size_t done, std::size_t all, double from, double to) const;
    bool hasRowNames() const;
    void readNames();
    void checkWidth(int row) const;
    void countSkipped(const std::vector<int>& used);
    std::optional<bool> decimalCommaOf(const std::vector<NumberSeries>& series) const;
    void readTimes(TimeUnit unit, const std::string& heading);
    void takeColumns(std::vector<NumberSeries>& series, const std::vector<std::string>& names,
                     const std::vector<std::string>& formerNames);
    std::vector<int> textColumns(int columns) const;
    void offerFilter(int column);
    void refuseRepeats(const std::vector<int>& texts, const TimeColumn& time);
    std::size_t repeats() const;

    // read_down.cpp
    void noteRowsWithoutTime(const std::vector<int>& used, int column);
    void gatherRows(const TimeColumn& time);
    void countRows();
    void readValuesDown(const TimeColumn& time);
    void readDown();

    // read_across.cpp
    std::vector<int> gatherTimes(std::vector<std::string>& groupNames);
    std::vector<Group> groupsOf(const std::vector<int>& columns, const std::vector<std::string>& groupNames);
    std::vector<int> namingColumns(const std::vector<int>& texts, int labels) const;
    void readAcross();

    const Grid& grid_;
    TableBlock block_;
    Import& import_;
    ImportOptions& options_;
    const Progress& progress_;
    std::vector<std::string> names_;
    /// As the main row of the header alone gives them.
    std::vector<std::string> formerNames_;
    /// The first and the last row of the header.
    int firstHeading_;
    int lastHeading_;
    /// The rows with data.
    std::vector<int> rows_;
    std::vector<TimeCell> cells_;
    Timeline timeline_;
    /// The decimal marks that were seen in cells outside the series being read.
    DecimalMarks otherMarks_;
    Table table_;
};

/// Throws if so large a table is not allowed.
void checkTableSize(std::size_t columns, std::size_t rows);

} // namespace epi
