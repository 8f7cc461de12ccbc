#include "engine/solve/solve.h"

#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/solve/model_kind.h"

#include <algorithm>

namespace epi {
namespace {

Status runToEnd(const Dynamics& dynamics, std::span<const double> inputs, const SolveOptions& options,
                const Progress& progress, Solution& solution) {
    RETURN_IF_ERROR(checkSolveOptions(options, dynamics));
    const ModelKind& kind = kindOf(dynamics);
    const std::unique_ptr<Simulation> simulation = kind.start(dynamics, inputs, options, solution.trajectory);
    const int limit = stepLimit(dynamics.size());
    // Planned steps have already been counted against the limit by checkSolveOptions, but events add to them.
    const bool planned = kind.plannedSteps(options).has_value() && (dynamics.events.empty() || dynamics.inSteps());
    for (double t = 0; t < options.until; t = simulation->time()) {
        RETURN_IF_ERROR(progress.reach(t / options.until));
        if (!planned && solution.trajectory.steps() == limit)
            return Failure{Fault::TooCostly, {formatNumber(limit), formatNumber(t, 6)}};
        RETURN_IF_ERROR(simulation->step(options.until));
        solution.stiff = simulation->isStiff();
    }
    return {};
}

} // namespace

int stepLimit(int variables) {
    return std::min(limits::steps, limits::storedValues / variables);
}

Status checkSolveOptions(const SolveOptions& options, const Dynamics& dynamics) {
    if (!(options.until >= limits::shortestSpan))
        return Failure{
            Fault::NotAbove,
            {"until", formatExact(options.until), options.until > 0 ? formatExact(limits::shortestSpan) : "0"}};
    if (options.until > limits::longestSpan)
        return Failure{Fault::AboveMaximum, {"until", formatExact(options.until), formatExact(limits::longestSpan)}};
    if (!(options.step > 0))
        return Failure{Fault::NotAbove, {"step", formatExact(options.step), "0"}};
    const int limit = stepLimit(dynamics.size());
    if (dynamics.inSteps() && options.method != Method::Automatic)
        return Failure{Fault::MethodOfRecurrence};
    if (dynamics.inSteps() && options.until > limit)
        return Failure{Fault::AboveMaximum, {"until", formatExact(options.until), formatNumber(limit)}};
    if (const double steps = kindOf(dynamics).plannedSteps(options).value_or(0); steps > limit)
        return Failure{Fault::TooManyFixedSteps, {formatExact(options.step), formatNumber(steps), formatNumber(limit)}};
    return {};
}

Solution solve(const Dynamics& dynamics, std::span<const double> inputs, std::span<const double> initial,
               const SolveOptions& options, const Progress& progress) {
    Solution solution{Trajectory(initial)};
    solution.failure = runToEnd(dynamics, inputs, options, progress, solution).failure();
    return solution;
}

} // namespace epi
