#include "core/data/data_selection.h"

#include "core/data/convert.h"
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
        const std::vector<std::string> fittable = fittableNames(model);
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
    const auto areCounts = [](const Observation& seen) {
        return areWhole(seen.values) && (seen.increase || !looksCumulative(seen.values));
    };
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

} // namespace

DataSelection selectData(const Table& table, const Model& model, DataChoice choice) {
    completeChoice(table, model, choice);
    // Differences and means look back beyond the first chosen row; totals start from it.
    Table whole{table.timeName, table.dated, table.times, {}};
    for (const Match& match : choice.matches) {
        Column column = converted(table, sumOf(table, match.columns),
                                  match.conversion == Conversion::ToDaily ? Conversion::ToDaily : Conversion::None);
        whole.columns.push_back(match.weeklyMean ? weeklyMean(table, column) : column);
        whole.columns.back().name = join(match.columns, " + ");
    }
    Table rows = rowsBetween(whole, choice.from.value(), choice.to.value());
    for (std::size_t index = 0; index < rows.columns.size(); ++index)
        if (const Conversion conversion = choice.matches[index].conversion; conversion != Conversion::ToDaily)
            rows.columns[index].values = converted(rows, rows.columns[index], conversion).values;
    if (!choice.deaths.empty())
        rows.columns.push_back(
            rowsBetween({{}, false, table.times, {table.column(choice.deaths)}}, *choice.from, *choice.to).columns[0]);

    // An increase is compared over the whole interval between two used rows, so the rows in between are added to it.
    const double step = usualStep(rows.times);
    for (std::size_t index = 0; index < choice.matches.size(); ++index)
        if (choice.matches[index].increase)
            rows.columns[index].values =
                sumsOver(choice.every, (choice.every - 0.5) * step, rows.times, rows.columns[index].values);

    DataSelection selection{std::move(choice), {}, {}, whole.columns[0]};
    selection.table = everyNth(rows, selection.choice.every);
    std::vector<double> times = selection.table.times;
    for (double& t : times)
        t -= selection.table.times.front();
    const double usual = selection.choice.every * step;
    const bool gaps = std::ranges::adjacent_find(
                          times, [&](double before, double t) { return isGap(t - before, usual); }) != times.end();
    for (const Match& match : selection.choice.matches) {
        selection.hasGaps |= gaps && match.increase;
        selection.observations.push_back({match.series, match.increase, times,
                                          selection.table.columns[selection.observations.size()].values,
                                          match.increase && !selection.choice.gapsIncluded && usual > 0 ? usual : 0});
    }
    const Conversion conversion = selection.choice.matches[0].conversion;
    selection.runningTotal = (conversion == Conversion::None || conversion == Conversion::FromZero) &&
                             looksCumulative(rows.columns[0].values);
    if (selection.choice.logarithms || !selection.choice.counts)
        selection.choice.counts = usualNoiseOf(selection);
    return selection;
}

} // namespace epi
