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

    /// Sets the evaluator's delayed values. Its time and state must be loaded already.
    void fill(Evaluator& evaluator) {
        for (const Program::DelayLoad& load : evaluator.program().delays)
            evaluator[load.target] = valueFor(evaluator, load);
    }

    /// The time derivative of a delayed value, at the evaluator's time.
    double rateFor(const Evaluator& evaluator, const Program::DelayLoad& load);

    /// Declares the step that starts at the solution's end. The history may jump at t = 0, so within a step
    /// every stage reads the same side of that jump.
    void beginStep(double length);
    /// Sets an estimate of the current step, which delays shorter than the step read. Without one, they interpolate
    /// linearly to the current state.
    void assume(std::span<const Quartic> piece) { assumed_.assign(piece.begin(), piece.end()); }

private:
    double valueFor(const Evaluator& evaluator, const Program::DelayLoad& load);
    [[nodiscard]] bool inHistory(double t, double delay) const;
    /// Whether the delayed time t − `delay` lies before the time `jump`. A step that ends exactly at jump + delay
    /// counts as before it throughout.
    [[nodiscard]] bool before(double jump, double t, double delay) const;

    Evaluator history_;
    const Trajectory& trajectory_;
    double stepLength_ = 0;
    std::vector<Quartic> assumed_;
    int hint_ = 0;
};

} // namespace epi
