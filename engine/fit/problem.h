#pragma once

#include "engine/fit/count_likelihood.h"
#include "engine/fit/fit.h"

namespace epi {

/// One coordinate per free value.
using Guess = std::vector<double>;

/// A free value is searched in the coordinate u, where value = origin + scale·sinh(u). Over most of its range u is
/// logarithmic, so a step means the same for a rate as for a population. Unlike a logarithm, it can reach a bound at
/// the origin, or cross zero if there is no bound.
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
    /// There is no value unless the reported share is free.
    [[nodiscard]] std::optional<double> freeShareAt(const Guess& guess) const;
    /// NaN if the values are invalid. The model must have a Transmission.
    [[nodiscard]] Threshold thresholdAt(const Guess& guess) const;

    /// The rows up to `last` as counts. A class that is empty at t = 0 says nothing about the free values, so that row
    /// is given as 0 counted.
    [[nodiscard]] CountedRows countedRows(const std::vector<std::vector<double>>& curves, double last = infinity) const;

    struct Row {
        std::size_t observation;
        std::size_t index;
    };

    const FitRequest& request;
    ModelPtr solved;
    std::vector<FreeValue> free;
    /// The place of the reported share among them, or −1.
    int freeShare = -1;
    std::vector<Setting> held;
    /// The reported share that the request gives.
    double givenShare = 1;
    /// Per observation.
    std::vector<int> series;
    /// The rows that are compared.
    std::vector<Row> rows;
    double until = 0;
    /// That of the request, except while a negative binomial fit is searched for as a Poisson one.
    CountNoise counts = CountNoise::None;
    /// Residuals are divided by this, so that no tolerance depends on the data's unit.
    double unit = 1;
    /// The user's values and the model's own, both moved off their bounds.
    Guess start;
    Guess preset;
    /// A solve that needs more steps than this is abandoned, because its guess is probably far off.
    int mostSteps = 0;

private:
    explicit FitProblem(const FitRequest& given);
    Status readFreeValues();
    Status readObservations();
    void makePresetPlausible();
};

/// Solves a problem's model for one task, within that task's share of the work budget. Fixed shares, unlike a common
/// pool, keep the result the same on any number of threads.
class FitSolver {
public:
    FitSolver(const FitProblem& problem, double shareOfWork, const Progress& progress);

    [[nodiscard]] const FitProblem& problem() const { return problem_; }
    /// Whether its share of the work is used up, or the fit was cancelled. It then solves nothing more.
    [[nodiscard]] bool spent() const { return work_ <= 0 || stop_.stopRequested(); }
    /// The number of steps that the last solution took.
    [[nodiscard]] int steps() const { return steps_; }

    /// Solves the model and passes the solution to `use`. Returns false if the values are invalid, the solution ends
    /// early, or the budget is spent.
    bool read(const Guess& guess, double until, const std::function<void(SeriesReader&)>& use);
    /// Per observation and row, from a solution that `read` passes on.
    [[nodiscard]] std::vector<std::vector<double>> fittedFrom(SeriesReader& reader, const Guess& guess) const;
    /// Per observation and row; empty if there is no solution.
    std::vector<std::vector<double>> fitted(const Guess& guess, double until = infinity);
    /// One per row of the problem, 0 after `until`, and one more for negative binomial counts. It is empty if there is
    /// no solution.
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
