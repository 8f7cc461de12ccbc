#pragma once

#include "engine/evaluate/grouped_code.h"
#include "engine/numeric/shifted_system.h"
#include "engine/solve/delay_history.h"

#include <utility>

namespace epi {

using State = std::vector<double>;

/// A loop over the indices of `values`, written out at compile time if their number is known then.
template <std::size_t Size, class Action>
void forIndices(std::span<double, Size> values, const Action& action) {
    if constexpr (Size == std::dynamic_extent) {
        for (std::size_t i = 0; i < values.size(); ++i)
            action(i);
    } else {
        [&]<std::size_t... Index>(std::index_sequence<Index...>) {
            (action(Index), ...);
        }(std::make_index_sequence<Size>());
    }
}

/// The right-hand side as a stepper sees it: smooth within a step, because switches change only when told to.
///
/// Where both sides of a switch push toward it (a lockdown that starts and ends at the same number of cases),
/// the solution slides along it with the blend of both sides that keeps it there (Filippov).
class System {
public:
    System(const Dynamics& dynamics, std::span<const double> inputs, const Trajectory& trajectory);

    [[nodiscard]] int size() const { return dynamics_.size(); }
    DelayHistory& past() { return past_; }
    [[nodiscard]] const Evaluator& evaluator() const { return evaluator_; }

    void setInputs(std::span<const double> inputs) { evaluator_.setInputs(inputs); }
    void rates(double t, std::span<const double> state, std::span<double> result);
    /// For a stepper's inner loop, which saves a copy by writing the state here and then calling ratesInPlace.
    template <std::size_t Size>
    std::span<double, Size> stateInPlace() {
        return std::span<double, Size>(&evaluator_[0], size());
    }
    template <std::size_t Size>
    void ratesInPlace(double t, std::span<double, Size> result) {
        if (!arithmetic_) {
            rates(t, stateInPlace<Size>(), result);
            return;
        }
        evaluator_[static_cast<int>(result.size())] = t;
        if (Size == std::dynamic_extent && grouped_)
            grouped_->run(&evaluator_[0]);
        else
            evaluator_.runArithmetic();
        takeRates(result);
    }
    /// The Jacobian at the time and state of the last call of rates().
    void jacobian(std::vector<MatrixEntry>& entries);
    void roundingErrors(std::span<double> errors) { evaluator_.roundingErrors(errors); }

    /// Returns and clears the first variable whose rate was not finite since the last call, or −1. Only the first is
    /// kept, because a NaN spreads to the others.
    int takeUndefined() { return std::exchange(undefined_, -1); }

    /// While `loose`, switches are not held but recomputed at every evaluation, as in a textbook's fixed-step scheme.
    void setLoose(bool loose) { loose_ = loose; }
    /// Sets every switch that is not pinned to what it is at this point.
    void updateSwitches(double t, std::span<const double> state);

    [[nodiscard]] std::vector<double> switchValues() const;
    /// Whether a state switch ignores its condition. It does so while the solution slides along it, and briefly after.
    [[nodiscard]] bool isPinned(int index) const;
    /// Call after updateSwitches at a crossing, with the values from before it. Starts sliding if need be.
    void crossed(double t, std::span<const double> state, const std::vector<double>& before);
    [[nodiscard]] bool sliding() const { return !sliding_.empty(); }
    /// Whether both sides still push toward every switch that the solution slides along.
    bool holdsOn(double t, std::span<const double> state);
    /// Stops sliding along each switch that no longer attracts the solution from both sides.
    void stopSliding(double t, std::span<const double> state);
    /// Call when the state has jumped away from the switches that it was on.
    void dropPins() {
        sliding_.clear();
        leaving_.clear();
    }
    /// Call after each step. Unpins the switches that the solution has moved clear of.
    void releasePins(double t, std::span<const double> state);

private:
    struct Pin {
        int index;
        std::array<double, 2> sides;
    };
    /// The switches that change together, as the two of sign(x) do.
    struct Surface {
        std::vector<Pin> pins;
        /// +1 if the condition rises from side 0 to side 1.
        double direction = 0;
        /// How fast each side moves the condition in that direction, as of the last blend.
        std::array<double, 2> drifts{};
        int stepsPinned = 0;

        [[nodiscard]] bool attracts() const { return drifts[0] > 0 && drifts[1] < 0; }
    };
    void evaluate(double t, std::span<const double> state, std::span<double> result);
    template <std::size_t Size>
    void takeRates(std::span<double, Size> result) {
        double total = 0;
        forIndices(result, [&](std::size_t i) { total += result[i] = evaluator_.output(i); });
        if (!std::isfinite(total))
            noteUndefined();
    }
    void noteUndefined();
    /// The rates that keep the solution on every surface that it slides along.
    void blend(double t, std::span<const double> state, std::span<double> result);
    void setSide(const Surface& surface, int side);
    /// The gradient of a switch's condition with respect to the variables and the time.
    std::vector<Evaluator::Slope> normalOf(int index);
    bool liesOn(const Surface& surface, int index);
    /// Adds the switches that lie on the same surface but have not changed yet, with their values beyond it. Exactly at
    /// x = 0, for example, x > 0 has changed and x < 0 has not.
    Surface withPendingSwitches(Surface surface);

    const Dynamics& dynamics_;
    Evaluator evaluator_;
    DelayHistory past_;
    /// The rates have no function, switch or delay.
    bool arithmetic_;
    std::optional<GroupedCode> grouped_;
    bool loose_ = false;
    int undefined_ = -1;

    std::vector<Surface> sliding_;
    /// Surfaces that the solution has left, and is not yet clear of.
    std::vector<Surface> leaving_;
};

} // namespace epi
