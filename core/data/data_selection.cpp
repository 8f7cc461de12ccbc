#include "core/data/data_selection.h"

#include "core/data/convert.h"
#include "engine/base/limits.h"
#include "engine/fit/cautions.h"
#include "engine/fit/spacing.h"
#include "engine/model/symbols.h"

#include <algorithm>
#include <numeric>

namespace epi {
namespace {

void completeChoice(const Table& table, const Model& model, DataChoice& choice) {
    const auto lacks = [&](const std::string& name) {
        return std::ranges::count(table.columns, name, &Column::name) == 0;
    };
    if (choice.matches.empty())
        choice.matches.emplace_back();
    for (Match& match : choice.matches) {
        std::erase_if(match.columns, lacks);
        if (match.columns.empty())
            match.columns = {table.columns[0].name};
        if (model.findSeries(match.series) < 0)
            match.series = model.seriesAt(mainSeries(model)).name;
    }
    if (choice.free) {
        std::vector<std::string> fittable = fittableNames(model);
        fittable.emplace_back(reportedShareName);
        if (std::erase_if(*choice.free,
                          [&](const std::string& name) { return std::ranges::count(fittable, name) == 0; }) > 0)
            choice.free.reset();
    }
    if (!choice.free)
        choice.free = usualFreeNames(model);
    if (lacks(choice.deaths))
        choice.deaths.clear();
    choice.from = std::clamp(choice.from.value_or(-infinity), table.times.front(), table.times.back());
    choice.to = std::clamp(choice.to.value_or(infinity), *choice.from, table.times.back());
}

/// The sum of the `count` values that end at each row. It is missing where there are fewer, or where they reach back
/// further than `reach`.
std::vector<double> sumsOver(int count, double reach, const std::vector<double>& times,
                             const std::vector<double>& values) {
    std::vector<double> sums(values.size(), notANumber);
    for (std::ptrdiff_t end = count; end <= std::ssize(values); ++end)
        if (!(times[end - 1] - times[end - count] > reach))
            sums[end - 1] = std::accumulate(values.begin() + end - count, values.begin() + end, 0.0);
    return sums;
}

CountNoise usualNoiseOf(const DataSelection& selection) {
    const auto areCounts = [](const Observation& seen) { return areWhole(seen.values) && !isRunningTotal(seen); };
    return !selection.choice.logarithms && std::ranges::all_of(selection.observations, areCounts)
               ? CountNoise::NegativeBinomial
               : CountNoise::None;
}

Table rowsBetween(const Table& table, double from, double to) {
    const auto first = std::ranges::lower_bound(table.times, from) - table.times.begin();
    const auto last = std::max(first + 1, std::ranges::upper_bound(table.times, to) - table.times.begin());
    Table rows{table.timeName, table.dated, {table.times.begin() + first, table.times.begin() + last}, {}};
    for (const Column& column : table.columns)
        rows.columns.push_back({column.name, {column.values.begin() + first, column.values.begin() + last}});
    return rows;
}

/// A match over all rows of one replicate. Differences and means look back beyond the first chosen row.
Column wholeColumn(const Table& table, const DataChoice& choice, const Match& match, int replicate) {
    Column column = sumOf(table, match.columns, replicate);
    const bool linksRows =
        match.conversion != Conversion::None || match.weeklyMean || (match.increase && choice.every > 1);
    const int replicates = table.replicateCount();
    for (std::size_t row = 0; linksRows && row < table.rowsPerTime.size(); ++row)
        if (table.rowsPerTime[row] < replicates)
            column.values[row] = notANumber;
    if (match.conversion == Conversion::ToDaily)
        column = converted(table, column, Conversion::ToDaily);
    return match.weeklyMean ? weeklyMean(table, column) : column;
}

/// The rows from the first chosen one up to `to`, not yet thinned. Totals start from the first of them.
Table convertedRows(const Table& whole, const DataChoice& choice, double to, double step) {
    Table rows = rowsBetween(whole, choice.from.value(), to);
    for (std::size_t index = 0; index < rows.columns.size(); ++index) {
        const Match& match = choice.matches[index % choice.matches.size()];
        std::vector<double>& values = rows.columns[index].values;
        if (match.conversion != Conversion::ToDaily)
            values = converted(rows, rows.columns[index], match.conversion).values;
        // An increase is compared over the whole interval between two used rows, so the rows in between are added to
        // it.
        if (match.increase)
            values = sumsOver(choice.every, (choice.every - 0.5) * step, rows.times, values);
    }
    return rows;
}

std::vector<Observation> observationsIn(const Table& rows, const DataChoice& choice, double usual) {
    std::vector<double> times = rows.times;
    for (double& t : times)
        t -= rows.times.front();
    std::vector<Observation> observations;
    for (const Column& column : rows.columns) {
        const std::size_t index = observations.size() % choice.matches.size();
        const Match& match = choice.matches[index];
        observations.push_back({match.series, match.increase, times, column.values,
                                match.increase && !choice.gapsIncluded && usual > 0 ? usual : 0,
                                index == 0 ? std::optional(choice.reportedShare) : std::nullopt});
    }
    return observations;
}

/// Adds rows without values at the usual step, as far as they fit before `end`.
Table continuedTo(Table rows, double end, double usual) {
    const double last = rows.times.back();
    for (int step = 1; step <= limits::forecastRows && last + step * usual <= end + 1e-9 * usual; ++step)
        rows.times.push_back(last + step * usual);
    for (Column& column : rows.columns)
        column.values.resize(rows.times.size(), notANumber);
    return rows;
}

} // namespace

std::vector<Observation> DataSelection::banded() const {
    return {shown().begin(), shown().begin() + std::ssize(choice.matches)};
}

DataSelection selectData(const Table& table, const Model& model, DataChoice choice) {
    completeChoice(table, model, choice);
    Table whole{table.timeName, table.dated, table.times, {}};
    for (int replicate = 0; replicate < table.replicateCount(); ++replicate)
        for (const Match& match : choice.matches)
            whole.columns.push_back(wholeColumn(table, choice, match, replicate));
    const double to = choice.to.value();
    const double step = usualStep(rowsBetween({{}, false, table.times, {}}, choice.from.value(), to).times);
    const double usual = choice.every * step;
    const Table rows = convertedRows(whole, choice, to, step);

    choice.ahead = usual > 0 ? std::min(choice.ahead, limits::forecastRows * usual) : 0;
    DataSelection selection{choice, everyNth(rows, choice.every), {}, {}, whole.columns[0]};
    for (std::size_t index = choice.matches.size(); index < whole.columns.size(); index += choice.matches.size())
        selection.overview.replicates.push_back(whole.columns[index].values);
    selection.observations = observationsIn(selection.table, choice, usual);
    if (choice.ahead > 0) {
        const double end = selection.table.times.back() + choice.ahead;
        const Table longer = everyNth(convertedRows(whole, choice, end, step), choice.every);
        selection.outlook = observationsIn(continuedTo(longer, end, usual), choice, usual);
    }
    for (std::size_t index = choice.matches.size(); index < whole.columns.size(); ++index)
        selection.table.columns[index].name += " (" + std::to_string(1 + index / choice.matches.size()) + ")";
    if (!choice.deaths.empty())
        selection.table.columns.push_back(
            everyNth(rowsBetween({{}, false, table.times, {table.column(choice.deaths)}}, *choice.from, to),
                     choice.every)
                .columns[0]);
    selection.hasGaps = std::ranges::any_of(
        selection.observations, [&](const Observation& seen) { return !timesAfterGaps(seen, usual).empty(); });
    const Conversion conversion = choice.matches[0].conversion;
    selection.runningTotal = (conversion == Conversion::None || conversion == Conversion::FromZero) &&
                             looksCumulative(rows.columns[0].values);
    if (choice.logarithms || !choice.counts)
        selection.choice.counts = usualNoiseOf(selection);
    return selection;
}

} // namespace epi
