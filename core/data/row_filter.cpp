#include "core/data/row_filter.h"

#include "core/base/error.h"
#include "core/data/spelling.h"
#include "engine/base/limits.h"

#include <algorithm>
#include <map>
#include <unordered_set>

namespace epi {

Import::Filter filterOf(const Grid& grid, const std::vector<int>& rows, int column, const std::string& name) {
    Import::Filter filter{name, {}};
    std::unordered_set<std::string_view> seen;
    for (std::size_t i = 0; i < rows.size() && seen.size() < limits::filterValues; ++i)
        if (seen.insert(grid.cell(rows[i], column)).second)
            filter.values.emplace_back(grid.cell(rows[i], column));
    return filter;
}

std::vector<bool> wantedRows(const Grid& grid, const std::vector<int>& rows, const std::vector<std::string>& names,
                             const std::vector<std::pair<std::string, std::string>>& where) {
    std::map<int, std::vector<std::string>> allowed;
    for (const auto& [name, value] : where) {
        const int column = findName(names, name);
        if (column < 0)
            fail(Fault::UnknownColumn, {name, listOfNames(names)});
        if (std::ranges::any_of(rows, [&](int row) { return grid.cell(row, column) == value; })) {
            allowed[column].push_back(value);
            continue;
        }
        const std::vector<std::string> values = filterOf(grid, rows, column, name).values;
        const int found = findName(values, value);
        if (found < 0)
            fail(Fault::NoSuchRows, {names[column], value, listOfNames(values)});
        allowed[column].push_back(values[found]);
    }
    std::vector<bool> wanted(rows.size(), true);
    for (const auto& [column, values] : allowed)
        for (std::size_t i = 0; i < rows.size(); ++i)
            wanted[i] = wanted[i] && std::ranges::find(values, grid.cell(rows[i], column)) != values.end();
    return wanted;
}

} // namespace epi
