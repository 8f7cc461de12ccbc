#pragma once

#include "core/scenario/phase_axes.h"
#include "core/scenario/result.h"
#include "ui/plots/figure.h"

namespace epi {

/// A result as the plots read it: in the view's units, with its colours and titles.
class PlottedRun {
public:
    PlottedRun(ResultPtr run, View chosenView);

    using Reading = std::function<double(double t)>;
    /// It keeps the result alive.
    [[nodiscard]] Reading reading(PhaseAxis what) const;
    /// From a series' own unit to that of the plots.
    [[nodiscard]] double factor(int series) const;
    [[nodiscard]] bool inPercent(int series) const { return percent_ && !model.seriesAt(series).look.rightAxis; }
    [[nodiscard]] Range extent(PhaseAxis what, bool logarithmic) const;
    [[nodiscard]] Stroke stroke(int series) const;
    /// A curve over the whole run, yet without its function.
    [[nodiscard]] Curve curve() const;
    /// The series that are switched on.
    [[nodiscard]] std::vector<int> shownSeries() const;

    [[nodiscard]] Axis timeAxis() const;
    /// Yet without an extent.
    [[nodiscard]] Axis amountAxis() const;
    [[nodiscard]] Rule rule(const Presentation::Line& line, bool vertical) const;
    /// Tells this model's axes from another's, and stays the same through an edit.
    [[nodiscard]] std::string identity(const std::string& what) const {
        return model.presentation.title.en + "/" + what;
    }

    const ResultPtr result;
    const Model& model;
    const View view;

private:
    std::shared_ptr<SeriesReader> reader_;
    bool percent_;
};

Figure mapFigure(const PlottedRun& run);
Figure profileFigure(const PlottedRun& run, double t);

} // namespace epi
