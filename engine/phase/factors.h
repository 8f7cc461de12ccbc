#pragma once

#include "engine/evaluate/graph.h"

namespace epi {

/// The factors of `formula`, after common factors are taken out of sums and quotients are put over one denominator.
/// Their zeros include all of the formula's, and are easier to find by a change of sign.
std::vector<NodeId> vanishingFactors(Graph& graph, NodeId formula);

} // namespace epi
