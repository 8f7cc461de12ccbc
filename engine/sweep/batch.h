#pragma once

#include "engine/solve/solve.h"
#include "engine/sweep/lanes.h"

namespace epi {

/// Smooth equations without delays, to be solved for many values.
struct BatchProblem {
    /// One output per variable. With one more, a run ends when that is 0 or above, and `until` is only a time scale.
    Program rates;
    /// The variables whose peaks are wanted.
    std::vector<int> watched;
    double until = 1;
    /// Whether steps must stay short, because forcing or a pulse could change the rates without showing in the error.
    bool needsShortSteps = false;
};

/// One run: what it starts from, and what became of it.
struct BatchRun {
    struct Peak {
        double value = -infinity;
        double time = 0;
        /// The highest value at any other local maximum or end of the run.
        double runnerUp = -infinity;
    };

    std::span<const double> inputs;
    std::span<const double> initial;
    /// One per watched variable.
    std::span<Peak> peaks;
    /// The state at the end, then that at each peak.
    std::span<double> states;
    /// False if the run failed, left the range of ordinary numbers or took too many steps.
    bool solved = false;
};

/// Solves the runs side by side, to a relative `tolerance` per step. No run's result depends on the others.
/// Fails only if cancelled.
Status solveBatch(const BatchProblem& problem, std::span<BatchRun* const> runs, double tolerance,
                  const Progress& progress = {}, InstructionSet instructions = widestInstructionSet());

} // namespace epi
