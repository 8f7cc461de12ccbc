#pragma once

#include "core/model/model.h"
#include "core/solve/solve.h"

namespace epi {

struct EpidemicFigures {
    double population = 0;
    double infectedAtStart = 0;
    double immuneAtStart = 0;
    /// ℛ₀: the spectral radius of the next-generation matrix when everybody is susceptible.
    double basicNumber = 0;
    /// The same for the initial state.
    double numberAtStart = 0;
    /// The share ever infected as t → ∞, where there is one.
    std::optional<double> finalSize{};

    [[nodiscard]] double herdImmunity() const { return basicNumber > 1 ? 1 - 1 / basicNumber : 0; }
};

/// The rate at which people are infected, added to `graph`.
NodeId caseRate(Graph& graph, const std::vector<Flow>& flows, const Transmission& roles);

/// The model must have a Transmission. The figures are those of the equations, whatever method `options` names.
EpidemicFigures analyseEpidemic(const Model& model, std::span<const double> inputs, std::span<const double> initial,
                                const SolveOptions& options, const Progress& progress = {});

} // namespace epi
