#pragma once

#include "core/numeric/shifted_system.h"
#include "core/solve/past.h"

namespace epi {

using State = std::vector<double>;

/// The right-hand side as a stepper sees it: smooth within a step, because switches change only when told to.
///
/// Where both sides of a switch push toward it (a lockdown that starts and ends at the same number of cases),
/// the solution slides along it with the blend of both sides that keeps it there (Filippov).
class System {
public:
    System(const Dynamics& dynamics, std::span<const double> inputs, const Trajectory& trajectory);

    [[nodiscard]] int size() const { return dynamics_.size(); }
    Past& past() { return past_; }
    [[nodiscard]] const Machine& machine() const { return machine_; }

    void rates(double t, std::span<const double> state, std::span<double> result);
    /// At the point of the last rates().
    void jacobian(std::vector<MatrixEntry>& entries);
    void roundingErrors(std::span<double> errors) { machine_.roundingErrors(errors); }

    /// While loose, switches follow every evaluation, as in a textbook's fixed-step scheme.
    void setLoose(bool loose) { loose_ = loose; }
    /// Sets every switch that is not pinned to what it is at this point.
    void updateSwitches(double t, std::span<const double> state);

    [[nodiscard]] std::vector<double> switchValues() const;
    /// Whether a state switch ignores its condition: while sliding, and until the solution is clear of it.
    [[nodiscard]] bool isPinned(int index) const;
    /// Call after updateSwitches at a crossing, with the values from before it. Starts sliding if need be.
    void crossed(double t, std::span<const double> state, const std::vector<double>& before);
    [[nodiscard]] bool sliding() const { return sliding_; }
    /// Whether both sides still push toward the switch.
    bool holdsOn(double t, std::span<const double> state);
    void stopSliding(double t, std::span<const double> state);
    /// Call after each step.
    void releasePins(double t, std::span<const double> state);

private:
    struct Pin {
        int index;
        std::array<double, 2> sides;
    };
    void evaluate(double t, std::span<const double> state, std::span<double> result);
    /// The rates on one side, and how fast they move the condition.
    double evaluateSide(int side, double t, std::span<const double> state);

    const Dynamics& dynamics_;
    Machine machine_;
    Past past_;
    bool loose_ = false;

    std::vector<Pin> pins_;
    bool sliding_ = false;
    /// +1 if the condition rises from side 0 to side 1.
    double direction_ = 0;
    int stepsPinned_ = 0;
    std::array<State, 2> sideRates_;
};

} // namespace epi
