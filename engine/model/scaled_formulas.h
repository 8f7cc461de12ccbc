#pragma once

#include "engine/model/model.h"

#include <map>

namespace epi {

/// A model's formulas, read again with some of its values multiplied.
struct ScaledFormulas {
    /// Per quantity. Initial values are as they were.
    std::vector<NodeId> quantities;
    std::vector<NodeId> rates;
    std::vector<Flow> flows;
    std::vector<NodeId> next;
    std::vector<Event> events;
};

/// Adds them to `graph`, a copy of the model's own. `factors` has a formula for some parameters and constants.
///
/// The text is read again because the graph cannot tell a name from another formula that is equal to it.
Expected<ScaledFormulas> scaledFormulas(const Model& model, Graph& graph, const std::map<int, NodeId>& factors);

} // namespace epi
