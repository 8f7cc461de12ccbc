#pragma once

#include "engine/evaluate/graph.h"

namespace epi {

/// For each node of `cone`, the power of a factor by which it grows when all the base nodes grow by that factor; NaN if
/// there is none. The result is indexed by node.
std::vector<double> degreesIn(const Graph& graph, const std::vector<NodeId>& cone,
                              const std::function<bool(NodeId)>& isBase);

inline std::vector<double> degreesIn(const Graph& graph, const std::vector<NodeId>& cone, NodeId base) {
    return degreesIn(graph, cone, [base](NodeId id) { return id == base; });
}

} // namespace epi
