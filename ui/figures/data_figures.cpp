#include "ui/figures/data_figures.h"

#include "engine/base/language.h"
#include "engine/base/number_text.h"
#include "engine/colour/colour_scheme.h"
#include "engine/figures/plotted_run.h"
#include "engine/fit/cautions.h"
#include "engine/fit/quick_estimates.h"
#include "engine/language/names.h"
#include "engine/plot/scale.h"
#include "engine/text/typeset.h"
#include "ui/style/theme.h"

namespace epi {
namespace {

Figure overTime(const Table& table, const std::string& name, const RichText& title, const std::string& identity) {
    const Range extent{table.times.front(), std::max(table.times.back(), table.times.front() + 1)};
    return {.name = name,
            .x = {.title = table.timeName,
                  .identity = table.timeName,
                  .extent = extent,
                  .exact = true,
                  .ticks = table.dated ? Axis::Ticks::Dates : Axis::Ticks::Ungrouped},
            .y = {title, identity}};
}

/// The rows as points. A long table is thinned to the lowest and highest of each stretch, which draw the same line.
Polyline pointsOf(std::span<const double> times, std::span<const double> values) {
    const std::size_t stretch = 1 + times.size() / 3000;
    Polyline points;
    for (std::size_t first = 0; first < times.size(); first += stretch) {
        std::size_t low = first;
        std::size_t high = first;
        for (std::size_t row = first; row < std::min(first + stretch, times.size()); ++row) {
            low = values[row] < values[low] || std::isnan(values[low]) ? row : low;
            high = values[row] > values[high] || std::isnan(values[high]) ? row : high;
        }
        const auto [earlier, later] = std::minmax(low, high);
        points.push_back({times[earlier], values[earlier]});
        if (later != earlier)
            points.push_back({times[later], values[later]});
    }
    return points;
}

/// As dots while they can be told apart, and otherwise as a thin line.
void addPoints(Figure& figure, const Table& table, std::span<const double> values, Colour colour) {
    constexpr std::size_t mostDots = 1500;
    const Polyline points = pointsOf(table.times, values);
    for (const Point point : points) {
        if (point.y > 0 || !figure.y.logarithmic)
            figure.y.extent.include(point.y);
        if (points.size() <= mostDots && std::isfinite(point.y))
            figure.marks.push_back({point,
                                    Mark::Shape::Dot,
                                    colour,
                                    points.size() > 200 ? 1.6 : 3.2,
                                    {},
                                    table.timeText(point.x) + ": " + formatNumber(point.y, 6)});
    }
    if (points.size() > mostDots)
        figure.curves.push_back(curveThrough(points, {LineRole::Background, colour, 1}));
}

void addOverview(const DataScene& scene, PictureContent& picture) {
    const Table& table = scene.import->table.value();
    const DataSelection& data = *scene.selection;
    Figure figure = overTime(table, translate("Data", "The data"), data.overview.name, "overview" + data.overview.name);
    addPoints(figure, table, data.overview.values, colourScheme().ink);
    const std::array ends{data.table.times.front(), data.choice.to.value()};
    figure.bands.push_back(
        {{ends[0], ends[1]}, faded(colourScheme().accent, 0.1), translate("Data", "rows in use: drag the edges")});
    for (const int index : {1, 0}) {
        figure.rules.push_back({true, ends[index], {LineRole::Secondary, colourScheme().accent, 2}});
        figure.dragTargets.push_back(
            {index == 0 ? DragTarget::Kind::FirstRow : DragTarget::Kind::LastRow, {ends[index], ends[index]}});
    }
    picture.plots.push_back({figure});
    for (const Failure& note : scene.import->notes)
        picture.notes.push_back({RichText(describe(note)).coloured(colourScheme().warning)});
}

void addQuickEstimates(const DataScene& scene, Paragraphs& notes) {
    const DataSelection& data = *scene.selection;
    const Model& model = scene.result->model();
    if (!scene.result->epidemic || model.transmission.value().removed == outside)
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
    const RichText name = typesetName(model, estimate.name);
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
    for (const std::string& sentence : describeBasis(model, *scene.fit))
        basis.push_back(RichText(sentence).coloured(colourScheme().muted));
    for (const Failure& note : scene.fit->notes)
        picture.notes.push_back({RichText(describe(note)).coloured(colourScheme().warning)});
}

void addFit(const DataScene& scene, PictureContent& picture) {
    const DataSelection& data = *scene.selection;
    const Scene plain{scene.result};
    const PlottedRun run(plain);
    const Residuals residuals = residualsOf(*scene.result, data.observations, data.choice.logarithms);
    Figure figure =
        overTime(data.table, translate("Data", "The data over the model's curves"), run.amountAxis().title, "fit");
    Figure below = overTime(data.table, translate("Data", "Residuals"),
                            data.choice.logarithms ? translate("Data", "Log ratio") : translate("Data", "Residual"),
                            data.choice.logarithms ? "ratio" : "residual");
    figure.y.logarithmic = data.choice.logarithms;
    below.x.title = {};
    below.rules.push_back({false, 0, {LineRole::Background, colourScheme().muted, 1}});
    for (std::size_t index = 0; index < data.observations.size(); ++index) {
        const Observation& seen = data.observations[index];
        const int series = run.model.findSeries(seen.series);
        if (series < 0)
            continue;
        const Colour colour = run.stroke(series).colour;
        Curve curve = run.curve({}, {.series = series});
        curve.at = [own = curve.at, start = data.table.times.front()](double t) { return Point{start + t, own(t).y}; };
        if (seen.increase)
            curve = curveThrough(pointsOf(data.table.times, residuals.fitted[index]), {});
        curve.onRight = false;
        curve.stroke = {LineRole::Primary, colour};
        curve.label = typesetLabel(run.model, run.model.seriesAt(series));
        if (seen.increase)
            curve.label = RichText("Δ") + curve.label;
        figure.curves.push_back(std::move(curve));
        figure.y.identity += seen.series + data.table.columns[index].name;
        addPoints(figure, data.table, seen.values,
                  data.observations.size() == 1 ? colourScheme().ink : toColour(toQColor(colour).darker(140)));
        addPoints(below, data.table, residuals.residuals[index], colour);
    }
    // The data set the frame, with room for a curve that is a little off.
    figure.y.extent.include(1.12 * figure.y.extent.high);
    below.y.extent.include({-below.y.extent.high, -below.y.extent.low});
    picture.plots = {{figure}, {below}};

    std::vector<RichText>& items = picture.notes.emplace_back();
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
}

void addReproduction(const DataScene& scene, PictureContent& picture) {
    const Table& table = scene.selection->table;
    Figure figure = overTime(table, translate("Data", "Effective reproduction number"),
                             translate("Data", "Effective reproduction number"), "Rt" + table.columns[0].name);
    const RtEstimate& estimate = *scene.reproduction;
    Polyline mean;
    Polyline early;
    Polyline simple;
    Polyline top;
    Polyline bottom;
    const auto closeBand = [&] {
        top.insert(top.end(), bottom.rbegin(), bottom.rend());
        figure.areas.push_back({std::exchange(top, {}), faded(colourScheme().colour(4), 0.25)});
        bottom.clear();
    };
    std::vector<double> means;
    for (const RtPoint& point : estimate.points) {
        // The doubtful line reaches up to the first sound estimate.
        if (point.early ||
            (!early.empty() && early.back().x + estimate.spacing == point.day && !std::isfinite(mean.back().y)))
            early.push_back({point.day, point.mean});
        mean.push_back({point.day, point.early ? notANumber : point.mean});
        simple.push_back({point.day, point.simple});
        if (!std::isfinite(mean.back().y)) {
            if (!top.empty())
                closeBand();
            continue;
        }
        top.push_back({point.day, point.high});
        bottom.push_back({point.day, point.low});
        means.push_back(point.high);
    }
    closeBand();
    // Cap the axis, because the first days rest on a handful of cases and their wide intervals would dwarf the rest.
    std::ranges::sort(means);
    figure.y.extent = {0, means.empty() ? 2 : std::max(2.0, std::min(means.back(), 2 * means[means.size() * 9 / 10]))};
    figure.rules.push_back({false, 1, {LineRole::Secondary, colourScheme().ink, 1.6, Dash::Dotted}});
    figure.curves.push_back(curveThrough(simple, {LineRole::Secondary, colourScheme().muted, 2, Dash::Dashed},
                                         translate("Data", "simple estimate")));
    figure.curves.push_back(curveThrough(mean, {LineRole::Primary, colourScheme().colour(4)},
                                         translate("Data", "Cori et al., with 95 % band")));
    if (!early.empty())
        figure.curves.push_back(curveThrough(early, {LineRole::Secondary, colourScheme().warning, 2.5, Dash::Dotted},
                                             translate("Data", "too high")));
    const std::string counted =
        estimate.spacing == 1 ? translate("Data", "Daily cases") : translate("Data", "Cases per row");
    Figure cases = overTime(table, counted, counted, "cases" + table.columns[0].name);
    cases.x.title = {};
    addPoints(cases, table, table.columns[0].values, colourScheme().ink);
    picture.plots = {{figure}, {cases}};
    for (const Failure& note : estimate.notes)
        picture.notes.push_back({RichText(describe(note)).coloured(colourScheme().warning)});
    const std::string covered = estimate.spacing == 1
                                    ? translate("Data", "Each value covers the 7 days up to its date.")
                                    : fillIn(translate("Data", "Each value covers the %1 days of its row."),
                                             {std::to_string(estimate.spacing)});
    picture.notes.push_back(
        {RichText(covered).coloured(colourScheme().muted),
         RichText(translate("Data", "The simple estimate is (this week ÷ last week)^(generation time/7)."))
             .coloured(colourScheme().muted)});
}

} // namespace

PictureContent dataPicture(const DataScene& scene, DataStep step) {
    PictureContent picture;
    if (scene.selection && step == DataStep::Table)
        addOverview(scene, picture);
    else if (scene.selection && step == DataStep::Fit && scene.result)
        addFit(scene, picture);
    else if (scene.selection && step == DataStep::Reproduction && scene.reproduction)
        addReproduction(scene, picture);
    for (PictureContent::Plot& plot : picture.plots)
        plot.frame = fittedFrame(plot.figure);
    return picture;
}

Spreadsheet dataNumbers(const DataScene& scene, DataStep step) {
    const DataSelection& data = *scene.selection;
    Spreadsheet picture = spreadsheetOf(data.table);
    if (step == DataStep::Fit && scene.result) {
        const Residuals residuals = residualsOf(*scene.result, data.observations, data.choice.logarithms);
        for (std::size_t index = 0; index < residuals.fitted.size(); ++index)
            picture.columns.push_back(
                {fillIn(translate("Data", "%1 (model)"), {data.table.columns[index].name}), residuals.fitted[index]});
    }
    if (step == DataStep::Reproduction && scene.reproduction)
        for (const auto& [name, part] :
             {std::pair{"Rt", &RtPoint::mean}, {"low", &RtPoint::low}, {"high", &RtPoint::high}}) {
            const std::vector<RtPoint>& points = scene.reproduction->points;
            std::vector<double> values;
            for (const double day : data.table.times) {
                const auto point = std::ranges::lower_bound(points, day - 1e-6, {}, &RtPoint::day);
                values.push_back(point != points.end() && point->day < day + 1e-6 ? (*point).*part : notANumber);
            }
            picture.columns.push_back({name, std::move(values)});
        }
    return picture;
}

RichText sourceLine(const DataScene& scene) {
    RichText line(scene.source->name.get());
    std::string facts = scene.source->credit.get();
    if (facts.empty() && scene.import && scene.import->table) {
        facts = fillIn(translate("Data", "%1 rows and %2 columns read"),
                       {formatNumber(static_cast<double>(scene.import->table->times.size())),
                        std::to_string(scene.import->table->columns.size())});
        std::vector<std::string> lines;
        for (const int skipped : scene.import->skippedLines)
            lines.push_back(std::to_string(skipped));
        if (std::ssize(lines) < scene.import->skippedRows)
            lines.emplace_back("…");
        if (scene.import->skippedRows > 0)
            facts = fillIn(translate("Data", "%1; %2 skipped (lines %3)"),
                           {facts, std::to_string(scene.import->skippedRows), join(lines, ", ")});
    }
    return line + RichText("    " + facts).coloured(colourScheme().muted);
}

} // namespace epi
