#include "engine/phase/plane.h"

#include <algorithm>

namespace epi {
namespace {

std::vector<int> variablesOnAxes(const Model& model, const PhaseAxes& axes) {
    std::vector<int> variables;
    for (const PhaseAxis& axis : {axes.x, axes.y})
        if (axis.kind == PhaseAxis::Kind::Value && axis.series < model.variableCount() &&
            std::ranges::count(variables, axis.series) == 0)
            variables.push_back(axis.series);
    return variables;
}

/// Drops the terms that a parameter of zero switches off, so that they hide no common factor.
NodeId makeWithoutZeros(Graph& graph, Op op, NodeId a, NodeId b, NodeId c) {
    const auto isZero = [&](NodeId id) { return graph[id].op == Op::Constant && graph[id].number == 0; };
    if ((op == Op::Multiply && (isZero(a) || isZero(b))) || (op == Op::Divide && isZero(a) && graph[b].varies()))
        return graph.constant(0);
    if ((op == Op::Add || op == Op::Subtract) && isZero(b))
        return a;
    if ((op == Op::Add || op == Op::Subtract) && isZero(a))
        return op == Op::Add ? b : graph.make(Op::Negate, b);
    return graph.make(op, a, b, c);
}

} // namespace

Plane::Plane(const Result& result, const PhaseAxes& axes)
    : axes_(axes), variables_(variablesOnAxes(result.model(), axes)), field_(result, variables_),
      phaseLine_(field_.size() == 1 && axes.x == PhaseAxis{} && axes.y == PhaseAxis{PhaseAxis::Kind::Rate, 0}) {
    // A parameter that events change has no one value for the whole plane.
    if ((hasTwoVariables() || phaseLine_) && result.model().dynamics.changedInputs.empty())
        translateRates();
    if (field_.usesTime() || !field_.delays().empty()) {
        rates_.clear();
        heldFixed_.clear();
    }
}

NodeId Plane::translateVariable(int variable) {
    if (const auto axis = std::ranges::find(variables_, variable); axis != variables_.end())
        return graph_.state(static_cast<int>(axis - variables_.begin()));
    const auto tie = std::ranges::find(field_.conservedTotals(), variable, &RateField::ConservedTotal::variable);
    const bool tied =
        tie != field_.conservedTotals().end() && std::ranges::any_of(tie->weights, [](double w) { return w != 0; });
    // A variable that no conserved total determines becomes a placeholder input, which translateRates() replaces.
    if (!tied)
        return graph_.input(variable);
    double total = field_.initial()[variable];
    NodeId sum = graph_.constant(0);
    for (int k = 0; k < field_.freeCount(); ++k) {
        const NodeId term = makeWithoutZeros(graph_, Op::Multiply, graph_.constant(tie->weights[k]),
                                             translateVariable(field_.free()[k]), noNode);
        sum = makeWithoutZeros(graph_, Op::Add, sum, term, noNode);
        total -= tie->weights[k] * field_.initial()[field_.free()[k]];
    }
    return graph_.make(Op::Add, graph_.make(Op::Add, sum, graph_.constant(total)), graph_.input(~variable));
}

void Plane::translateRates() {
    const Result& result = field_.result();
    const Graph& source = result.model().graph;
    std::vector<NodeId> roots;
    for (const int variable : variables_)
        roots.push_back(result.model().equations.rates[variable]);
    std::unordered_map<NodeId, NodeId> image{{noNode, noNode}};
    for (const NodeId id : source.cone(roots)) {
        const Node& node = source[id];
        switch (node.op) {
        case Op::Constant: image[id] = graph_.constant(node.number); break;
        case Op::Input: image[id] = graph_.constant(result.inputs[node.index]); break;
        case Op::Time: image[id] = graph_.time(); break;
        case Op::State:
        case Op::Delayed: image[id] = translateVariable(node.index); break;
        default: image[id] = makeWithoutZeros(graph_, node.op, image[node.a], image[node.b], image[node.c]);
        }
    }
    for (NodeId& root : roots)
        root = image[root];
    if (phaseLine_)
        roots.push_back(graph_.constant(0));

    // Replace the placeholders. Input i stands for variable i held fixed, and input ~i marks that a conserved total
    // determines variable i.
    image = {{noNode, noNode}};
    for (const NodeId id : graph_.cone(roots)) {
        const Node node = graph_[id];
        if (node.op != Op::Input) {
            image[id] =
                isLeaf(node.op) ? id : makeWithoutZeros(graph_, node.op, image[node.a], image[node.b], image[node.c]);
        } else if (node.index >= 0) {
            heldFixed_.emplace_back(node.index, field_.initial()[node.index]);
            image[id] = graph_.constant(field_.initial()[node.index]);
        } else {
            conservedTotals_.push_back(
                *std::ranges::find(field_.conservedTotals(), ~node.index, &RateField::ConservedTotal::variable));
            image[id] = graph_.constant(0);
        }
    }
    std::ranges::sort(heldFixed_);
    rates_ = {image[roots[0]], image[roots[1]]};
}

State Plane::stateAt(Point point) const {
    State state = field_.initial();
    for (const auto& [axis, value] : {std::pair{axes_.y, point.y}, {axes_.x, point.x}})
        if (axis.kind == PhaseAxis::Kind::Value && axis.series < field_.size())
            state[axis.series] = value;
    if (!conservedTotals_.empty()) {
        State completed = state;
        field_.complete(completed);
        for (const RateField::ConservedTotal& tie : conservedTotals_)
            state[tie.variable] = completed[tie.variable];
    }
    return state;
}

} // namespace epi
