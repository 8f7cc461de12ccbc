#pragma once

#include "engine/base/failure.h"
#include "engine/model/dynamics.h"
#include "engine/solve/trajectory.h"

#include <stop_token>

namespace epi {

enum class Method : std::uint8_t { Automatic, RungeKutta, Euler };

enum class Accuracy : std::uint8_t {
    Full,
    /// Good to a pixel, for the frames of a drag on a costly model.
    Draft,
};

/// How long work is cancelled and reports how far it is.
struct Progress {
    std::stop_token stop{};
    std::function<void(double share)> report{};

    /// Throws if the work was cancelled.
    void reach(double share) const {
        if (stop.stop_requested())
            fail(Fault::Cancelled);
        if (report)
            report(share);
    }
};

struct SolveOptions {
    double until = 1;
    Method method = Method::Automatic;
    double step = 0.1;
    Accuracy accuracy = Accuracy::Full;
};

struct Solution {
    Trajectory trajectory;
    /// Why the trajectory ends early, if it does.
    std::optional<Failure> failure{};
    bool stiff = false;
};

/// The most steps that a model of this size may take.
int stepLimit(int variables);

/// Throws if the span or the step is unusable.
void checkSolveOptions(const SolveOptions& options, int variables);

Solution solve(const Dynamics& dynamics, std::span<const double> inputs, std::span<const double> initial,
               const SolveOptions& options, const Progress& progress = {});

} // namespace epi
