#pragma once

#include "engine/evaluate/graph.h"

namespace epi {

/// Formulas whose zeros together include those of `formula`: its factors, once sums have given up their common ones
/// and quotients are over one denominator. Each crosses zero more plainly than the product does.
std::vector<NodeId> vanishingFactors(Graph& graph, NodeId formula);

} // namespace epi
