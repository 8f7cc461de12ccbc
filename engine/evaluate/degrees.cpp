#include "engine/evaluate/degrees.h"

namespace epi {

std::vector<double> degreesIn(const Graph& graph, const std::vector<NodeId>& cone,
                              const std::function<bool(NodeId)>& isBase) {
    std::vector<double> degrees(graph.size());
    const auto degree = [&](NodeId id) { return id == noNode ? 0 : degrees[id]; };
    const auto isZero = [&](NodeId id) { return graph[id].op == Op::Constant && graph[id].number == 0; };
    const auto shared = [&](NodeId a, NodeId b) {
        return isZero(a) ? degree(b) : isZero(b) || degree(a) == degree(b) ? degree(a) : notANumber;
    };
    const auto degreeOf = [&](const Node& node) -> double {
        const double a = degree(node.a);
        const double b = degree(node.b);
        if (node.op == Op::Fallback || (a == 0 && b == 0 && degree(node.c) == 0))
            return 0;
        switch (node.op) {
        case Op::Multiply: return a + b;
        case Op::Divide: return a - b;
        case Op::Add:
        case Op::Subtract:
        case Op::Min:
        case Op::Max: return shared(node.a, node.b);
        case Op::Select: return a == 0 ? shared(node.b, node.c) : notANumber;
        case Op::Negate:
        case Op::Abs: return a;
        case Op::Sqrt: return a / 2;
        case Op::Power: return graph[node.b].op == Op::Constant ? a * graph[node.b].number : notANumber;
        default: return notANumber;
        }
    };
    for (const NodeId id : cone)
        degrees[id] = isBase(id) ? 1 : degreeOf(graph[id]);
    return degrees;
}

} // namespace epi
