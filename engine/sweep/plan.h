#pragma once

#include "engine/sweep/sweep.h"

namespace epi {

/// A Measure with its series looked up; −1 where it has none.
struct Reading {
    Measure::Kind kind{};
    int series = -1;
    /// The series whose peak has to be found.
    int peakOf = -1;
};

/// A request that has been checked. All that solves cells takes the model from here.
struct SweepPlan {
    ModelPtr model;
    Values values;
    SolveOptions options;
    LinkPolicy linkPolicy{};
    /// One per axis, then those that are held.
    std::vector<Setting> settings;
    std::vector<Reading> readings;
    int cells = 0;
};

/// Fails as checkSweep does.
Expected<SweepPlan> planSweep(const SweepRequest& request);

} // namespace epi
