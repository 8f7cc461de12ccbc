#include "engine/figures/cobweb.h"

#include "engine/base/language.h"
#include "engine/base/number_text.h"
#include "engine/colour/colour_scheme.h"
#include "engine/text/typeset.h"

namespace epi {
namespace {

/// More would only blacken the plot.
constexpr int mostStairs = 1'000;

} // namespace

Curve cobwebOf(PlottedRun::Reading now, PlottedRun::Reading next, double end) {
    const auto corners = std::make_shared<std::vector<double>>();
    for (int half = 0; half <= 2 * std::min<double>(std::floor(end), mostStairs); ++half)
        corners->push_back(half / 2.0);
    const auto at = [corners, now = std::move(now), next = std::move(next)](double t) {
        const double step = std::floor(t);
        const double share = 2 * (t - step);
        const double reached = next(step);
        if (share <= 1)
            return Point{std::lerp(now(step), reached, share), reached};
        return Point{std::lerp(reached, now(step + 1), share - 1), std::lerp(reached, next(step + 1), share - 1)};
    };
    return {.at = at, .span = {0, corners->back()}, .knots = *corners};
}

void addCobwebLines(const PlottedRun& run, const PhaseAxes& axes, Figure& figure) {
    const Model& model = run.model;
    figure.name = translate("Figure", "Cobweb plot");
    if (!figure.y.logarithmic) {
        figure.x.extent.include(figure.y.extent);
        figure.y.extent = figure.x.extent;
    }
    if (run.result->trajectory().end() > mostStairs)
        figure.note = phrase(translate("Figure", "The first %1 steps"), {formatNumber(mostStairs)});
    figure.curves.push_back({.at = [](double x) { return Point{x, x}; },
                             .along = Curve::Along::Frame,
                             .stroke = {LineRole::Secondary, colourScheme().muted, 1.5, Dash::Dashed},
                             .label = typesetName(model, model.seriesAt(axes.y.series).name) +
                                      RichText(" = ", RichText::Face::Upright) +
                                      typesetName(model, model.seriesAt(0).name)});
    // A rule that changes with time has no one graph.
    if (model.graph[model.equations.next[0]].usesTime || !model.dynamics.changedInputs.empty())
        return;
    const auto rule = [owner = run.result, evaluator = Evaluator(model.dynamics.next, run.result->inputs),
                       scale = run.factor(0)](double x) mutable {
        const double value = x / scale;
        evaluator.evaluate(0, {&value, 1});
        return Point{x, scale * evaluator.output(0)};
    };
    figure.curves.push_back(
        {.at = rule, .along = Curve::Along::Frame, .stroke = {LineRole::Secondary, run.stroke(0).colour}});
}

} // namespace epi
