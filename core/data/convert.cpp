#include "core/data/convert.h"

#include "engine/base/text.h"
#include "engine/fit/spacing.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace epi {
namespace {

/// How many usual steps lie before each row: more than one after a gap, and none before the first.
std::vector<double> stepsBefore(const std::vector<double>& times) {
    std::vector<double> steps(times.size());
    if (times.size() < 2)
        return steps;
    std::adjacent_difference(times.begin(), times.end(), steps.begin());
    const double usual = usualStep(times);
    for (double& step : steps)
        step = isGap(step, usual) ? std::round(step / usual) : 1;
    steps[0] = 0;
    return steps;
}

} // namespace

Column converted(const Table& table, const Column& column, Conversion conversion) {
    const std::vector<double>& given = column.values;
    const auto present = std::ranges::find_if(given, [](double value) { return !std::isnan(value); });
    const auto first = static_cast<std::size_t>(present - given.begin());
    const std::vector<double> steps = stepsBefore(table.times);
    Column result = column;
    std::vector<double>& values = result.values;
    for (std::size_t i = first; i < given.size(); ++i) {
        const bool follows = i > first && steps.at(i) == 1;
        if (conversion == Conversion::ToDaily)
            values[i] = follows ? given[i] - given[i - 1] : NAN;
        else if (conversion == Conversion::ToCumulative && i > first)
            values[i] = follows ? values[i - 1] + given[i] : NAN;
        else if (conversion == Conversion::FromZero)
            values[i] = given[i] - given[first];
    }
    return result;
}

Column weeklyMean(const Table& table, const Column& column) {
    Column mean{column.name, std::vector<double>(column.values.size(), NAN)};
    int daysInARow = 0;
    for (int i = 0; i < std::ssize(column.values); ++i) {
        const bool nextDay = i > 0 && std::abs(table.times.at(i) - table.times[i - 1] - 1) < 1e-9;
        daysInARow = nextDay ? daysInARow + 1 : 1;
        if (daysInARow >= 7)
            mean.values[i] = std::accumulate(column.values.begin() + i - 6, column.values.begin() + i + 1, 0.0) / 7;
    }
    return mean;
}

Column sumOf(const Table& table, const std::vector<std::string>& names, int replicate) {
    std::vector<double> sum(table.times.size(), names.empty() ? NAN : 0);
    std::vector<std::string> found;
    for (const std::string& name : names) {
        const Column& column = table.column(name);
        found.push_back(column.name);
        std::ranges::transform(sum, replicate == 0 ? column.values : column.replicates.at(replicate - 1), sum.begin(),
                               std::plus{});
    }
    return {join(found, " + "), sum};
}

Table everyNth(const Table& table, int n) {
    Table thinned{table.timeName, table.dated, {}, {}};
    for (const Column& column : table.columns)
        thinned.columns.push_back({column.name, {}});
    const std::vector<double> steps = stepsBefore(table.times);
    double passed = 0;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        passed += steps[i];
        if (n > 1 && std::fmod(passed, n) != 0)
            continue;
        thinned.times.push_back(table.times[i]);
        for (std::size_t k = 0; k < table.columns.size(); ++k)
            thinned.columns[k].values.push_back(table.columns[k].values[i]);
    }
    return thinned;
}

} // namespace epi
