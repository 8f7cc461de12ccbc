#include "ui/figures/data_figures.h"

#include "core/base/error.h"
#include "engine/base/language.h"
#include "engine/base/number_text.h"
#include "engine/colour/colour_scheme.h"
#include "engine/plot/scale.h"
#include "ui/figures/data_points.h"
#include "ui/figures/fit_picture.h"

namespace epi {
namespace {

void addOverview(const DataScene& scene, bool inWindow, PictureContent& picture) {
    const Table& table = scene.import->table.value();
    const DataSelection& data = *scene.selection;
    Figure figure = overTime(table, translate("Data", "The data"), data.overview.name, "overview" + data.overview.name);
    addPoints(figure, table, pointsOf(table.times, data.overview.values), colourScheme().ink);
    for (const std::vector<double>& values : data.overview.replicates)
        addPoints(figure, table, pointsOf(table.times, values), colourScheme().ink);
    const std::array ends{data.table.times.front(), data.choice.to.value()};
    figure.bands.push_back(
        {{ends[0], ends[1]},
         faded(colourScheme().accent, 0.1),
         inWindow ? translate("Data", "rows in use: drag the edges") : translate("Data", "rows in use")});
    for (const int index : {1, 0}) {
        figure.rules.push_back({true, ends[index], {LineRole::Secondary, colourScheme().accent, 2}});
        figure.dragTargets.push_back(
            {index == 0 ? DragTarget::Kind::FirstRow : DragTarget::Kind::LastRow, {ends[index], ends[index]}});
    }
    picture.plots.push_back({figure});
    for (const Failure& note : scene.import->notes)
        picture.notes.push_back({RichText(describe(note)).coloured(colourScheme().warning)});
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
    addPoints(cases, table, pointsOf(table.times, table.columns[0].values), colourScheme().ink);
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

/// Adds the model's values and the bands, and the rows of a forecast.
void addModelColumns(const DataScene& scene, Spreadsheet& sheet) {
    const DataSelection& data = *scene.selection;
    const std::vector<double>& times = data.shown()[0].times;
    for (std::size_t row = data.table.times.size(); row < times.size(); ++row)
        sheet.columns[0].values.push_back(data.table.times.front() + times[row]);
    for (std::size_t index = 0; data.choice.uncovered && index < data.outlook.size(); ++index)
        sheet.columns[1 + index].values = data.outlook[index].values;
    for (Column& column : sheet.columns)
        column.values.resize(sheet.columns[0].values.size(), notANumber);
    const Residuals residuals = residualsOf(*scene.result, data.banded(), data.choice.logarithms);
    for (std::size_t index = 0; index < residuals.fitted.size(); ++index) {
        const auto add = [&](const std::string& words, std::vector<double> values) {
            sheet.columns.push_back({fillIn(words, {data.table.columns[index].name}), std::move(values)});
        };
        const auto edge = [&](Range FitBand::Row::* band, double Range::* side) {
            std::vector<double> values;
            for (const double time : times) {
                const FitBand::Row* row = scene.bands->bands[index].at(time);
                values.push_back(row ? (row->*band).*side : notANumber);
            }
            return values;
        };
        add(translate("Data", "%1 (model)"), residuals.fitted[index]);
        if (!scene.bands)
            continue;
        add(translate("Data", "%1 (curve, low)"), edge(&FitBand::Row::curve, &Range::low));
        add(translate("Data", "%1 (curve, high)"), edge(&FitBand::Row::curve, &Range::high));
        add(translate("Data", "%1 (new data, low)"), edge(&FitBand::Row::observation, &Range::low));
        add(translate("Data", "%1 (new data, high)"), edge(&FitBand::Row::observation, &Range::high));
    }
}

} // namespace

PictureContent dataPicture(const DataScene& scene, DataStep step, bool inWindow) {
    PictureContent picture;
    if (scene.selection && step == DataStep::Table)
        addOverview(scene, inWindow, picture);
    else if (scene.selection && step == DataStep::Fit && scene.result)
        picture = fitPicture(scene);
    else if (scene.selection && step == DataStep::Reproduction && scene.reproduction)
        addReproduction(scene, picture);
    for (PictureContent::Plot& plot : picture.plots)
        plot.frame = fittedFrame(plot.figure);
    const auto isDropped = [](const Mark& mark) { return mark.at.y <= 0; };
    if (const Figure* first = picture.plots.empty() ? nullptr : &picture.plots[0].figure;
        first && first->y.logarithmic && std::ranges::any_of(first->marks, isDropped))
        picture.notes.push_back(
            {RichText(fillIn(translate("Data", "A log axis has no zero. Points left out for that reason: %1."),
                             {std::to_string(std::ranges::count_if(first->marks, isDropped))}))
                 .coloured(colourScheme().muted)});
    return picture;
}

Spreadsheet dataNumbers(const DataScene& scene, DataStep step) {
    const DataSelection& data = *scene.selection;
    Spreadsheet picture = spreadsheetOf(data.table);
    if (step == DataStep::Fit && scene.result)
        addModelColumns(scene, picture);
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

std::shared_ptr<const RtEstimate> reproductionOf(const Table& table, const DataSelection& data) {
    if (table.replicateCount() > 1)
        fail(Fault::RtOfReplicates);
    const DataChoice& chosen = data.choice;
    const RtRequest request{table.times,           data.overview.values,
                            chosen.serialMean,     chosen.serialSd,
                            chosen.generationTime, chosen.from.value(),
                            chosen.to.value(),     [&](double day) { return table.timeText(day); }};
    return std::make_shared<const RtEstimate>(orThrow(estimateRt(request)));
}

RichText sourceLine(const DataScene& scene) {
    RichText line(scene.source->name.get());
    std::string facts = scene.source->credit.get();
    if (facts.empty() && scene.import && scene.import->table) {
        facts = fillIn(translate("Data", "%1 rows and %2 columns read"),
                       {formatNumber(static_cast<double>(scene.import->table->times.size())),
                        std::to_string(scene.import->table->columns.size() + 1)});
        std::vector<std::string> lines;
        for (const int skipped : scene.import->skippedLines)
            lines.push_back(std::to_string(skipped));
        if (std::ssize(lines) < scene.import->skippedRows)
            lines.emplace_back("…");
        if (scene.import->skippedRows > 0)
            facts = fillIn(translate("Data", "%1; %2 skipped (lines %3)"),
                           {facts, std::to_string(scene.import->skippedRows), join(lines, ", ")});
    }
    if (const std::size_t typed = scene.import ? scene.import->detected.typed.size() : 0; typed > 0)
        facts += "    " + fillIn(translate("Data", "Cells typed by hand: %1"), {std::to_string(typed)});
    return line + RichText("    " + facts).coloured(colourScheme().muted);
}

} // namespace epi
