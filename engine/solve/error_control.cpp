#include "engine/solve/error_control.h"

#include <algorithm>

namespace epi {
namespace {

constexpr double smallestError = 1e-302;
/// A variable that underflows is held at this size. From zero it could never regrow, and subnormal numbers are slow.
constexpr double smallestValue = 1e-304;
constexpr std::size_t largestSmallModel = 32;
/// Each step of a larger model, such as a plane, takes so much memory that it must do with fewer.
constexpr std::size_t largestPreciseModel = 2'000;

} // namespace

ErrorControl::ErrorControl(std::span<const double> initial, Accuracy accuracy)
    : accuracy_(accuracy), allowed_(initial.size()), rounding_(initial.size()), underflowed_(initial.size()) {
    setImplicit(false);
    double smallest = 1;
    for (const double value : initial) {
        largest_ = std::max(largest_, std::abs(value));
        if (value != 0)
            smallest = std::min(smallest, std::abs(value));
    }
    // A variable that starts at zero gets an absolute tolerance. If it rises like t⁹, its relative error is the same
    // however small the first step is.
    const double floor = accuracy == Accuracy::Draft ? 1e-2 : initial.size() > largestPreciseModel ? 1e-5 : 1e-9;
    for (const double value : initial)
        floors_.push_back(value == 0 ? smallest * floor : 0);
}

void ErrorControl::setImplicit(bool implicit) {
    implicit_ = implicit;
    // Radau's estimate is two orders below the method, so its true error is far smaller.
    if (allowed_.size() > largestPreciseModel)
        tolerance_ = accuracy_ == Accuracy::Full ? 3e-8 : 1e-3;
    else if (accuracy_ == Accuracy::Full)
        tolerance_ = implicit ? 3e-8 : 1e-10;
    else
        tolerance_ = implicit ? 1e-4 : 2e-6;
}

inline double ErrorControl::allowedFor(double size) const {
    // Large models get a looser tolerance, especially for tiny values. In a long chain of classes some variable is
    // always tiny, and would otherwise set the step for the whole run.
    if (allowed_.size() <= largestSmallModel || accuracy_ == Accuracy::Draft)
        return tolerance_ * size;
    const double looseness = size >= 1e-15 * largest_ ? 30 : size >= 1e-120 * largest_ ? 1e3 : 1e6;
    return std::min(1e-3, tolerance_ * looseness) * size;
}

const State& ErrorControl::allowedAt(const State& state) {
    for (std::size_t i = 0; i < state.size(); ++i)
        allowed_[i] = allowedFor(std::max(std::abs(state[i]), floors_[i])) + smallestError;
    return allowed_;
}

ErrorControl::Verdict ErrorControl::compare(const Trial& trial, double h) const {
    // Implicit steps get only a small allowance for rounding, because stiff variables damp it long
    // before the step ends.
    const double mostRounding = implicit_ ? 1e-13 * largest_ : infinity;
    Verdict verdict;
    for (std::size_t i = 0; i < allowed_.size(); ++i) {
        double allowed = std::max(allowed_[i], allowedFor(std::abs(trial.state[i])));
        if (countsRounding_)
            allowed += std::min(h * rounding_[i], mostRounding);
        const double ratio = std::abs(trial.error[i]) / allowed;
        if (!std::isfinite(ratio + trial.state[i] + trial.rate[i] + trial.piece[i].c[4]))
            return {infinity, static_cast<int>(i)};
        if (ratio > verdict.ratio)
            verdict = {ratio, static_cast<int>(i)};
    }
    return verdict;
}

ErrorControl::Verdict ErrorControl::judge(System& system, const Trial& trial, double h) {
    // Very short steps get no allowance for rounding. Near a pole it would be large enough to accept a step across it.
    if (const Evaluator& evaluator = system.evaluator(); h < 1e-11 * evaluator[evaluator.program().timeRegister()]) {
        countsRounding_ = false;
        return compare(trial, h);
    }
    // Measuring the rounding costs an evaluation, so it starts with a rejected step and lasts while it matters.
    if (!countsRounding_)
        if (const Verdict plain = compare(trial, h); plain.ratio <= 1 || std::isinf(plain.ratio))
            return plain;
    system.roundingErrors(rounding_);
    countsRounding_ = false;
    for (std::size_t i = 0; i < rounding_.size(); ++i)
        countsRounding_ |= h * rounding_[i] > 0.01 * allowed_[i];
    return compare(trial, h);
}

int ErrorControl::accept(State& state) {
    for (std::size_t i = 0; i < state.size(); ++i) {
        const double size = std::abs(state[i]);
        largest_ = std::max(largest_, size);
        if (size > floors_[i])
            floors_[i] = 0;
        // After an underflow, a variable that is fed by another skips these sizes, but one that grows by itself passes
        // through them. Its timing is then wrong, because it was held at smallestValue.
        if (underflowed_[i] != 0 && size > 1e-270 && size < 1e-240)
            return static_cast<int>(i);
        if (size > 1e-240)
            underflowed_[i] = 0;
        else if (underflowed_[i] == 0 && size < underflowLevel && size > 0 && floors_[i] == 0)
            underflowed_[i] = std::copysign(1.0, state[i]);
        if (underflowed_[i] != 0 && size < smallestValue)
            state[i] = underflowed_[i] * smallestValue;
    }
    return -1;
}

bool ErrorControl::relax(const State& state) {
    const double floor = 1e-6 * (largest_ > 0 ? largest_ : 1);
    bool changed = false;
    for (std::size_t i = 0; i < state.size(); ++i)
        if (std::abs(state[i]) < 1e-6 * floor && floors_[i] < floor) {
            floors_[i] = floor;
            changed = true;
        }
    return changed;
}

} // namespace epi
