#pragma once

#include "engine/solve/solve_options.h"
#include "engine/solve/stepper.h"

namespace epi {

/// Decides what error a step may have. It is relative to each variable however small, with three exceptions:
/// a variable that has yet to rise from zero, a rate that is lost in rounding, and the end of a double's range.
class ErrorControl {
public:
    ErrorControl(std::span<const double> initial, Accuracy accuracy);

    void setImplicit(bool implicit);
    const State& allowedAt(const State& state);

    struct Verdict {
        /// Error over allowed error; infinite if the trial is not finite.
        double ratio = 0;
        int worst = 0;
    };
    /// The system must last have been evaluated at the trial's end.
    Verdict judge(System& system, const Trial& trial, double h);

    /// Call with each accepted state. Holds a variable that leaves the range of a double at the edge of that range,
    /// and returns one that is coming back from there, or −1.
    int accept(State& state);

    /// When steps have become too small: counts all small variables as rising from zero. False if that is nothing new.
    bool relax(const State& state);

private:
    [[nodiscard]] double allowedFor(double size) const;
    [[nodiscard]] Verdict compare(const Trial& trial, double h) const;

    Accuracy accuracy_;
    double tolerance_ = 0;
    bool implicit_ = false;
    double largest_ = 0;
    State floors_;
    State allowed_;
    State rounding_;
    bool countsRounding_ = false;
    /// Per variable: the sign with which it fell below underflowLevel, or 0.
    State underflowed_;
};

} // namespace epi
