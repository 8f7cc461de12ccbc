#pragma once

#include "engine/model/model.h"

/// What an epidemic's flows say without a solution: its new cases and its reproduction numbers.
namespace epi {

double totalOf(std::span<const double> state, const std::vector<int>& classes);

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

/// How many people one case infects in this state, at t = 0. The model must have a Transmission.
double reproductionNumberAt(const Model& model, std::span<const double> inputs, std::span<const double> state);

} // namespace epi
