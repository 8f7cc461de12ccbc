#include "engine/analysis/totals.h"

#include "engine/evaluate/evaluator.h"
#include "engine/evaluate/linearity.h"

namespace epi {
namespace {

struct WeightedSum {
    double constant = 0;
    std::vector<Evaluator::Slope> weights;

    [[nodiscard]] Quartic over(const Trajectory& trajectory, int step) const {
        const std::span<const Quartic> pieces(&trajectory.piece(step, 0), trajectory.size());
        // Written out, so that the five sums stay in registers.
        std::array<double, 5> sum{constant};
        for (const auto& [variable, weight] : weights) {
            const std::array<double, 5>& c = pieces[variable].c;
            sum = {sum[0] + weight * c[0], sum[1] + weight * c[1], sum[2] + weight * c[2], sum[3] + weight * c[3],
                   sum[4] + weight * c[4]};
        }
        return {sum};
    }
};

} // namespace

std::shared_ptr<const Totals> totalsOf(const Model& model, std::span<const double> inputs,
                                       const Trajectory& trajectory) {
    constexpr std::size_t mostTotals = 16;
    if (!model.presentation.plane || trajectory.inSteps() || trajectory.steps() == 0 ||
        !model.dynamics.changedInputs.empty())
        return nullptr;
    const std::vector<Dependence> dependence =
        dependenceOn(model.graph, [&](NodeId id) { return model.graph[id].op == Op::State; });
    Evaluator atZero(model.seriesProgram, inputs);
    atZero.evaluate(0, std::vector<double>(model.variableCount()));
    std::vector<int> columns(model.seriesCount(), -1);
    std::vector<WeightedSum> sums;
    for (int series = model.variableCount(); series < model.seriesCount() && sums.size() < mostTotals; ++series) {
        const NodeId id = model.equations.observed[series];
        const Node& node = model.graph[id];
        if (dependence[id] == Dependence::Other || node.usesTime || node.usesDelay ||
            !model.seriesAt(series).indices.empty())
            continue;
        columns[series] = static_cast<int>(sums.size());
        WeightedSum& sum = sums.emplace_back(WeightedSum{atZero.output(series), {}});
        for (const Evaluator::Slope& slope : atZero.gradient(model.seriesProgram.outputs[series]))
            if (slope.source < model.variableCount())
                sum.weights.push_back(slope);
    }
    if (sums.empty())
        return nullptr;
    auto totals = std::make_shared<Totals>(Totals{std::move(columns), Trajectory(std::vector<double>(sums.size()))});
    std::vector<Quartic> pieces(sums.size());
    for (int step = 0; step < trajectory.steps(); ++step) {
        for (std::size_t column = 0; column < sums.size(); ++column)
            pieces[column] = sums[column].over(trajectory, step);
        totals->trajectory.append(trajectory.times()[step + 1], pieces);
    }
    return totals;
}

} // namespace epi
