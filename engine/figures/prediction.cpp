#include "engine/figures/prediction.h"

#include "engine/base/language.h"
#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/colour/colour_scheme.h"
#include "engine/figures/overlays.h"
#include "engine/model/symbols.h"
#include "engine/report/report.h"

#include <numeric>

namespace epi {
namespace {

/// The next power of ten, or three times one, above a size.
double coarseBound(double size) {
    const double power = std::pow(10, std::floor(std::log10(size)));
    return size <= 3 * power ? 3 * power : 10 * power;
}

/// The whole population if one of the series is a class of it or the sum of the infectious, and otherwise NaN. It is
/// NaN too where a disease stays, because the infected are then too few to be seen beside everybody.
double populationFor(const PlottedRun& run, std::span<const PhaseAxis> shown) {
    const Model& model = run.model;
    const bool ofClasses = std::ranges::any_of(shown, [&](PhaseAxis what) {
        return what.kind == PhaseAxis::Kind::Value &&
               (what.series < model.variableCount() || what.series == infectiousSeries(model));
    });
    if (!ofClasses || (model.transmission && !model.transmission->runsOut))
        return notANumber;
    const std::vector<double> start = initialStateOf(model, run.result->constants);
    return run.factor(shown[0].series) * (model.transmission ? std::accumulate(start.begin(), start.end(), 0.0)
                                                             : run.result->formula(model.presentation.total));
}

} // namespace

int sketchedSeries(const Model& model, const View& view) {
    const auto suits = [&](int series) {
        return view.shows(model.seriesAt(series)) && !model.seriesAt(series).look.rightAxis;
    };
    if (suits(mainSeries(model)))
        return mainSeries(model);
    for (int series = 0; series < model.seriesCount(); ++series)
        if (suits(series))
            return series;
    return -1;
}

void drawOnSketch(std::vector<Point>& sketch, Point from, Point to) {
    std::erase_if(sketch,
                  [&](Point point) { return point.x >= std::min(from.x, to.x) && point.x <= std::max(from.x, to.x); });
    for (const Point point : {to, from}) {
        const auto place = std::ranges::lower_bound(sketch, point.x, {}, &Point::x);
        if (place == sketch.end() || place->x != point.x)
            sketch.insert(place, point);
    }
    // A sketch that has become too fine loses every second point.
    if (sketch.size() > limits::sketchPoints)
        std::erase_if(sketch, [index = 0](Point /*point*/) mutable { return index++ % 2 == 1; });
}

void blindAxis(const PlottedRun& run, std::span<const PhaseAxis> shown, Axis& axis) {
    if (!run.scene.hidesFuture() || shown.empty())
        return;
    axis.identity += " hidden";
    const Range known = axis.extent;
    const double population = populationFor(run, shown);
    const double size = std::max(std::abs(known.low), std::abs(known.high));
    if (known.empty() || size == 0)
        return;
    const bool ofPeople = size <= 1.2 * population;
    const double top = ofPeople ? population : coarseBound(size);
    axis.extent = {known.low < -1e-6 * top ? -top : 0, top};
    if (!axis.logarithmic)
        return;
    axis.extent.low = 1e-3 * top;
    for (const PhaseAxis what : shown)
        if (const double first = run.reading(what)(0); first > 0)
            axis.extent.include(first / 10);
}

void addSketch(const PlottedRun& run, Figure& figure) {
    const int series = sketchedSeries(run.model, run.view);
    if (series < 0)
        return;
    Polyline line = run.view.sketch;
    for (Point& point : line) {
        point.y *= run.factor(series);
        if (point.y > 0 && !run.scene.hidesFuture())
            figure.y.extent.include(point.y);
    }
    if (line.size() == 1)
        figure.marks.push_back({line[0], Mark::Shape::Dot, colourScheme().muted, 3.5});
    if (line.size() > 1)
        figure.curves.insert(figure.curves.begin(),
                             curveThrough(std::move(line), {LineRole::Secondary, paled(colourScheme().ink, 0.55), 4.5},
                                          translate("Prediction", "your prediction")));
    if (!run.scene.hidesFuture())
        return;
    // Within a period, a drag draws too. Its edges can still be moved.
    figure.dragTargets.insert(std::ranges::find(figure.dragTargets, DragTarget::Kind::WholePeriod, &DragTarget::kind),
                              {DragTarget::Kind::Sketch});
}

void addSketchNote(const PlottedRun& run, Paragraphs& notes) {
    const int series = sketchedSeries(run.model, run.view);
    if (series < 0 || run.view.sketch.size() < 2 || run.scene.hidesFuture() || run.model.presentation.space)
        return;
    const Point guess = std::ranges::max(run.view.sketch, {}, &Point::y);
    const Extremes& truth = run.result->extremes[series];
    const auto pointText = [&](double value, double t) {
        return formatNumber(run.factor(series) * value) + (run.inPercent(series) ? " %" : "") + " (" +
               momentText(run.model, t) + ")";
    };
    notes.push_back({phrase(translate("Prediction", "The peak of %1: you drew %2, and the model gives %3."),
                            {symbolText(run.model, run.model.seriesAt(series).name), pointText(guess.y, guess.x),
                             pointText(truth.peak, truth.peakTime)})});
}

} // namespace epi
