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
        /// The step (x) and the error (y) for successively halved steps.
        Polyline errors{};
        /// The observed order: the log-log slope between the last two of those points.
        double order = notANumber;
    };
    /// Set only if the result itself was not solved accurately.
    std::optional<Solution> accurate;
    std::array<Scheme, 2> schemes;
};

inline bool canCompareMethods(const Model& model) {
    return !model.presentation.showsPlaces() && !model.inSteps();
}

/// Fails only if cancelled.
Expected<MethodComparison> compareMethods(const Result& result, const Progress& progress = {});

} // namespace epi
