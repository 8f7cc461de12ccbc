#pragma once

#include "core/solve/past.h"

namespace epi {

/// Reads the variables and derived quantities of a solution at any time. Quickest when the times ascend.
class SeriesReader {
public:
    /// `series` has one output per variable, then the derived quantities. All but the inputs must outlive the reader.
    SeriesReader(const Program& series, const Dynamics& dynamics, std::span<const double> inputs,
                 const Trajectory& trajectory)
        : trajectory_(trajectory), machine_(series, inputs), past_(dynamics, inputs, trajectory),
          history_(dynamics.history, inputs) {}

    [[nodiscard]] int count() const { return static_cast<int>(machine_.program().outputs.size()); }
    [[nodiscard]] const Trajectory& trajectory() const { return trajectory_; }

    /// Before t = 0 a variable reads its history.
    double value(int series, double t);
    double rate(int series, double t);

private:
    void moveTo(double t, int series);

    const Trajectory& trajectory_;
    Machine machine_;
    Past past_;
    Machine history_;
    double t_ = notANumber;
    Trajectory::Place place_;
    bool evaluated_ = false;
};

} // namespace epi
