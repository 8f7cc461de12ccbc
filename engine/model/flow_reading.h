#pragma once

#include "engine/model/resolver.h"

namespace epi {

/// The flows that add up to a model's equations.
struct FlowReading {
    std::vector<Flow> flows;
    /// The rate of each, as a formula of the model's names.
    std::vector<Expr> rates;
    /// Whether the equations allow no other events: nothing but a constant supply enters, and what leaves does so in
    /// proportion to its own class. Otherwise r·N − r·N²/K might as well be fewer births as more deaths.
    bool unambiguous = true;
};

/// Expands the right-hand sides, and pairs each loss with the gains that match it. `equations` has one formula per
/// variable, written out by a FormulaWriter. There is no reading if some loss goes on when its class is empty, if one
/// gain matches the losses of two classes, as in a reaction, or if the equations are very long.
std::optional<FlowReading> readFlows(Model& model, const Resolver& resolver, const std::vector<Expr>& equations);

} // namespace epi
