#include "engine/model/units.h"

#include "engine/evaluate/degrees.h"
#include "engine/model/values.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

namespace epi {
namespace {

double totalAtStart(const Model& model, std::span<const double> constants) {
    const std::vector<double> state = initialStateOf(model, constants);
    return std::accumulate(state.begin(), state.end(), 0.0);
}

/// A number in a product may carry the unit itself, as in 0.5·p·S.
bool hasNumericFactor(const Graph& graph, NodeId rate) {
    return std::ranges::any_of(graph.cone({&rate, 1}), [&](NodeId id) {
        const Node& node = graph[id];
        return (node.op == Op::Multiply || node.op == Op::Divide) &&
               (graph[node.a].op == Op::Constant || graph[node.b].op == Op::Constant);
    });
}

/// A flow has the unit people per time. It has `power` in the parameter, and `people` in all that counts people.
Dimension dimensionFrom(double power, double people) {
    if (power == -1)
        return people == 1 ? Dimension::Duration : Dimension::Unknown;
    if (power != 1)
        return Dimension::Unknown;
    return people == 0   ? Dimension::Supply
           : people == 1 ? Dimension::Rate
           : people == 2 ? Dimension::ContactRate
                         : Dimension::Unknown;
}

} // namespace

int populationOf(const Model& model) {
    const std::vector<double> constants = constantsOf(model, inputsOf(model, {}));
    const double total = totalAtStart(model, constants);
    for (int index = 0; index < std::ssize(constants) && total > 1.02; ++index)
        if (const Quantity::Role role = model.quantities[index].role;
            (role == Quantity::Role::Parameter || role == Quantity::Role::Constant) &&
            std::abs(constants[index] - total) <= 0.02 * total)
            return index;
    return -1;
}

void findDimensions(Model& model) {
    constexpr double mostWork = 1e6;
    const Graph& graph = model.graph;
    const auto isBareClass = [&](const Flow& flow) { return graph[flow.rate].op == Op::State; }; // time has been scaled
    if ((!model.transmission && !model.presentation.inDays) || std::ranges::any_of(model.flows, isBareClass) ||
        1.0 * model.inputCount * graph.size() > mostWork)
        return;
    std::vector<NodeId> rates;
    for (const Flow& flow : model.flows)
        if (!graph[flow.rate].usesTime && !hasNumericFactor(graph, flow.rate))
            rates.push_back(flow.rate);
    const std::vector<NodeId> cone = graph.cone(rates);
    const int population = populationOf(model);
    const auto countsPeople = [&](NodeId id) {
        return graph[id].op == Op::State || (population >= 0 && id == model.quantities[population].node);
    };
    const std::vector<double> people = degreesIn(graph, cone, countsPeople);
    const bool inShares = std::abs(totalAtStart(model, constantsOf(model, inputsOf(model, {}))) - 1) <= 0.02;
    std::map<NodeId, std::vector<std::pair<int, double>>> parametersOf;
    for (int index = 0; index < std::ssize(model.quantities); ++index) {
        const Quantity& quantity = model.quantities[index];
        if (quantity.role != Quantity::Role::Parameter || index == population)
            continue;
        const std::vector<double> degrees = degreesIn(graph, cone, quantity.node);
        for (const NodeId rate : std::set(rates.begin(), rates.end()))
            if (degrees[rate] != 0)
                parametersOf[rate].emplace_back(index, degrees[rate]);
    }
    std::map<int, Dimension> found;
    for (const auto& [rate, parameters] : parametersOf)
        if (parameters.size() == 1) {
            const Dimension own =
                dimensionFrom(parameters[0].second, inShares && !std::isnan(people[rate]) ? 1 : people[rate]);
            if (const auto [place, added] = found.emplace(parameters[0].first, own); place->second != own)
                place->second = Dimension::Unknown;
        }
    for (const auto& entry : found) {
        const auto isOwn = [&](const Flow& flow) {
            return std::ranges::binary_search(graph.cone({&flow.rate, 1}), model.quantities[entry.first].node);
        };
        Appearance& look = model.quantities[entry.first].look;
        look.dimension = entry.second;
        if (std::ranges::count_if(model.flows, isOwn) == 1)
            look.flow = static_cast<int>(std::ranges::find_if(model.flows, isOwn) - model.flows.begin());
    }
}

} // namespace epi
