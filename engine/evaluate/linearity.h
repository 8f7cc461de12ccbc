#pragma once

#include "engine/evaluate/graph.h"

namespace epi {

enum class Dependence : std::uint8_t { None, Linear, Other };

/// How each node of the graph depends on the nodes that `isSource` picks. A linear one is a sum of them, each with a
/// factor that does not depend on any, and perhaps a further term.
std::vector<Dependence> dependenceOn(const Graph& graph, const std::function<bool(NodeId)>& isSource);

} // namespace epi
