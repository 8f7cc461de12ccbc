#pragma once

#include "engine/solve/model_kind.h"

namespace epi {

/// The number of fixed steps in the span. A remainder that is only a rounding error does not get a step of its own.
double fixedStepCount(const SolveOptions& options);

/// Starts a run with Euler's method or the classical Runge-Kutta method, exactly as students would compute it by hand.
std::unique_ptr<Simulation> startWithFixedStep(const Dynamics& dynamics, std::span<const double> inputs,
                                               const SolveOptions& options, Trajectory& trajectory);

} // namespace epi
