#pragma once

#include "engine/solve/delay_history.h"

namespace epi {

struct Totals;

/// Reads the variables and derived quantities of a solution at any time. Quickest when the times ascend.
class SeriesReader {
public:
    /// `series` has one output per variable, then the derived quantities. All but the inputs must outlive the reader.
    SeriesReader(const Program& series, const Dynamics& dynamics, std::span<const double> inputs,
                 const Trajectory& trajectory, const Totals* totals = nullptr);

    [[nodiscard]] int count() const { return static_cast<int>(evaluator_.program().outputs.size()); }
    [[nodiscard]] const Trajectory& trajectory() const { return trajectory_; }

    /// Before t = 0 a variable reads its history.
    double value(int series, double t) {
        // Most readings are of a variable, in the step of the reading before.
        if (series < std::ssize(pieces_) && inStep(t))
            return withoutUnderflow(pieces_[series].at(thetaOf(t)));
        return valueAfterMoving(series, t);
    }
    /// The first series at one time, as many as `row` holds. Quicker than one by one.
    void values(double t, std::span<double> row) {
        if (row.size() > pieces_.size() || !(inStep(t) || enterNextStep(t))) {
            valuesAfterMoving(t, row);
            return;
        }
        const double theta = thetaOf(t);
        for (std::size_t series = 0; series < row.size(); ++series)
            row[series] = withoutUnderflow(pieces_[series].at(theta));
    }
    double rate(int series, double t);

private:
    /// Flushes values below 1e-300 to zero, because none of their digits would be right.
    static double withoutUnderflow(double value) { return std::abs(value) < 1e-300 ? 0 : value; }
    [[nodiscard]] bool inStep(double t) const { return t >= stepStart_ && t < stepEnd_; }
    [[nodiscard]] double thetaOf(double t) const { return (t - stepStart_) / (stepEnd_ - stepStart_); }
    void enterStep(int step);
    /// Moves on to the next step. Returns false if `t` does not lie in that step either.
    bool enterNextStep(double t);
    double valueAfterMoving(int series, double t);
    void valuesAfterMoving(double t, std::span<double> row);
    void moveTo(double t, int series);
    /// The series' column among the totals, or −1.
    [[nodiscard]] int totalOf(int series) const;
    /// Gives the inputs the values that events have left them with at this time.
    void followEvents(double t);

    const Trajectory& trajectory_;
    const Totals* totals_;
    Evaluator evaluator_;
    DelayHistory past_;
    Evaluator history_;
    std::span<const int> changedInputs_;
    /// The inputs at the start; empty unless events change them.
    std::vector<double> firstInputs_;
    /// How many firings the evaluator's inputs include.
    std::size_t firings_ = 0;
    double t_ = notANumber;
    Trajectory::Place place_;
    bool evaluated_ = false;
    /// The step that was read last, with one piece per variable.
    int step_ = 0;
    double stepStart_ = 0;
    double stepEnd_ = 0;
    std::span<const Quartic> pieces_;
};

} // namespace epi
