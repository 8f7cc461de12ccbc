#include "engine/base/language.h"
#include "engine/base/number_text.h"
#include "engine/colour/colour_scheme.h"
#include "engine/figures/plotted_run.h"
#include "engine/language/names.h"
#include "engine/model/plane_grid.h"
#include "engine/plot/scale.h"
#include "engine/report/report.h"
#include "engine/text/typeset.h"

#include <algorithm>
#include <map>

namespace epi {
namespace {

/// The series of one family along the line, in the order of their index.
struct SpatialRow {
    std::vector<int> series;
    std::vector<double> positions;
};

std::map<std::string, SpatialRow> rowsOf(const Model& model) {
    std::map<std::string, std::map<int, int>> members;
    for (int series = 0; series < model.seriesCount(); ++series)
        if (const Quantity& quantity = model.seriesAt(series); quantity.indices.size() == 1 && !quantity.look.hidden)
            members[quantity.family][quantity.indices[0]] = series;
    std::map<std::string, SpatialRow> rows;
    for (const auto& [family, byIndex] : members)
        for (const auto& [index, series] : byIndex) {
            rows[family].series.push_back(series);
            rows[family].positions.push_back(index * model.presentation.space.value().spacing);
        }
    std::erase_if(rows, [](const auto& entry) { return entry.second.series.size() < 2; });
    return rows;
}

RichText familyLabel(const Model& model, const Quantity& member) {
    return typesetName(model, member.family) + RichText(" " + member.look.label.get());
}

Axis positionAxis(const PlottedRun& run, Range extent) {
    const Text& label = run.model.presentation.space.value().label;
    return {.title = label.empty() ? translate("Figure", "Position") : label.get(),
            .identity = run.identity("position"),
            .extent = extent,
            .exact = true};
}

/// Widens the axis to the row's values at all times, so that the frame holds still while the profile moves. A log axis
/// covers only the top eight decades.
void includeRow(const PlottedRun& run, const SpatialRow& row, Axis& axis) {
    for (const int series : row.series) {
        const Extremes& extremes = run.result->extremes[series];
        axis.extent.include(run.factor(series) * extremes.peak);
        axis.extent.include(run.factor(series) * extremes.low);
    }
    if (axis.logarithmic)
        axis.extent = axis.extent.high > 0 ? Range{1e-8 * axis.extent.high, axis.extent.high} : Range{};
}

} // namespace

Figure mapFigure(const PlottedRun& run) {
    constexpr int columns = 240;
    const Presentation::Space& space = run.model.presentation.space.value();
    Figure figure{.name = translate("Figure", "Space-time map"), .x = run.timeAxis(), .xIsTime = true};
    const SpatialRow row = rowsOf(run.model)[space.mapped];
    const double end = run.scene.shownUntil();
    if (row.series.empty())
        return figure;
    figure.y = positionAxis(run, {row.positions.front() - space.spacing / 2, row.positions.back() + space.spacing / 2});
    Axis scale = run.amountAxis();
    scale.title = familyLabel(run.model, run.model.seriesAt(row.series[0]));
    includeRow(run, row, scale);
    // The pixels are coloured by this scale, so it is exact: unlike other axes, a view must not hold it during a drag.
    scale.extent = fittedRange(scale);
    scale.exact = true;
    figure.right = scale;

    const Scale shares(scale.extent, scale.logarithmic, 0, 1);
    const auto count = static_cast<int>(row.series.size());
    const double factor = run.factor(row.series[0]);
    std::vector<std::uint32_t> pixels(row.series.size() * columns);
    SeriesReader reader = run.result->reader();
    for (int column = 0; column < columns; ++column)
        for (int place = 0; place < count; ++place)
            pixels[(count - 1 - place) * columns + column] =
                heatColour(shares.toPixel(factor * reader.value(row.series[place], end * (column + 0.5) / columns)))
                    .pixel();
    figure.map = HeatMap{columns, count, std::move(pixels), {0, end}, figure.y.extent};
    return figure;
}

Figure planeFigure(const PlottedRun& run) {
    const Presentation::Plane& plane = run.model.presentation.plane.value();
    const double end = run.scene.shownUntil();
    const double t = std::clamp(run.scene.cursor.value_or(end / 2), 0.0, end);
    SpatialRow places;
    std::ranges::copy_if(plane.series, std::back_inserter(places.series), [](int series) { return series >= 0; });
    const auto axisOf = [&](int axis) {
        const double first = plane.first[axis] - 0.5;
        return Axis{.title = plane.space.label.empty() ? translate("Figure", "Position") : plane.space.label.get(),
                    .identity = run.identity("position"),
                    .extent = {plane.space.spacing * first, plane.space.spacing * (first + plane.count[axis])},
                    .exact = true};
    };
    Axis scale = run.amountAxis();
    scale.title = familyLabel(run.model, run.model.seriesAt(places.series[0]));
    includeRow(run, places, scale);
    scale.extent = fittedRange(scale);
    scale.exact = true;
    Figure figure{.name = translate("Figure", "Map at the time cursor"),
                  .x = axisOf(0),
                  .y = axisOf(1),
                  .right = scale,
                  .toScale = true,
                  .note = momentText(run.model, run.model.inSteps() ? std::floor(t) : t)};

    const Scale shares(scale.extent, scale.logarithmic, 0, 1);
    const double factor = run.factor(places.series[0]);
    const auto [columns, rows] = plane.count;
    std::vector<std::uint32_t> pixels(plane.series.size(), colourScheme().paper.pixel());
    SeriesReader reader = run.result->reader();
    for (int row = 0; row < rows; ++row)
        for (int column = 0; column < columns; ++column)
            if (const int series = plane.series[row * columns + column]; series >= 0)
                pixels[(rows - 1 - row) * columns + column] =
                    heatColour(shares.toPixel(factor * reader.value(series, t))).pixel();
    figure.map = HeatMap{columns, rows, std::move(pixels), figure.x.extent, figure.y.extent, false};
    figure.tipAt = [result = run.result, t, factor, unit = scale.percent ? " %" : ""](Point at) {
        const int series = seriesAtPlace(result->model().presentation.plane.value(), at.x, at.y);
        if (series < 0)
            return std::string();
        return displayName(result->model().seriesAt(series).name) + " = " +
               formatNumber(factor * result->reader().value(series, t)) + unit +
               (series < result->model().variableCount()
                    ? "\n" + translate("Figure", "Click to start an outbreak here, or to take it away.")
                    : "");
    };
    return figure;
}

Figure profileFigure(const PlottedRun& run) {
    const double end = run.scene.shownUntil();
    const double t = std::clamp(run.scene.cursor.value_or(end / 2), 0.0, end);
    Figure figure{.name = translate("Figure", "Profile at the time cursor"),
                  .y = run.amountAxis(),
                  .note = momentText(run.model, t)};
    Range positions;
    SeriesReader reader = run.result->reader();
    for (const auto& entry : rowsOf(run.model)) {
        const auto row = std::make_shared<SpatialRow>(entry.second);
        positions.include(row->positions.front());
        positions.include(row->positions.back());
        const Quantity& first = run.model.seriesAt(row->series[0]);
        if (!run.view.shows(first))
            continue;
        std::vector<double> values;
        for (const int series : row->series)
            values.push_back(run.factor(series) * reader.value(series, t));
        const auto at = [row, values](double x) {
            const auto& xs = row->positions;
            const auto next =
                std::clamp<std::ptrdiff_t>(std::ranges::upper_bound(xs, x) - xs.begin(), 1, std::ssize(xs) - 1);
            return Point{x, std::lerp(values[next - 1], values[next], (x - xs[next - 1]) / (xs[next] - xs[next - 1]))};
        };
        figure.curves.push_back({at,
                                 {row->positions.front(), row->positions.back()},
                                 row->positions,
                                 Curve::Along::Other,
                                 run.stroke(row->series[0]),
                                 familyLabel(run.model, first)});
        includeRow(run, *row, figure.y);
        figure.y.identity += " " + entry.first;
    }
    figure.x = positionAxis(run, positions);
    return figure;
}

} // namespace epi
