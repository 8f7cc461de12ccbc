#pragma once

#include "engine/analysis/epidemic.h"
#include "engine/analysis/extremes.h"
#include "engine/scenario/scenario.h"

namespace epi {

/// A scenario, solved. Immutable once made, so the worker hands it to the window without a copy.
struct Result {
    Scenario scenario;
    /// The scenario's model with its interventions.
    ModelPtr solvedModel;
    Accuracy accuracy = Accuracy::Full;
    std::vector<double> inputs;
    /// One per quantity.
    std::vector<double> constants;
    Solution solution;
    std::shared_ptr<const Totals> totals;
    /// One per series.
    std::vector<Extremes> extremes;
    std::optional<EpidemicFigures> epidemic;
    /// In an epidemic, those of all the infectious classes together.
    Extremes infectious;
    /// One per formula of the presentation.
    std::vector<double> formulas;

    [[nodiscard]] const Model& model() const { return solvedModel ? *solvedModel : *scenario.model; }
    [[nodiscard]] const Trajectory& trajectory() const { return solution.trajectory; }
    [[nodiscard]] SeriesReader reader() const {
        return {model().seriesProgram, model().dynamics, inputs, trajectory(), totals.get()};
    }
    /// NaN for a formula that the model does not have.
    [[nodiscard]] double formula(int index) const { return index < 0 ? notANumber : formulas[index]; }
};

using ResultPtr = std::shared_ptr<const Result>;

/// A solution that ends early is still a result. A checked scenario fails only if cancelled.
Expected<ResultPtr> run(const Scenario& scenario, Accuracy accuracy = Accuracy::Full, const Progress& progress = {});

} // namespace epi
