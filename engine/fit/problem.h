#pragma once

#include "engine/fit/fit.h"

namespace epi {

/// One coordinate per free value.
using Guess = std::vector<double>;

/// A free value as origin + scale·sinh(u). That is a logarithm over most of its range, so that a step in u means the
/// same for a rate and for a population, yet it reaches a bound at the origin and crosses zero where there is none.
struct FreeValue {
    std::string name;
    Bounds valid;
    double origin = 0;
    double scale = 1;
    /// A usual distance from the origin.
    double size = 1;
    /// The range of u.
    double low = 0;
    double high = 0;

    [[nodiscard]] double valueAt(double u) const;
    [[nodiscard]] double coordinateOf(double value) const;
};

/// A request whose names and data are checked, ready to be solved many times. Threads share it.
struct FitProblem {
    /// The request must outlive this. Fails if its names or data are unusable.
    static Expected<FitProblem> of(const FitRequest& request);

    [[nodiscard]] int size() const { return static_cast<int>(free.size()); }
    [[nodiscard]] const Model& model() const { return *request.scenario.model; }
    /// Fails if the values are invalid.
    Expected<Values> valuesAt(const Guess& guess) const;
    /// NaN if the values are invalid. The model must have a Transmission.
    [[nodiscard]] Threshold thresholdAt(const Guess& guess) const;

    struct Row {
        std::size_t observation;
        std::size_t index;
    };

    const FitRequest& request;
    ModelPtr solved;
    std::vector<FreeValue> free;
    std::vector<Setting> held;
    /// Per observation.
    std::vector<int> series;
    /// Those that are compared.
    std::vector<Row> rows;
    double until = 0;
    /// Residuals are divided by this, so that no tolerance depends on the data's unit.
    double unit = 1;
    /// The user's values and the model's own, both moved off their bounds.
    Guess start;
    Guess preset;
    /// A guess that needs more steps is taken for a wild one.
    int mostSteps = 0;

private:
    explicit FitProblem(const FitRequest& given);
    Status readFreeValues();
    Status readObservations();
};

/// Solves a problem's model for one task, within that task's share of the work. Shares, unlike a common pool, keep
/// the result the same on any number of threads.
class FitSolver {
public:
    FitSolver(const FitProblem& problem, double shareOfWork, const Progress& progress);

    [[nodiscard]] const FitProblem& problem() const { return problem_; }
    /// Whether its share of the work is used up, or the fit was cancelled. It then solves nothing more.
    [[nodiscard]] bool spent() const { return work_ <= 0 || stop_.stopRequested(); }
    /// Those of the last solution.
    [[nodiscard]] int steps() const { return steps_; }

    /// Hands the solution to `use`. False if the values are invalid, it ends early, or the work is spent.
    bool read(const Guess& guess, double until, const std::function<void(SeriesReader&)>& use);
    /// Per observation and row; empty if there is no solution.
    std::vector<std::vector<double>> fitted(const Guess& guess, double until = infinity);
    /// One per row of the problem, 0 after `until`; empty if there is no solution.
    std::vector<double> residuals(const Guess& guess, double until = infinity);
    [[nodiscard]] std::vector<double> residualsFrom(const std::vector<std::vector<double>>& curves,
                                                    double until = infinity) const;

private:
    const FitProblem& problem_;
    StopToken stop_;
    double work_;
    int steps_ = 0;
};

/// Infinite for no residuals, which stands for no solution.
double sumOfSquares(std::span<const double> residuals);

} // namespace epi
