#pragma once

#include "engine/evaluate/evaluator.h"
#include "engine/model/dynamics.h"
#include "engine/solve/trajectory.h"

namespace epi {

/// Answers x(t − τ): from the history before t = 0, from the solution so far, or from the step under way.
class DelayHistory {
public:
    DelayHistory(const Dynamics& dynamics, std::span<const double> inputs, const Trajectory& trajectory)
        : history_(dynamics.history, inputs), trajectory_(trajectory) {}

    /// Sets the delayed values of a machine that holds a time and a state.
    void fill(Evaluator& evaluator) {
        for (const Program::DelayLoad& load : evaluator.program().delays)
            evaluator[load.target] = valueFor(evaluator, load);
    }

    /// How fast a delayed value changes at the machine's time.
    double rateFor(const Evaluator& evaluator, const Program::DelayLoad& load);

    /// Declares the step that starts at the solution's end. The history may jump at t = 0, so within a step
    /// every stage reads the same side of that jump.
    void beginStep(double length);
    /// An estimate of that step, for delays shorter than it. Without one, a straight line to the current state serves.
    void assume(std::span<const Quartic> piece) { assumed_.assign(piece.begin(), piece.end()); }

private:
    double valueFor(const Evaluator& evaluator, const Program::DelayLoad& load);
    [[nodiscard]] bool inHistory(double t, double delay) const;
    /// Whether a jump has yet to come back through the delay.
    [[nodiscard]] bool before(double jump, double t, double delay) const;

    Evaluator history_;
    const Trajectory& trajectory_;
    double stepLength_ = 0;
    std::vector<Quartic> assumed_;
    int hint_ = 0;
};

} // namespace epi
