#pragma once

#include "engine/scenario/result.h"

namespace epi {

struct Cycle {
    double period = 0;
    /// One turn, with t from 0 to the period.
    Trajectory orbit;
};

/// The attracting limit cycle that this run tends to, whatever its span and method.
/// Neither a closed orbit round a centre nor a slowly damped spiral is one. Fails only if cancelled.
Expected<std::optional<Cycle>> findCycle(const Result& result, const Progress& progress = {});

} // namespace epi
