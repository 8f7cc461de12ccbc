#include "engine/figures/plotted_run.h"

#include "engine/base/language.h"
#include "engine/colour/colour_scheme.h"
#include "engine/figures/cobweb.h"
#include "engine/text/typeset.h"

namespace epi {

RichText phrase(const std::string& pattern, const std::vector<std::string>& arguments) {
    return fillIn(pattern, arguments);
}

PlottedRun::PlottedRun(const Scene& shown, ResultPtr run)
    : scene(shown), view(shown.view), result(std::move(run)), model(result->model()),
      reader_(std::make_shared<SeriesReader>(result->reader())),
      percent_(view.percent && result->formula(model.presentation.total) > 0) {}

double plotFactor(const View& view, const Quantity& series, double total) {
    return view.percent && total > 0 && !series.look.rightAxis ? 100 / total : 1;
}

double PlottedRun::factor(int series) const {
    return plotFactor(view, model.seriesAt(series), result->formula(model.presentation.total));
}

PlottedRun::Reading PlottedRun::readingFrom(std::shared_ptr<SeriesReader> reader, PhaseAxis what) const {
    const double delay = what.kind == PhaseAxis::Kind::Delayed ? delayOf(model, result->inputs, what.series) : 0;
    return [owner = result, analysis = scene.analysis, reader = std::move(reader), what, delay,
            scale = factor(what.series)](double t) {
        return scale * (what.kind == PhaseAxis::Kind::Rate ? reader->rate(what.series, t)
                                                           : reader->value(what.series, t - delay));
    };
}

Range PlottedRun::extent(PhaseAxis what, bool logarithmic) const {
    const Reading read = reading(what);
    const double end = result->trajectory().end();
    Range range;
    const auto include = [&](double value) {
        if (!logarithmic || value > 0)
            range.include(value);
    };
    // A curve that rises from zero has no lowest value on a log axis, and one that blows up has no highest.
    const bool fromZero = logarithmic && read(0) == 0;
    const auto& failure = result->solution.failure;
    const bool blowsUp = failure && (failure->kind == Fault::BlowUp || failure->kind == Fault::Singular);
    if (what.kind != PhaseAxis::Kind::Value || fromZero || blowsUp) {
        for (const double t :
             knotsBetween(result->trajectory().times(), fromZero ? 0.01 * end : 0, blowsUp ? 0.98 * end : end))
            include(read(t));
        return range;
    }
    const Extremes& extremes = result->extremes[what.series];
    include(factor(what.series) * extremes.peak);
    include(factor(what.series) * (logarithmic ? extremes.lowestPositive : extremes.low));
    return range;
}

Stroke PlottedRun::stroke(int series) const {
    const Appearance& look = model.seriesAt(series).look;
    const int ownDash = look.dash == 0 && look.rightAxis ? 1 : look.dash;
    const int colour = std::max(0, look.colour);
    // For print, each colour gets a dash pattern. The first two are swapped, so that the curve of the infected, which
    // has the second colour, stays solid.
    const int dash = view.patterns ? ((colour < 2 ? 1 - colour : colour) + ownDash) % 4 : ownDash;
    return {LineRole::Primary, colourScheme().colour(look.colour), 3, static_cast<Dash>(dash)};
}

PlottedRun::Reading PlottedRun::reading(PhaseAxis what, const Trajectory& other) const {
    return readingFrom(std::make_shared<SeriesReader>(model.seriesProgram, model.dynamics, result->inputs, other),
                       what);
}

Curve PlottedRun::curve(std::optional<PhaseAxis> x, PhaseAxis y, const Trajectory* other) const {
    const Trajectory& trajectory = other ? *other : result->trajectory();
    const auto read = [&](PhaseAxis what) { return other ? reading(what, *other) : reading(what); };
    if (x && isCobweb(model, {*x, y}))
        return cobwebOf(read(*x), read(y), trajectory.end());
    const bool inSteps = trajectory.inSteps();
    const auto at = [across = x ? read(*x) : Reading(), up = read(y), inSteps](double t) {
        return Point{across ? across(t) : inSteps ? std::floor(t) : t, up(t)};
    };
    // In a plane, the lines between many points would hide the shape that they make.
    const bool joined = !x || trajectory.end() <= 150;
    return {.at = at,
            .span = {0, trajectory.end()},
            .knots = trajectory.times(),
            .onRight = !x && model.seriesAt(y.series).look.rightAxis,
            .points = !inSteps ? Curve::Points::None
                      : joined ? Curve::Points::Joined
                               : Curve::Points::Alone};
}

void PlottedRun::addGrowing(Figure& figure, Curve curve) const {
    const double now = std::min(curve.span.high, scene.grownTo.value_or(view.hideFuture ? 0 : infinity));
    if (now < curve.span.high && !view.hideFuture) {
        // The pale copy of the whole curve carries the label, so that the label does not move as the curve grows. It is
        // also the curve that the pointer follows.
        Curve& whole = figure.curves.emplace_back(curve);
        whole.pale = true;
        curve.label = {};
        curve.main = false;
        curve.along = Curve::Along::Other;
    }
    curve.span.high = now;
    figure.curves.push_back(std::move(curve));
}

std::vector<int> PlottedRun::shownSeries() const {
    std::vector<int> shown;
    for (int series = 0; series < model.seriesCount(); ++series)
        if (view.shows(model.seriesAt(series)))
            shown.push_back(series);
    return shown;
}

Axis PlottedRun::timeAxis() const {
    const Text& label = model.presentation.timeLabel;
    const RichText plain = RichText(translate("Figure", "Time") + " ") + RichText("t", RichText::Face::Italic);
    return {.title = label.empty() ? plain : RichText(label.get()),
            .identity = identity("t"),
            .extent = {0, result->scenario.until},
            .exact = true};
}

Axis PlottedRun::amountAxis() const {
    const Text& label = model.presentation.amountLabel;
    const std::string title = percent_        ? translate("Figure", "Per cent of the population")
                              : label.empty() ? translate("Figure", "Value")
                                              : label.get();
    return {.title = title, .identity = identity("amount"), .logarithmic = view.logScale, .percent = percent_};
}

Rule PlottedRun::rule(const Presentation::Line& line, bool vertical) const {
    const RichText label = typesetName(model, model.seriesAt(line.series).name) +
                           RichText(" = ", RichText::Face::Upright) + typesetExpression(model, line.written);
    return {vertical,
            factor(line.series) * result->formula(line.formula),
            {LineRole::Secondary, colourScheme().colour(model.seriesAt(line.series).look.colour), 1.6, Dash::Dotted},
            label};
}

} // namespace epi
