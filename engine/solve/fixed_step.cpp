#include "engine/solve/fixed_step.h"

#include "engine/base/number_text.h"
#include "engine/solve/event_runner.h"
#include "engine/solve/stepper.h"

#include <boost/numeric/odeint/stepper/euler.hpp>
#include <boost/numeric/odeint/stepper/runge_kutta4_classic.hpp>

#include <algorithm>

namespace epi {
namespace {

/// The interpolant of one step: a straight line for Euler's method, and otherwise the cubic Hermite polynomial.
Quartic fixedStepPiece(Method method, double from, double to, double first, double last) {
    const double change = to - from;
    if (method == Method::Euler)
        return {{from, change}};
    return {{from, first, 3 * change - 2 * first - last, first + last - 2 * change}};
}

class FixedStepRun final : public Simulation {
public:
    FixedStepRun(const Dynamics& dynamics, std::span<const double> inputs, const SolveOptions& options,
                 Trajectory& trajectory)
        : dynamics_(dynamics), options_(options), trajectory_(trajectory), system_(dynamics, inputs, trajectory),
          now_{0, trajectory.stateAt(0), State(dynamics.size())}, next_(dynamics.size()),
          events_(dynamics, inputs, trajectory.initial(), system_.past()), jumps_(dynamics.jumps),
          count_(fixedStepCount(options)) {
        system_.setLoose(true);
        started_ = jump();
        system_.rates(0, now_.state, now_.rate);
    }

    Status step(double until) override {
        if (!started_)
            return started_;
        // A jump or an event splits its step in two; the later steps stay on their grid.
        const double grid = gridIndex_ == count_ ? options_.until : gridIndex_ * options_.step;
        double end = std::min({grid, until, jumps_.empty() ? infinity : jumps_[0].time});
        const double h = end - now_.t;
        const auto rates = [&](const State& state, State& rate, double t) { system_.rates(t, state, rate); };
        if (options_.method == Method::Euler)
            euler_.do_step(rates, now_.state, now_.rate, now_.t, next_.state, h);
        else
            rungeKutta_.do_step(rates, now_.state, now_.rate, now_.t, next_.state, h);
        rates(next_.state, next_.rate, end);
        for (int i = 0; i < dynamics_.size(); ++i) {
            next_.piece[i] =
                fixedStepPiece(options_.method, now_.state[i], next_.state[i], h * now_.rate[i], h * next_.rate[i]);
            if (!std::isfinite(next_.piece[i].at(1)))
                return breakdownOf(i);
        }
        if (const std::optional<double> change = events_.firstChangeIn(now_.t, end, next_.piece)) {
            end = *change;
            for (int i = 0; i < dynamics_.size(); ++i) {
                next_.state[i] = next_.piece[i].at((end - now_.t) / h);
                next_.piece[i] = next_.piece[i].part(0, (end - now_.t) / h);
            }
            rates(next_.state, next_.rate, end);
        }
        gridIndex_ += end == grid ? 1 : 0;
        trajectory_.append(end, next_.piece);
        now_.t = end;
        now_.state.swap(next_.state);
        now_.rate.swap(next_.rate);
        return jump();
    }

    [[nodiscard]] double time() const override { return now_.t; }
    [[nodiscard]] const State& state() const override { return now_.state; }

private:
    /// Makes the jumps and events that are due.
    Status jump() {
        const bool moves = !jumps_.empty() && jumps_[0].time <= now_.t;
        jumps_ = makeJumps(jumps_, now_.t, now_.state);
        ASSIGN_OR_RETURN(const bool fired, events_.fire(now_.t, now_.state, &trajectory_));
        if (fired)
            system_.setInputs(events_.inputs());
        if ((moves || fired) && now_.t > 0) {
            trajectory_.markJump();
            system_.rates(now_.t, now_.state, now_.rate);
        }
        return {};
    }

    Failure breakdownOf(int variable) {
        const bool overflow = std::ranges::any_of(now_.state, [](double value) { return std::abs(value) > 1e10; });
        const int undefined = system_.takeUndefined();
        return {overflow ? Fault::BlowUp : Fault::Undefined,
                {dynamics_.names[undefined < 0 ? variable : undefined], formatNumber(now_.t, 6)}};
    }

    const Dynamics& dynamics_;
    SolveOptions options_;
    Trajectory& trajectory_;
    System system_;
    boost::numeric::odeint::euler<State> euler_;
    boost::numeric::odeint::runge_kutta4_classic<State> rungeKutta_;
    StepStart now_;
    Trial next_;
    EventRunner events_;
    /// Whether the events at t = 0 went well.
    Status started_;
    /// The jumps that are yet to come.
    std::span<const Jump> jumps_;
    double count_;
    /// The point of the grid that the next step heads for, from 1 to `count_`.
    int gridIndex_ = 1;
};

} // namespace

double fixedStepCount(const SolveOptions& options) {
    return std::max(1.0, std::ceil(options.until / options.step * (1 - 1e-12)));
}

std::unique_ptr<Simulation> startWithFixedStep(const Dynamics& dynamics, std::span<const double> inputs,
                                               const SolveOptions& options, Trajectory& trajectory) {
    return std::make_unique<FixedStepRun>(dynamics, inputs, options, trajectory);
}

} // namespace epi
