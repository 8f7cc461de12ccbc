#include "core/model/dynamics.h"

#include <algorithm>

namespace epi {
namespace {

/// A narrow pulse such as exp(−((t − 50)/w)²) has no switch, but it sits where the returned value is zero.
NodeId landmarkOf(Graph& graph, Node node) {
    switch (node.op) {
    case Op::Multiply: return node.a == node.b ? node.a : noNode;
    case Op::Min:
    case Op::Max: return graph.make(Op::Subtract, node.a, node.b);
    case Op::Abs:
    case Op::Power:
    case Op::Cosh:
    case Op::Tanh:
    case Op::Atan:
    case Op::Erf:
    case Op::Exp: return node.a;
    default: return noNode;
    }
}

} // namespace

Dynamics::Dynamics(Graph& graph, const Equations& equations) : names(equations.names) {
    std::vector<NodeId> outputs = equations.rates;
    std::vector<NodeId> byTime;
    std::vector<NodeId> byState;
    std::vector<char> followsTime(graph.size());
    const auto follows = [&](NodeId id) { return id != noNode && followsTime[id] != 0; };
    for (const NodeId id : graph.cone(equations.rates)) {
        const Node node = graph[id];
        if (!node.varies())
            continue;
        const bool clockOnly = !node.usesState && !node.usesDelay;
        const bool smooth = node.op == Op::Time || follows(node.a) || follows(node.b) || follows(node.c);
        followsTime[id] = static_cast<char>(smooth && !(isSwitch(node.op) && clockOnly));
        if (isSwitch(node.op)) {
            (clockOnly ? byTime : byState).push_back(id);
            if (!clockOnly)
                outputs.insert(outputs.end(), {id, node.a});
        } else if (const NodeId landmark = clockOnly ? landmarkOf(graph, node) : noNode; landmark != noNode) {
            byTime.push_back(graph.make(Op::NonNegative, landmark));
        }
    }
    forced = std::ranges::any_of(equations.rates, follows);
    const auto count = static_cast<int>(equations.rates.size());
    rates = Program(graph, outputs, count);
    history = Program(graph, equations.history, 0);
    timeSwitches = Program(graph, byTime, 0);
    stateSwitches = Program(graph, byState, count);
}

} // namespace epi
