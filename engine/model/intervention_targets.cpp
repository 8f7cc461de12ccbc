#include "engine/model/intervention_targets.h"

#include "engine/evaluate/degrees.h"
#include "engine/model/intervention.h"
#include "engine/model/scaled_formulas.h"

#include <algorithm>
#include <numeric>

namespace epi {
namespace {

/// Constants that reduce to a plain number, such as x[i] = i/10, cannot be scaled: they may be used as indices.
bool mayBeScaled(const Model& model, const Quantity& quantity) {
    return quantity.role == Quantity::Role::Parameter ||
           (quantity.role == Quantity::Role::Constant && quantity.noise < 0 && quantity.ahead == 0 &&
            model.graph[quantity.node].op != Op::Constant);
}

/// Scores each quantity as a target for a lockdown: 2 for each infection that it multiplies, −1 for each other flow.
std::vector<int> lockdownScores(const Model& model, const std::vector<int>& candidates) {
    constexpr double mostWork = 5e6;
    std::vector<int> scores(model.quantities.size());
    if (!model.transmission || static_cast<double>(candidates.size()) * model.graph.size() > mostWork)
        return scores;
    const std::vector<NodeId> cone = model.graph.cone(model.equations.rates);
    for (const int candidate : candidates) {
        const std::vector<double> degrees = degreesIn(model.graph, cone, model.quantities[candidate].node);
        for (std::size_t k = 0; k < model.flows.size(); ++k)
            if (degrees[model.flows[k].rate] > 0)
                scores[candidate] += model.transmission->infects[k] ? 2 : -1;
        scores[candidate] = std::max(0, scores[candidate]);
    }
    return scores;
}

} // namespace

ScalingTargets::ScalingTargets(const Model& model) : model_(model) {
    // Each value is multiplied by a new input as a marker. The markers that a formula contains show
    // which values it uses.
    Graph graph = model.graph;
    std::map<int, NodeId> markers;
    for (int index = 0; index < std::ssize(model.quantities); ++index)
        if (mayBeScaled(model, model.quantities[index]))
            markers[index] = graph.input(model.inputCount + index);
    const Expected<ScaledFormulas> marked = scaledFormulas(model, graph, markers);
    if (!marked) {
        status_ = *marked.failure();
        inRates_ = inDelays_ = std::vector<bool>(model.quantities.size());
        return;
    }
    const auto usedIn = [&](const std::vector<NodeId>& formulas) {
        std::vector<bool> used(model.quantities.size());
        for (const NodeId id : graph.cone(formulas))
            if (graph[id].op == Op::Input && graph[id].index >= model.inputCount)
                used[graph[id].index - model.inputCount] = true;
        return used;
    };
    std::vector<NodeId> delays;
    for (NodeId id = model.graph.size(); id < graph.size(); ++id)
        if (graph[id].op == Op::Delayed)
            delays.push_back(graph[id].a);
    inRates_ = usedIn(marked->rates);
    inDelays_ = usedIn(delays);
}

bool ScalingTargets::setsDelay(int quantity) const {
    return quantity >= 0 && inDelays_[quantity];
}

std::optional<ScalingTarget> ScalingTargets::of(int quantity) const {
    if (quantity < 0 || !mayBeScaled(model_, model_.quantities[quantity]))
        return std::nullopt;
    const auto usable = [&](int index) { return inRates_[index] && !inDelays_[index]; };
    if (const Quantity& linked = model_.quantities[quantity]; !linked.moves.empty() && usable(linked.moves[0])) {
        const Graph& graph = model_.graph;
        const int moved = linked.moves[0];
        const double degree =
            degreesIn(graph, graph.cone({&linked.node, 1}), model_.quantities[moved].node)[linked.node];
        if (std::abs(degree) > 0)
            return ScalingTarget{moved, degree};
    }
    return usable(quantity) ? std::optional(ScalingTarget{quantity}) : std::nullopt;
}

std::vector<std::string> scalableParameters(const Model& model) {
    const ScalingTargets targets(model);
    std::vector<int> order(model.quantities.size());
    std::iota(order.begin(), order.end(), 0);
    order.insert(order.begin(), model.presentation.sliders.begin(), model.presentation.sliders.end());
    std::vector<bool> seen(model.quantities.size());
    std::vector<int> found;
    std::vector<int> direct;
    std::map<int, ScalingTarget> targetOf;
    for (const int index : order) {
        if (seen[index] || !model.quantities[index].look.offered())
            continue;
        seen[index] = true;
        if (const auto target = targets.of(index)) {
            found.push_back(index);
            direct.push_back(target->quantity);
            targetOf[index] = *target;
        }
    }
    const std::vector<int> scores = lockdownScores(model, direct);
    std::ranges::stable_sort(found, {}, [&](int index) {
        const ScalingTarget& target = targetOf[index];
        return std::tuple(target.degree > 0 ? -scores[target.quantity] : 0, target.quantity != index,
                          !model.quantities[index].settable());
    });
    std::vector<std::string> names;
    for (const int index : found)
        names.push_back(model.quantities[index].name);
    return names;
}

} // namespace epi
