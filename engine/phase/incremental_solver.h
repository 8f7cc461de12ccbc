#pragma once

#include "engine/solve/model_kind.h"
#include "engine/solve/solve.h"

namespace epi {

/// A solution that grows on demand, for searches that know only afterwards how much of it they need.
class IncrementalSolver {
public:
    IncrementalSolver(const Dynamics& dynamics, std::span<const double> inputs, Trajectory& trajectory,
                      Accuracy accuracy, double until)
        : simulation_(kindOf(dynamics).start(dynamics, inputs, {.until = until, .accuracy = accuracy}, trajectory)),
          until_(until) {}

    /// Takes so many steps; false if the solution has ended first, or the work was cancelled.
    bool advance(int steps, const StopToken& stop);

    [[nodiscard]] const std::vector<double>& state() const { return simulation_->state(); }
    [[nodiscard]] bool isStiff() const { return simulation_->isStiff(); }
    [[nodiscard]] const std::optional<Failure>& failure() const { return failure_; }

private:
    std::unique_ptr<Simulation> simulation_;
    double until_;
    std::optional<Failure> failure_;
};

/// The times at which a variable comes up to a level from below, from `firstStep` on.
std::vector<double> risesThrough(const Trajectory& trajectory, int variable, double level, int firstStep);

/// The low and the high of each variable from `firstStep` on, from `samples` values per step.
std::vector<std::pair<double, double>> rangesOver(const Trajectory& trajectory, int firstStep, int samples);

/// A stretch of a trajectory, with its time counted from `from`.
Trajectory stretchOf(const Trajectory& trajectory, double from, double to);

} // namespace epi
