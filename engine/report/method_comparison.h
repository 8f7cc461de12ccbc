#pragma once

#include "engine/scenario/result.h"

namespace epi {

/// Euler's and the Runge-Kutta method against the accurate solution.
struct MethodComparison {
    struct Scheme {
        Method method{};
        /// With the scenario's step.
        Solution solution{};
        /// The largest error at any step, relative to the largest size of any variable. NaN if the scheme broke down.
        double error = notANumber;
        /// Step and error for a ladder of steps, descending.
        Polyline errors{};
        /// The measured slope of that ladder's end on log-log axes.
        double order = notANumber;
    };
    /// Only where the result itself is not the accurate solution.
    std::optional<Solution> accurate;
    std::array<Scheme, 2> schemes;
};

/// Fails only if cancelled.
Expected<MethodComparison> compareMethods(const Result& result, const Progress& progress = {});

} // namespace epi
