#include "engine/evaluate/linearity.h"

#include <algorithm>

namespace epi {

std::vector<Dependence> dependenceOn(const Graph& graph, const std::function<bool(NodeId)>& isSource) {
    using enum Dependence;
    std::vector<Dependence> found(graph.size(), None);
    const auto of = [&](NodeId id) { return id == noNode ? None : found[id]; };
    for (NodeId id = 0; id < graph.size(); ++id) {
        const Node& node = graph[id];
        const Dependence a = of(node.a);
        const Dependence b = of(node.b);
        const Dependence most = std::max({a, b, of(node.c)});
        const bool keepsLinear = node.op == Op::Add || node.op == Op::Subtract || node.op == Op::Negate ||
                                 (node.op == Op::Multiply && std::min(a, b) == None) ||
                                 (node.op == Op::Divide && b == None) || (node.op == Op::Select && a == None);
        found[id] = isSource(id) ? Linear : most == None || keepsLinear ? most : Other;
    }
    return found;
}

} // namespace epi
