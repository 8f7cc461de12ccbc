#pragma once

#include "engine/solve/model_kind.h"

namespace epi {

/// A span that is a whole number of steps, up to rounding, gets no sliver of a step at its end.
double fixedStepCount(const SolveOptions& options);

/// Euler's method or the classical Runge-Kutta method, as a class would work them by hand.
std::unique_ptr<Simulation> startWithFixedStep(const Dynamics& dynamics, std::span<const double> inputs,
                                               const SolveOptions& options, Trajectory& trajectory);

} // namespace epi
