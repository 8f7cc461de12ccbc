#pragma once

#include "engine/sweep/batch.h"
#include "engine/sweep/plan.h"

namespace epi {

/// Some of a sweep's measures, with the equations that yield them in batches.
struct BatchTask {
    /// The model's variables, then helpers: derived quantities whose peaks are wanted, or the count of cases.
    BatchProblem problem;
    /// The helpers' initial values, from the model's initial state.
    Program helpers;
    struct Part {
        /// An index into SweepPlan::readings.
        int reading;
        /// An index into BatchProblem::watched, or −1.
        int peak;
    };
    std::vector<Part> parts;
};

/// The tasks that together yield all measures; none if the model, the method or a measure does not suit batches.
std::vector<BatchTask> batchTasksOf(const SweepPlan& plan);

} // namespace epi
