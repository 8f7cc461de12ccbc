#pragma once

#include "engine/evaluate/graph.h"

#include <string>

namespace epi {

/// A function of the equation language.
struct BuiltInFunction {
    int arguments = 1;
    /// min and max take any number from two.
    bool orMore = false;
    std::function<NodeId(Graph&, std::span<const NodeId>)> build;
};

/// Null if there is none of that name.
const BuiltInFunction* findBuiltInFunction(const std::string& name);

/// `left sign right` for any binary operator of the language. True is 1 and false 0.
NodeId applyOperator(Graph& graph, std::string_view sign, NodeId left, NodeId right);

} // namespace epi
