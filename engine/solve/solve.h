#pragma once

#include "engine/base/progress.h"
#include "engine/model/dynamics.h"
#include "engine/solve/solve_options.h"
#include "engine/solve/trajectory.h"

namespace epi {

struct Solution {
    Trajectory trajectory;
    /// Why the trajectory ends early, if it does.
    std::optional<Failure> failure{};
    bool stiff = false;
};

/// The most steps that a model of this size may take.
int stepLimit(int variables);

/// Fails if the span or the step is unusable.
Status checkSolveOptions(const SolveOptions& options, const Dynamics& dynamics);

Solution solve(const Dynamics& dynamics, std::span<const double> inputs, std::span<const double> initial,
               const SolveOptions& options, const Progress& progress = {});

} // namespace epi
