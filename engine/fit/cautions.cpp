#include "engine/fit/cautions.h"

#include "engine/base/number_text.h"
#include "engine/fit/comparison.h"
#include "engine/fit/spacing.h"
#include "engine/language/names.h"
#include "engine/model/symbols.h"
#include "engine/model/units.h"

#include <algorithm>

namespace epi {
namespace {

/// Nothing unless the population is closed, and the data for one of its classes, or for its new cases, need more people
/// than it has.
std::optional<Failure> overflowOf(const Scenario& scenario, const Observation& seen) {
    const Model& model = *scenario.model;
    const int series = model.findSeries(canonicalName(seen.series));
    if (!model.transmission || series < 0)
        return std::nullopt;
    const Transmission& roles = *model.transmission;
    const NodeId node = model.seriesAt(series).node;
    const auto isBirth = [&](const Flow& flow) { return flow.from == outside && roles.origin[flow.to] != outside; };
    const auto isMatched = [&](const Flow& flow) { return flow.rate == node && flow.from != outside; };
    const bool isClass =
        series < model.variableCount() ? roles.origin[series] != outside : series == infectiousSeries(model);
    const bool isFlow = !isClass && !seen.increase && roles.runsOut && std::ranges::any_of(model.flows, isMatched);
    if ((!isClass && !isFlow) || std::ranges::any_of(model.flows, isBirth))
        return std::nullopt;
    const std::vector<double> start = initialStateOf(model, constantsOf(model, inputsOf(model, scenario.values)));
    double population = 0;
    for (std::size_t member = 0; member < start.size(); ++member)
        population += roles.origin[member] == outside ? 0 : start[member];
    const bool summed = seen.increase || isFlow;
    const double weight = (isFlow ? usualStep(seen.times) : 1) / seen.reportedShare.value_or(1);
    double level = 0;
    double highest = 0;
    for (std::size_t row = 0; row < seen.times.size(); ++row)
        if (hasDatum(seen, row)) {
            level = (summed ? level : 0) + weight * seen.values[row];
            highest = std::max(highest, level);
        }
    // A fitted population may end a little below the sum of noisy counts.
    if (!(highest > (summed ? 1.1 : 1) * population))
        return std::nullopt;
    const int named = populationOf(model);
    return Failure{Fault::PopulationTooSmall,
                   {named >= 0 ? model.quantities[named].name : initialName(model.seriesAt(roles.susceptible[0]).name),
                    formatNumber(population), seen.series, formatNumber(highest)}};
}

std::optional<Failure> gapsOf(const Observation& seen) {
    const std::vector<double> after = timesAfterGaps(seen, seen.usualStep);
    if (after.empty())
        return std::nullopt;
    return Failure{Fault::RowsAbsent,
                   {std::to_string(after.size()), formatNumber(after[0], 6), formatNumber(seen.usualStep)}};
}

} // namespace

bool isRunningTotal(const Observation& seen) {
    return !seen.increase && looksCumulative(seen.values);
}

std::vector<double> timesAfterGaps(const Observation& seen, double usual) {
    std::vector<double> after;
    for (std::size_t row = 1; row < seen.times.size() && seen.increase && usual > 0; ++row)
        if (isGap(seen.times[row] - seen.times[row - 1], usual) && hasDatum(seen, row))
            after.push_back(seen.times[row]);
    return after;
}

std::vector<Failure> doubtsAboutData(const Scenario& scenario, const std::vector<Observation>& observations) {
    std::vector<Failure> doubts;
    for (const Observation& seen : observations)
        for (const std::optional<Failure>& doubt : {overflowOf(scenario, seen), gapsOf(seen)})
            if (doubt && std::ranges::count(doubts, doubt->kind, &Failure::kind) == 0)
                doubts.push_back(*doubt);
    return doubts;
}

std::vector<Failure> doubtsAboutIntervals(const FitProblem& problem, const std::vector<std::vector<double>>& curves) {
    const std::vector<Observation>& observations = problem.request.observations;
    for (const Observation& seen : observations)
        if (problem.model().transmission && isRunningTotal(seen))
            return {{Fault::FitOfRunningTotal, {seen.series}}};
    if (problem.counts == CountNoise::None && !problem.request.logarithms &&
        std::ranges::all_of(observations, [](const Observation& seen) { return areWhole(seen.values); }))
        return {{Fault::PlainOnCounts}};
    if (problem.counts != CountNoise::Poisson)
        return {};
    // Pearson's statistic, over the rows with a mean large enough for it.
    const CountedRows rows = problem.countedRows(curves);
    double sum = 0;
    double freedom = -problem.size();
    for (std::size_t row = 0; row < rows.counts.size(); ++row)
        if (rows.means[row] >= 1) {
            sum += std::pow(rows.counts[row] - rows.means[row], 2) / rows.means[row];
            ++freedom;
        }
    if (freedom > 0 && sum > freedom + 3 * std::sqrt(2 * freedom))
        return {{Fault::Overdispersed, {formatNumber(sum / freedom, 2)}}};
    return {};
}

std::vector<Setting> heldValues(const FitProblem& problem, const Guess& best) {
    const Model& model = problem.model();
    const Expected<Values> values = problem.valuesAt(best);
    if (!values)
        return {};
    const std::vector<double> inputs = inputsOf(model, *values);
    std::vector<bool> moves(inputs.size());
    for (std::size_t index = 0; index < best.size(); ++index)
        for (const double step : {0.01, -0.01}) {
            Guess moved = best;
            moved[index] = std::clamp(moved[index] + step, problem.free[index].low, problem.free[index].high);
            const Expected<Values> other = problem.valuesAt(moved);
            const std::vector<double> changed = other ? inputsOf(model, *other) : inputs;
            for (std::size_t input = 0; input < inputs.size(); ++input)
                moves[input] =
                    moves[input] || std::abs(changed[input] - inputs[input]) > 1e-9 * std::abs(inputs[input]);
        }
    std::vector<NodeId> formulas = formulasOfChange(model.equations);
    for (const int initial : model.initials)
        formulas.push_back(model.quantities[initial].node);
    for (const int series : problem.series)
        formulas.push_back(model.seriesAt(series).node);
    const std::vector<NodeId> used = model.graph.cone(formulas);
    std::vector<Setting> held;
    for (const Quantity& quantity : model.quantities)
        if (quantity.input >= 0 && !moves[quantity.input] && !std::isnan(inputs[quantity.input]) &&
            std::ranges::binary_search(used, quantity.node))
            held.push_back({quantity.name, inputs[quantity.input]});
    return held;
}

} // namespace epi
