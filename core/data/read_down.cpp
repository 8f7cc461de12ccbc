// Reads a table with one time in each row.

#include "core/data/block_reader.h"
#include "core/data/repeated_rows.h"
#include "core/data/row_filter.h"
#include "core/data/spelling.h"

#include <algorithm>

namespace epi {

/// Adds a note for rows that have numbers but no readable time, since data may be lost. Rows of totals get no note.
void BlockReader::noteRowsWithoutTime(const std::vector<int>& used, int column) {
    std::vector<int> lost;
    auto next = used.begin();
    for (int row = block_.begin; row < block_.end; ++row) {
        const std::string_view cell = grid_.cell(row, column);
        if (next != used.end() && *next == row) {
            ++next;
            continue;
        }
        const bool among = next != used.begin() && next != used.end();
        bool numbers = false;
        for (int other = 0; other < grid_.width(row) && !numbers; ++other)
            numbers = other != column && cellNumber(grid_.cell(row, other)).isNumber();
        if (numbers && !grid_.isComment(row) && (among || std::ranges::any_of(cell, isAsciiDigit)))
            lost.push_back(row);
    }
    if (!lost.empty())
        import_.notes.push_back({Fault::RowsWithoutTime,
                                 {excerptOf(grid_.cell(lost[0], column)), std::to_string(lost.size())},
                                 {grid_.line(lost[0])}});
}

void BlockReader::gatherRows(const TimeColumn& time) {
    const bool counts = repeatsAre(ImportOptions::Repeats::Count);
    cells_.reserve(block_.end - block_.begin);
    for (int row = block_.begin; row < block_.end; ++row) {
        pause(row, block_.end, 0.4, 0.5);
        const Stamp stamp = grid_.isComment(row) ? Stamp{} : time.stampAt(grid_, row);
        // A lone date below the table is the date of the file, and not a row of data.
        const bool lone = row + 1 == block_.end && grid_.followsBlank(row) && grid_.filled(row) == 1 &&
                          (!counts || (width() > 1 && !rows_.empty() && grid_.filled(rows_.back()) > 1));
        // A patient without a date is kept for the note on them.
        const bool undated = counts && !grid_.isComment(row) && (grid_.filled(row) > 1 || !grid_.followsBlank(row));
        if (lone || (!stamp && !undated))
            continue;
        checkWidth(row);
        rows_.push_back(row);
        cells_.push_back({grid_.cell(row, time.column), stamp, grid_.line(row)});
    }
}

void BlockReader::countRows() {
    table_ = countedRows(timeline_, cells_);
    table_.timeName = options_.timeColumn;
    const auto patients = std::ranges::count_if(cells_, &TimeCell::wanted);
    std::vector<int> undated;
    for (std::size_t i = 0; i < cells_.size(); ++i)
        if (cells_[i].wanted && std::isnan(timeline_.times[i]))
            undated.push_back(cells_[i].line);
    if (!undated.empty())
        import_.notes.push_back({Fault::UndatedRows,
                                 {table_.timeName, std::to_string(undated.size()), std::to_string(patients)},
                                 {undated[0]}});
}

void BlockReader::readValuesDown(const TimeColumn& time) {
    std::vector<NumberSeries> series;
    for (int column = 0; column < width(); ++column)
        series.emplace_back(options_.decimalComma, time.uses(column) ? 0 : table_.times.size());
    std::vector<bool> added(rows_.size());
    std::size_t done = 0;
    const auto add = [&](std::size_t i, bool kept) {
        pause(done++, rows_.size(), 0.5, 1);
        added[i] = true;
        for (int column = 0; column < width(); ++column)
            if (!time.uses(column))
                series[column].add(grid_.cell(rows_[i], column), cells_[i].line, kept);
    };
    for (const std::size_t i : timeline_.chosen)
        add(i, true);
    for (std::size_t i = 0; i < rows_.size(); ++i)
        if (!added[i])
            add(i, false);
    takeColumns(series, names_, formerNames_);
}

void BlockReader::readDown() {
    const TimeColumn time = findTimeColumn(grid_, block_, names_, import_);
    table_.timeName = options_.timeColumn;
    gatherRows(time);
    countSkipped(rows_);
    const std::vector<int> texts = textColumns(width());
    for (const int column : texts)
        if (!time.uses(column))
            offerFilter(column);
    const std::vector<bool> wanted = wantedRows(grid_, rows_, names_, options_.where);
    for (std::size_t i = 0; i < cells_.size(); ++i)
        cells_[i].wanted = wanted[i];
    readTimes(time.unit, table_.timeName);
    std::vector<int> used;
    for (std::size_t i = 0; i < cells_.size(); ++i)
        if (!std::isnan(timeline_.times[i]) || !wanted[i])
            used.push_back(rows_[i]);
    countSkipped(used);
    if (repeatsAre(ImportOptions::Repeats::Count)) {
        countRows();
        return;
    }
    noteRowsWithoutTime(used, time.column);
    refuseRepeats(texts, time);
    readValuesDown(time);
}

} // namespace epi
