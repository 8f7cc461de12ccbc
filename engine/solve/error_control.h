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

    /// Call with each accepted state. A variable that underflows is held at a tiny value instead of reaching zero.
    /// Returns the index of a variable that is growing back from there, which cannot be trusted, or −1.
    int accept(State& state);

    /// Call when the step has become too small. Gives every tiny variable an absolute tolerance, as if it were rising
    /// from zero. Returns false if that changes nothing.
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
