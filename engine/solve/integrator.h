#pragma once

#include "engine/solve/error_control.h"
#include "engine/solve/event_runner.h"
#include "engine/solve/simulation.h"

#include <set>

namespace epi {

/// The automatic method: Dormand-Prince until the equations prove stiff, then Radau. Stops at every switch
/// and event.
class Integrator final : public Simulation {
public:
    /// Extends `trajectory`, which holds only the initial state so far.
    Integrator(const Dynamics& dynamics, std::span<const double> inputs, Trajectory& trajectory, Accuracy accuracy);

    Status step(double until) override;
    [[nodiscard]] double time() const override { return now_.t; }
    [[nodiscard]] const State& state() const override { return now_.state; }
    [[nodiscard]] bool isStiff() const override { return radau_ != nullptr; }

    [[nodiscard]] const StepStart& now() const { return now_; }
    /// Whether a switch that depends on time alone changes between now and `until`.
    bool switchAhead(double until) { return !timeSwitches_.empty() && timeSwitches_.inTime(now_.t, until); }
    [[nodiscard]] bool jumpAhead() const { return !jumps_.empty(); }

private:
    /// Makes the jumps and events that are due; false if there are none.
    Expected<bool> jump();
    void restart();
    [[nodiscard]] double firstStep(double until) const;
    /// The end of the next attempt, and whether the equations change there.
    std::pair<double, bool> chooseEnd(double until);
    ErrorControl::Verdict attempt(double end);
    bool attemptWithShortDelays(double end, const State& allowed);
    Stepper& stepper() { return radau_ && !system_.sliding() ? *radau_ : *dormandPrince_; }
    Status commit(double end, bool atBreak);
    std::optional<double> firstStateEvent(double end);
    void noteStiffness(double h, double until);
    void addDelayBreaks(double origin, int depth);
    /// Why no step can be taken.
    [[nodiscard]] Failure diagnose(const ErrorControl::Verdict& verdict) const;

    const Dynamics& dynamics_;
    Trajectory& trajectory_;
    System system_;
    SwitchFinder timeSwitches_;
    SwitchFinder stateSwitches_;
    EventRunner events_;
    ErrorControl control_;
    std::unique_ptr<Stepper> dormandPrince_;
    std::unique_ptr<Stepper> radau_;

    Accuracy accuracy_;
    /// The jumps that are yet to come.
    std::span<const Jump> jumps_;
    StepStart now_;
    Trial trial_;
    /// Whether the events at t = 0 went well.
    Status started_;
    double h_ = 0;
    int stiffSteps_ = 0;
    int idleEvents_ = 0;
    /// The distinct positive delays, in ascending order.
    std::vector<double> delays_;
    /// Future times at which a delay propagates an earlier discontinuity. Steps end exactly there.
    std::set<double> breaks_;
};

} // namespace epi
