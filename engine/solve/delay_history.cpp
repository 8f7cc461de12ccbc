#include "engine/solve/delay_history.h"

#include <algorithm>

namespace epi {

void DelayHistory::beginStep(double length) {
    stepLength_ = length;
    assumed_.clear();
}

bool DelayHistory::before(double jump, double t, double delay) const {
    const double echo = jump + delay;
    const bool stepEndsAtJump = stepLength_ > 0 && trajectory_.end() < echo && t <= echo;
    return t < echo || stepEndsAtJump;
}

bool DelayHistory::inHistory(double t, double delay) const {
    return before(0, t, delay);
}

double DelayHistory::valueFor(const Evaluator& evaluator, const Program::DelayLoad& load) {
    const double t = evaluator[evaluator.program().timeRegister()];
    const double delay = evaluator[load.delay];
    if (delay == 0)
        return evaluator[load.variable];
    if (!(delay > 0))
        return notANumber;
    double then = t - delay;
    if (inHistory(t, delay)) {
        history_.evaluate(then, {});
        return history_.output(load.variable);
    }
    // Rounding must not take the time across a jump. Only the jumps on either side of it can matter.
    const std::span<const double> jumps = trajectory_.jumps();
    const auto after = static_cast<std::size_t>(std::ranges::upper_bound(jumps, then) - jumps.begin());
    const std::size_t first = std::max<std::size_t>(after, 2) - 2;
    for (const double jump : jumps.subspan(first, std::min<std::size_t>(4, jumps.size() - first)))
        then = before(jump, t, delay) ? std::min(then, std::nextafter(jump, 0.0)) : std::max(then, jump);
    const double end = trajectory_.end();
    if (then > end && !assumed_.empty())
        return assumed_[load.variable].at((then - end) / stepLength_);
    const Trajectory::Place place = trajectory_.locate(then, hint_);
    hint_ = place.step;
    const double known = trajectory_.value(place, load.variable);
    return then > end ? std::lerp(known, evaluator[load.variable], (then - end) / (t - end)) : known;
}

double DelayHistory::rateFor(const Evaluator& evaluator, const Program::DelayLoad& load) {
    const double t = evaluator[evaluator.program().timeRegister()];
    const double delay = evaluator[load.delay];
    if (!inHistory(t, delay))
        return trajectory_.rate(trajectory_.locate(t - delay, hint_), load.variable);
    history_.evaluate(t - delay, {});
    for (const auto& [source, slope] : history_.gradient(history_.program().outputs[load.variable]))
        if (source == history_.program().timeRegister())
            return slope;
    return 0;
}

} // namespace epi
