// Reads a table with one time in each column.

#include "core/base/error.h"
#include "core/data/block_reader.h"
#include "core/data/headings.h"
#include "core/data/row_filter.h"
#include "core/data/spelling.h"
#include "engine/base/text.h"

#include <algorithm>
#include <map>
#include <set>

namespace epi {

/// Returns the columns that have a time. If other rows of the header divide each time, as into cases and deaths, their
/// names for these columns go into `groupNames`.
std::vector<int> BlockReader::gatherTimes(std::vector<std::string>& groupNames) {
    if (block_.header < 0)
        fail(Fault::NoTable);
    const Headings headings = options_.asInVersion1 ? Headings{} : headingsAcross(grid_, block_);
    const bool subdivided = headings.last > block_.header;
    std::vector<int> columns;
    std::set<std::string_view> times;
    for (int column = 0; column < width(); ++column) {
        std::string_view time = grid_.cell(block_.header, column);
        if (time.empty() && subdivided && !columns.empty() && columns.back() == column - 1 &&
            !grid_.cell(block_.header + 1, column).empty())
            time = cells_.back().text;
        if (const Stamp stamp = stampOf(time)) {
            columns.push_back(column);
            cells_.push_back({time, stamp, grid_.line(block_.header)});
            times.insert(time);
        }
    }
    if (columns.empty())
        fail(Fault::NoTable);
    const auto differs = [&](int column) { return headings.names[column] != headings.names[columns[0]]; };
    if (times.size() < columns.size() && !headings.names.empty() && std::ranges::any_of(columns, differs)) {
        for (const int column : columns)
            groupNames.push_back(headings.names[column]);
        firstHeading_ = headings.first;
        lastHeading_ = headings.last;
        block_.begin = headings.last + 1;
    }
    return columns;
}

/// Where there are groups, it leaves each time in the table once.
std::vector<BlockReader::Group> BlockReader::groupsOf(const std::vector<int>& columns,
                                                      const std::vector<std::string>& groupNames) {
    std::vector<Group> groups;
    if (groupNames.empty()) {
        groups.emplace_back();
        for (const std::size_t chosen : timeline_.chosen)
            groups[0].columns.push_back(columns[chosen]);
        return groups;
    }
    table_.times.erase(std::ranges::unique(table_.times).begin(), table_.times.end());
    std::map<std::string, std::size_t> places;
    for (const std::string& name : groupNames)
        if (places.emplace(name, groups.size()).second) {
            checkTableSize(groups.size() + 1, table_.times.size());
            groups.push_back({name, std::vector(table_.times.size(), -1)});
        }
    for (const std::size_t chosen : timeline_.chosen) {
        const double time = timeline_.times[chosen];
        int& column = groups[places[groupNames[chosen]]]
                          .columns[std::ranges::lower_bound(table_.times, time) - table_.times.begin()];
        if (std::exchange(column, columns[chosen]) >= 0)
            fail(Fault::RepeatedRow, {table_.timeText(time)}, {cells_[chosen].line});
    }
    return groups;
}

/// The columns whose cells name the rows: the text columns that vary, or failing those the first column.
std::vector<int> BlockReader::namingColumns(const std::vector<int>& texts, int labels) const {
    const auto varies = [&](int column) { return filterOf(grid_, rows_, column, {}).values.size() > 1; };
    std::vector<int> naming;
    std::ranges::copy_if(texts, std::back_inserter(naming), varies);
    if (naming.empty() && labels > 0)
        naming.push_back(0);
    return naming;
}

void BlockReader::readAcross() {
    std::vector<std::string> groupNames;
    const std::vector<int> columns = gatherTimes(groupNames);
    for (int row = block_.begin; row < block_.end; ++row) {
        pause(row, block_.end, 0.4, 0.5);
        const auto hasNumber = [&](int column) { return cellNumber(grid_.cell(row, column)).isNumber(); };
        if (!grid_.isComment(row) && std::ranges::any_of(columns, hasNumber)) {
            checkWidth(row);
            rows_.push_back(row);
        }
    }
    countSkipped(rows_);
    const int labels = columns[0];
    const std::vector<int> texts = textColumns(labels);
    for (const int column : texts)
        offerFilter(column);
    const std::vector<bool> wanted = wantedRows(grid_, rows_, names_, options_.where);
    const std::string corner = labels == 0 ? "" : names_[labels - 1];
    const TimeUnit unit = (options_.asInVersion1 ? timeUnitOf : surveillanceUnitOf)(corner);
    readTimes(unit, corner);
    table_.timeName = unit != TimeUnit::None ? corner : table_.dated ? "date" : "t";
    for (std::size_t i = 0; i < cells_.size(); ++i)
        if (std::isnan(timeline_.times[i]))
            fail(Fault::NotATime, {excerptOf(cells_[i].text)}, {cells_[i].line});
    const std::vector<Group> groups = groupsOf(columns, groupNames);
    refuseRepeats(texts, {});
    checkTableSize(std::ranges::count(wanted, true) * groups.size(), table_.times.size());

    const std::vector<int> naming = namingColumns(texts, labels);
    std::vector<std::string> rowNames;
    std::vector<NumberSeries> series;
    NumberSeries evidence(options_.decimalComma, 0);
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        pause(i, rows_.size(), 0.5, 1);
        const int line = grid_.line(rows_[i]);
        for (const int column : columns)
            evidence.add(grid_.cell(rows_[i], column), line, false);
        if (!wanted[i])
            continue;
        std::vector<std::string> parts;
        for (const int column : naming)
            parts.emplace_back(grid_.cell(rows_[i], column));
        rowNames.push_back(join(parts, " "));
        for (const Group& group : groups) {
            series.emplace_back(options_.decimalComma, table_.times.size());
            for (const int column : group.columns)
                series.back().add(column < 0 ? "" : grid_.cell(rows_[i], column), line);
        }
    }
    otherMarks_.point |= evidence.marks().point;
    otherMarks_.comma |= evidence.marks().comma;
    std::vector<std::string> names;
    std::vector<std::string> formerNames;
    for (const std::string& name : distinctNames(rowNames))
        for (const Group& group : groups) {
            names.push_back(naming.empty() && !group.name.empty() ? group.name : name + " " + group.name);
            formerNames.push_back(&group == groups.data() ? name : "");
        }
    takeColumns(series, distinctNames(std::move(names)), formerNames);
}

} // namespace epi
