#pragma once

#include "engine/analysis/waves.h"
#include "engine/model/model.h"
#include "engine/solve/solve.h"

namespace epi {

struct EpidemicFigures {
    double population = 0;
    double infectedAtStart = 0;
    double immuneAtStart = 0;
    /// ℛ₀: the spectral radius of the next-generation matrix when everybody is susceptible, without interventions.
    double basicNumber = 0;
    /// The same for the initial state, with the interventions of t = 0.
    double numberAtStart = 0;
    /// The share ever infected as t → ∞, where there is one.
    std::optional<double> finalSize{};
    /// The waves of all the infected as t → ∞. Found only under interventions, and where there is a final size.
    std::vector<Wave> waves{};

    [[nodiscard]] double herdImmunity() const { return basicNumber > 1 ? 1 - 1 / basicNumber : 0; }
};

/// Whether those who go from one class to another are new cases.
bool makesCases(const Transmission& roles, const Jump& jump);
bool makesCases(const Transmission& roles, const std::vector<Flow>& flows, std::size_t k);

/// The rate at which people are infected, added to `graph`.
NodeId caseRate(Graph& graph, const std::vector<Flow>& flows, const Transmission& roles);

struct Threshold {
    double basicNumber = 0;
    /// ρ: the number of susceptible people at which the reproduction number is 1.
    double susceptible = 0;
};

/// Needs no solution. The model must have a Transmission.
Threshold thresholdOf(const Model& model, std::span<const double> inputs, std::span<const double> initial);

/// The model must have a Transmission. The figures are those of the equations, whatever method `options` names.
/// Fails only if cancelled.
Expected<EpidemicFigures> analyseEpidemic(const Model& model, std::span<const double> inputs,
                                          std::span<const double> initial, const SolveOptions& options,
                                          const Progress& progress = {});

} // namespace epi
