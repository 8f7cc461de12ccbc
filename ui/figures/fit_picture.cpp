#include "ui/figures/fit_picture.h"

#include "engine/base/language.h"
#include "engine/base/number_text.h"
#include "engine/colour/colour_scheme.h"
#include "engine/figures/plotted_run.h"
#include "engine/fit/cautions.h"
#include "engine/fit/quick_estimates.h"
#include "engine/language/names.h"
#include "engine/text/typeset.h"
#include "ui/figures/data_points.h"
#include "ui/style/theme.h"

namespace epi {
namespace {

void addQuickEstimates(const DataScene& scene, Paragraphs& notes) {
    const DataSelection& data = *scene.selection;
    const Model& model = scene.result->model();
    if (!scene.result->epidemic || model.transmission.value().removed == outside ||
        data.observations.size() > data.choice.matches.size())
        return;
    const std::string& removedClass = model.seriesAt(model.transmission.value().removed).name;
    const auto removed = std::ranges::find_if(
        data.observations, [&](const Observation& seen) { return seen.series == removedClass && !seen.increase; });
    std::vector<RichText> items;
    const double r0 = scene.result->epidemic->basicNumber;
    if (const auto peak = removed == data.observations.end() || !(r0 > 1)
                              ? std::nullopt
                              : peakOfWave(data.table.times, removed->values))
        items.push_back(phrase(
            translate("Data", "Quick estimate: %1 were removed by the peak (%2), so with ℛ₀ = %3, N is about %4."),
            {formatNumber(peak->removed), data.table.timeText(peak->time), formatNumber(r0),
             formatNumber(roundToDigits(populationFromPeak(peak->removed, r0), 3))}));
    const bool deathsGiven = !data.choice.deaths.empty() || data.choice.deathCount > 0;
    if (deathsGiven && removed == data.observations.end()) {
        items.emplace_back(
            phrase(translate("Data", "For deaths per removed, match a column to %1."), {displayName(removedClass)}));
    } else if (deathsGiven) {
        const double share = data.choice.deaths.empty()
                                 ? data.choice.deathCount / (removed->values.back() - removed->values.front())
                                 : deathsPerRemoved(data.table.columns.back().values, removed->values);
        items.push_back(phrase(translate("Data", "Deaths per removed: %1."), {formatPercent(share, 2)}));
    }
    if (!items.empty())
        notes.push_back(std::move(items));
}

Figure profileOf(const Model& model, const Estimate& estimate, const Fit& found) {
    const RichText name = estimate.name == reportedShareName ? RichText(translate("Estimate", "Reported share"))
                                                             : typesetName(model, estimate.name);
    // A fit of counts is judged by how far its deviance rises, and least squares by the misfit in per cent.
    const bool counts = found.counts != CountNoise::None;
    const auto heightOf = [&](double misfit) {
        return counts ? found.residuals.count * (misfit * misfit - found.bestMisfit * found.bestMisfit) : 100 * misfit;
    };
    const double limit = heightOf(found.closeLimit);
    Figure figure{.name = translate("Data", "Profile of the misfit"),
                  .x = {name, estimate.name},
                  .y = {counts ? translate("Data", "Rise of the deviance") : translate("Data", "Misfit"),
                        counts ? "deviance" : "misfit",
                        {},
                        false,
                        !counts}};
    Polyline line;
    for (const Point point : estimate.profile) {
        line.push_back({point.x, heightOf(point.y)});
        figure.x.extent.include(point.x);
        figure.y.extent.include(std::min(line.back().y, 4 * limit));
    }
    figure.x.logarithmic = figure.x.extent.low > 0 && figure.x.extent.high > 30 * figure.x.extent.low;
    figure.y.extent.include(1.15 * limit);
    figure.curves.push_back(curveThrough(line, {LineRole::Primary, colourScheme().accent, 2.5}));
    figure.rules.push_back({false,
                            limit,
                            {LineRole::Secondary, colourScheme().muted, 1.4, Dash::Dotted},
                            translate("Data", "fits as well")});
    figure.marks.push_back({{estimate.value, heightOf(found.bestMisfit)}, Mark::Shape::Ring, colourScheme().ink, 4});
    return figure;
}

void addEstimates(const DataScene& scene, PictureContent& picture) {
    constexpr int mostProfiles = 2;
    const Model& model = *scene.result->scenario.model;
    std::vector<Estimate> estimates = scene.fit->estimates;
    std::ranges::stable_partition(estimates, [](const Estimate& estimate) { return estimate.name == "R0"; });
    std::vector<RichText>& items = picture.notes.emplace_back();
    int profiles = 0;
    for (const Estimate& estimate : estimates) {
        items.push_back(RichText(describe(model, estimate, *scene.fit))
                            .coloured(estimate.determined ? colourScheme().ink : colourScheme().warning));
        if (!estimate.determined && estimate.profile.size() > 1 && profiles++ < mostProfiles)
            picture.plots.push_back({profileOf(model, estimate, *scene.fit), {}, 1});
    }
    std::vector<RichText>& basis = picture.notes.emplace_back();
    if (scene.bands)
        basis.push_back(
            RichText(translate("Data", "With 95 %, the dark band holds the true curve and the light band new data."))
                .coloured(colourScheme().muted));
    for (const std::string& sentence : describeBasis(model, *scene.fit))
        basis.push_back(RichText(sentence).coloured(colourScheme().muted));
    if (scene.bands && !scene.bands->complete)
        picture.notes.push_back({RichText(describe(Failure{Fault::BandsIncomplete})).coloured(colourScheme().warning)});
    for (const Failure& note : scene.fit->notes)
        picture.notes.push_back({RichText(describe(note)).coloured(colourScheme().warning)});
}

/// In the table's times.
Polyline pointsInTable(const DataSelection& data, const Observation& seen, std::span<const double> values,
                       std::size_t first = 0) {
    Polyline points = pointsOf(std::span(seen.times).subspan(first), values.subspan(first));
    for (Point& point : points)
        point.x += data.table.times.front();
    return points;
}

void addBand(Figure& figure, const FitBand& band, double start, Colour colour) {
    const std::size_t stride = 1 + band.rows.size() / 1000;
    // An edge may lie very far outside the frame, which the data set.
    const double far = 1e4 * std::max(std::abs(figure.y.extent.low), std::abs(figure.y.extent.high));
    const double floor = figure.y.logarithmic ? 1e-4 * figure.y.extent.low : -far;
    for (const auto& [part, opacity] : {std::pair{&FitBand::Row::observation, 0.14}, {&FitBand::Row::curve, 0.26}}) {
        Polyline top;
        Polyline bottom;
        for (std::size_t place = 0; place < band.rows.size(); place += stride) {
            const FitBand::Row& row = band.rows[place];
            top.push_back({start + row.time, std::min(std::max((row.*part).high, floor), far)});
            bottom.push_back({start + row.time, std::min(std::max((row.*part).low, floor), far)});
        }
        top.insert(top.end(), bottom.rbegin(), bottom.rend());
        figure.areas.push_back({std::move(top), faded(colour, opacity)});
    }
}

Curve modelCurve(const DataScene& scene, const PlottedRun& run, int series, const Observation& seen,
                 const std::vector<double>& fitted) {
    const DataSelection& data = *scene.selection;
    const double share = seen.reportedShare.value_or(1);
    Curve curve = run.curve({}, {.series = series});
    curve.at = [own = curve.at, share, start = data.table.times.front()](double t) {
        return Point{start + t, share * own(t).y};
    };
    if (seen.increase)
        curve = curveThrough(pointsInTable(data, seen, fitted), {});
    curve.onRight = false;
    curve.stroke = {LineRole::Primary, run.stroke(series).colour};
    curve.label = typesetLabel(run.model, run.model.seriesAt(series));
    if (seen.increase)
        curve.label = RichText("Δ") + curve.label;
    if (share != 1)
        curve.label = curve.label + RichText(" × " + formatPercent(share, 3));
    return curve;
}

/// Lengthens the plots, and shows the later rows if they are uncovered. The frame tells nothing of them until then.
void addForecast(const DataScene& scene, const Residuals& outlook, Figure& figure, std::vector<RichText>& items) {
    const DataSelection& data = *scene.selection;
    const std::size_t used = data.table.times.size();
    const double last = data.table.times.back();
    figure.x.extent.high = last + data.choice.ahead;
    figure.rules.push_back(
        {true, last, {LineRole::Secondary, colourScheme().muted, 1.6, Dash::Dashed}, translate("Data", "forecast")});
    figure.dragTargets.push_back({DragTarget::Kind::LastRow, {last, last}});
    // A curve that is far off, as before a fit, must not flatten the data.
    const double ceiling = (scene.fit ? 50 : 4) * figure.y.extent.high;
    int later = 0;
    int held = 0;
    for (std::size_t index = 0; index < data.outlook.size(); ++index) {
        const Observation& seen = data.outlook[index];
        for (std::size_t row = std::min(used, seen.times.size()); row < seen.times.size(); ++row) {
            if (const double value = outlook.fitted[index][row]; value > 0)
                figure.y.extent.high = std::max(figure.y.extent.high, std::min(value, ceiling));
            const FitBand::Row* band =
                scene.bands ? scene.bands->bands[index % data.choice.matches.size()].at(seen.times[row]) : nullptr;
            if (band && !std::isnan(seen.values[row])) {
                ++later;
                held += seen.values[row] >= band->observation.low && seen.values[row] <= band->observation.high ? 1 : 0;
            }
        }
        if (data.choice.uncovered && used < seen.times.size())
            addPoints(figure, data.table, pointsInTable(data, seen, seen.values, used), colourScheme().ink,
                      Mark::Shape::Ring);
    }
    if (data.choice.uncovered && later > 0)
        items.push_back(phrase(translate("Data", "%1 of the %2 later values lie in the light band."),
                               {formatNumber(held), formatNumber(later)}));
}

} // namespace

PictureContent fitPicture(const DataScene& scene) {
    const DataSelection& data = *scene.selection;
    const Scene plain{scene.result};
    const PlottedRun run(plain);
    const Residuals residuals = residualsOf(*scene.result, data.observations, data.choice.logarithms);
    Figure figure =
        overTime(data.table, translate("Data", "The data over the model's curves"), run.amountAxis().title, "fit");
    Figure below = overTime(data.table, translate("Data", "Residuals"),
                            data.choice.logarithms ? translate("Data", "Log ratio") : translate("Data", "Residual"),
                            data.choice.logarithms ? "ratio" : "residual");
    const Residuals outlook =
        data.outlook.empty() ? residuals : residualsOf(*scene.result, data.outlook, data.choice.logarithms);
    const std::size_t matches = data.choice.matches.size();
    figure.y.logarithmic = data.choice.logarithms;
    below.x.title = {};
    below.rules.push_back({false, 0, {LineRole::Background, colourScheme().muted, 1}});
    for (std::size_t index = 0; index < data.observations.size(); ++index) {
        const Observation& seen = data.observations[index];
        const int series = run.model.findSeries(seen.series);
        if (series < 0)
            continue;
        const Colour colour = run.stroke(series).colour;
        if (index < matches) {
            figure.curves.push_back(modelCurve(scene, run, series, data.shown()[index], outlook.fitted[index]));
            figure.y.identity += seen.series + data.table.columns[index].name;
        }
        addPoints(figure, data.table, pointsOf(data.table.times, seen.values),
                  matches == 1 ? colourScheme().ink : toColour(toQColor(colour).darker(140)));
        addPoints(below, data.table, pointsOf(data.table.times, residuals.residuals[index]), colour);
    }
    PictureContent picture;
    std::vector<RichText>& items = picture.notes.emplace_back();
    if (!data.outlook.empty())
        addForecast(scene, outlook, figure, items);
    // The data set the frame, with room for a curve that is a little off.
    const double top = figure.y.extent.high;
    figure.y.extent.include(1.12 * top);
    for (const FitBand& band : scene.bands ? std::span(scene.bands->bands) : std::span<const FitBand>())
        for (const FitBand::Row& row : band.rows)
            figure.y.extent.high = std::max(figure.y.extent.high, std::min(row.observation.high, 2 * top));
    for (std::size_t index = 0; scene.bands && index < figure.curves.size() && index < matches; ++index)
        addBand(figure, scene.bands->bands[index], data.table.times.front(), figure.curves[index].stroke.colour);
    below.x.extent = figure.x.extent;
    below.y.extent.include({-below.y.extent.high, -below.y.extent.low});
    picture.plots = {{figure}, {below}};

    items.push_back(
        phrase(translate("Data", "Misfit %1 over %2 points; sum of squares %3."),
               {formatPercent(residuals.relative), formatNumber(residuals.count), formatNumber(residuals.rss, 4)}));
    if (residuals.leftOut > 0)
        items.push_back(phrase(translate("Data", "%1 points cannot be compared and are left out."),
                               {formatNumber(residuals.leftOut)})
                            .coloured(colourScheme().warning));
    if (const auto& failure = scene.result->solution.failure)
        items.push_back(RichText(describe(*failure)).coloured(colourScheme().error));
    if (scene.fit)
        addEstimates(scene, picture);
    else
        items.push_back(
            RichText(translate("Data", "Fit by eye with the sliders, or press Fit.")).coloured(colourScheme().muted));
    for (const Failure& doubt : doubtsAboutData(scene.result->scenario, data.observations))
        picture.notes.push_back({RichText(describe(doubt)).coloured(colourScheme().warning)});
    addQuickEstimates(scene, picture.notes);
    return picture;
}

} // namespace epi
