#include "engine/solve/solve.h"

#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/solve/integrator.h"

#include <boost/numeric/odeint/stepper/euler.hpp>
#include <boost/numeric/odeint/stepper/runge_kutta4_classic.hpp>

namespace epi {
namespace {

/// A span that is a whole number of steps, up to rounding, gets no sliver of a step at its end.
double stepCount(const SolveOptions& options) {
    return std::max(1.0, std::ceil(options.until / options.step * (1 - 1e-12)));
}

/// Euler's polygon, or the cubic that meets the rates at both ends.
Quartic fixedStepPiece(Method method, double from, double to, double first, double last) {
    const double change = to - from;
    if (method == Method::Euler)
        return {{from, change}};
    return {{from, first, 3 * change - 2 * first - last, first + last - 2 * change}};
}

void solveWithFixedStep(const Dynamics& dynamics, std::span<const double> inputs, const SolveOptions& options,
                        const Progress& progress, Trajectory& trajectory) {
    System system(dynamics, inputs, trajectory);
    system.setLoose(true);
    const auto rates = [&](const State& state, State& rate, double t) { system.rates(t, state, rate); };
    boost::numeric::odeint::euler<State> euler;
    boost::numeric::odeint::runge_kutta4_classic<State> rungeKutta;
    StepStart now{0, trajectory.stateAt(0), State(dynamics.size())};
    Trial next(dynamics.size());
    std::span<const Jump> jumps = makeJumps(dynamics.jumps, 0, now.state);
    rates(now.state, now.rate, 0);
    const auto count = static_cast<int>(stepCount(options));
    for (int step = 1; step <= count;) {
        progress.reach(now.t / options.until);
        // A jump splits its step in two; the later steps stay on their grid.
        const double grid = step == count ? options.until : step * options.step;
        const double end = jumps.empty() ? grid : std::min(grid, jumps[0].time);
        step += end == grid ? 1 : 0;
        const double h = end - now.t;
        if (options.method == Method::Euler)
            euler.do_step(rates, now.state, now.rate, now.t, next.state, h);
        else
            rungeKutta.do_step(rates, now.state, now.rate, now.t, next.state, h);
        rates(next.state, next.rate, end);
        for (int i = 0; i < dynamics.size(); ++i) {
            next.piece[i] =
                fixedStepPiece(options.method, now.state[i], next.state[i], h * now.rate[i], h * next.rate[i]);
            if (!std::isfinite(next.piece[i].at(1))) {
                const bool overflow =
                    std::ranges::any_of(now.state, [](double value) { return std::abs(value) > 1e10; });
                const int undefined = system.takeUndefined();
                fail(overflow ? Fault::BlowUp : Fault::Undefined,
                     {dynamics.names[undefined < 0 ? i : undefined], formatNumber(now.t, 6)});
            }
        }
        trajectory.append(end, next.piece);
        now.t = end;
        now.state.swap(next.state);
        now.rate.swap(next.rate);
        if (!jumps.empty() && jumps[0].time <= end) {
            jumps = makeJumps(jumps, end, now.state);
            trajectory.markJump();
            rates(now.state, now.rate, end);
        }
    }
}

void solveAutomatically(const Dynamics& dynamics, std::span<const double> inputs, const SolveOptions& options,
                        const Progress& progress, Solution& solution) {
    Integrator integrator(dynamics, inputs, solution.trajectory, options.accuracy);
    const int limit = stepLimit(dynamics.size());
    while (integrator.now().t < options.until) {
        progress.reach(integrator.now().t / options.until);
        if (solution.trajectory.steps() == limit)
            fail(Fault::TooCostly, {formatNumber(limit), formatNumber(integrator.now().t, 6)});
        integrator.step(options.until);
        solution.stiff = integrator.isStiff();
    }
}

} // namespace

int stepLimit(int variables) {
    return std::min(limits::steps, limits::storedValues / variables);
}

void checkSolveOptions(const SolveOptions& options, int variables) {
    if (!(options.until >= limits::shortestSpan))
        fail(Fault::NotAbove,
             {"until", formatExact(options.until), options.until > 0 ? formatExact(limits::shortestSpan) : "0"});
    if (options.until > limits::longestSpan)
        fail(Fault::AboveMaximum, {"until", formatExact(options.until), formatExact(limits::longestSpan)});
    if (!(options.step > 0))
        fail(Fault::NotAbove, {"step", formatExact(options.step), "0"});
    if (options.method != Method::Automatic && stepCount(options) > stepLimit(variables))
        fail(Fault::TooManyFixedSteps,
             {formatExact(options.step), formatNumber(stepCount(options)), formatNumber(stepLimit(variables))});
}

Solution solve(const Dynamics& dynamics, std::span<const double> inputs, std::span<const double> initial,
               const SolveOptions& options, const Progress& progress) {
    Solution solution{Trajectory(initial)};
    solution.failure = attempt([&] {
        checkSolveOptions(options, dynamics.size());
        if (options.method == Method::Automatic)
            solveAutomatically(dynamics, inputs, options, progress, solution);
        else
            solveWithFixedStep(dynamics, inputs, options, progress, solution.trajectory);
    });
    return solution;
}

} // namespace epi
