#include "engine/figures/sweep_figures.h"

#include "engine/base/language.h"
#include "engine/base/number_text.h"
#include "engine/colour/colour_scheme.h"
#include "engine/figures/plotted_run.h"
#include "engine/model/symbols.h"
#include "engine/plot/scale.h"
#include "engine/sweep/contours.h"
#include "engine/text/typeset.h"

#include <map>

namespace epi {
namespace {

/// One varied quantity as an axis shows it, which for a share is in per cent.
struct SweptAxis {
    SweptAxis(const Model& model, const SweepAxis& swept)
        : values(swept), quantity(model.quantities[model.find(swept.name)]), factor(quantity.look.percent ? 100 : 1),
          axis{typesetName(model, swept.name) + RichText(" " + quantity.look.label.get()),
               model.presentation.title.en + swept.name,
               {factor * swept.low, factor * swept.high},
               swept.logarithmic,
               quantity.look.percent,
               true},
          indices(axis.extent, swept.logarithmic, 0, swept.count - 1) {}

    SweepAxis values;
    const Quantity& quantity;
    double factor;
    Axis axis;
    /// Converts between values on the axis and the indices of cells, which take the place of pixels.
    Scale indices;
};

double factorOf(const Measure& measure) {
    return measure.kind == Measure::Kind::FinalSize ? 100 : 1;
}

Axis axisOf(const Model& model, const Measure& measure) {
    const Text& label =
        measure.kind == Measure::Kind::PeakTime ? model.presentation.timeLabel : model.presentation.amountLabel;
    const bool share = measure.kind == Measure::Kind::FinalSize;
    return {.title = share || label.empty() ? describe(measure) : label.get(),
            .identity = describe(measure),
            .percent = share};
}

Figure alongSweep(const SweepScene& scene, const std::string& name) {
    const SweptAxis x(*scene.request.scenario.model, scene.request.axes[0]);
    const double now = x.factor * scene.current.x;
    return {
        .name = name,
        .x = x.axis,
        .rules = {{true, now, {LineRole::Secondary, colourScheme().ink, 1.6, Dash::Dotted}, translate("Sweep", "now")}},
        .dragTargets = {{DragTarget::Kind::SweptValue, {now, now}}}};
}

Figure heatMapFigure(const SweepScene& scene) {
    const Model& model = *scene.request.scenario.model;
    const SweptAxis x(model, scene.request.axes[0]);
    const SweptAxis y(model, scene.request.axes[1]);
    const Measure& measure = scene.request.measures[0];
    const std::vector<double>& values = scene.grid->values[0];
    const double factor = factorOf(measure);
    Axis bar = axisOf(model, measure);
    bar.title = describe(measure);
    for (const double value : values)
        bar.extent.include(factor * value);
    bar.extent = fittedRange(bar);
    bar.exact = true;
    const Point now{x.factor * scene.current.x, y.factor * scene.current.y};
    Figure figure{.name = translate("Sweep", "Heat map"),
                  .x = x.axis,
                  .y = y.axis,
                  .right = bar,
                  .dragTargets = {{DragTarget::Kind::SweptPoint, {now.x, now.x}, {now.y, now.y}}}};

    const int columns = x.values.count;
    const int rows = y.values.count;
    const Scale shares(bar.extent, false, 0, 1);
    std::vector<std::uint32_t> pixels(static_cast<std::size_t>(columns) * rows);
    for (int column = 0; column < columns; ++column)
        for (int row = 0; row < rows; ++row) {
            const double value = factor * values[column * rows + row];
            const Colour failed = (column + row) / 2 % 2 == 0 ? colourScheme().border : colourScheme().paper;
            pixels[(rows - 1 - row) * columns + column] =
                (std::isfinite(value) ? heatColour(shares.toPixel(value)) : failed).pixel();
        }
    figure.map = HeatMap{columns,
                         rows,
                         std::move(pixels),
                         {x.indices.toValue(-0.5), x.indices.toValue(columns - 0.5)},
                         {y.indices.toValue(-0.5), y.indices.toValue(rows - 0.5)},
                         false};

    // Contours wait until every cell has been computed (a stride of 1), because on a coarser grid they look like
    // stairs.
    const double step = roundStep((bar.extent.high - bar.extent.low) / 8);
    for (int k = static_cast<int>(std::floor(bar.extent.low / step)) + 1;
         k * step < bar.extent.high && scene.grid->stride == 1; ++k) {
        std::vector<Polyline> lines = contourLines(values, columns, rows, k * step / factor);
        std::ranges::sort(lines, std::greater{}, &Polyline::size);
        for (Polyline& line : std::span(lines).first(std::min<std::size_t>(lines.size(), 40))) {
            for (Point& point : line)
                point = {x.indices.toValue(point.x), y.indices.toValue(point.y)};
            if (&line == lines.data() && line.size() > 10)
                figure.marks.push_back({line[line.size() / 2], Mark::Shape::Dot, colourScheme().ink, 0,
                                        formatNumber(k * step) + (bar.percent ? " %" : "")});
            figure.curves.push_back(curveThrough(line, {LineRole::Background, Colour::fromRgb(0xffffff), 1.2}));
        }
    }
    figure.marks.push_back({now, Mark::Shape::Ring, colourScheme().ink, 7, translate("Sweep", "now")});
    figure.tipAt = [grid = scene.grid, xs = x.indices, ys = y.indices, measure,
                    owner = scene.request.scenario.model](Point at) {
        const double column = std::round(xs.toPixel(at.x));
        const double row = std::round(ys.toPixel(at.y));
        if (const bool inside = column >= 0 && column < grid->axes[0].count && row >= 0 && row < grid->axes[1].count;
            !inside)
            return std::string();
        std::vector<std::string> lines;
        for (const auto& [axis, index] : {std::pair{grid->axes[0], column}, {grid->axes[1], row}})
            lines.push_back(
                symbolText(*owner, axis.name) + " = " +
                valueText(owner->quantities[owner->find(axis.name)], axis.valueAt(static_cast<int>(index))));
        const double value = grid->values[0][static_cast<std::size_t>(column * grid->axes[1].count + row)];
        lines.push_back(describe(measure) + ": " +
                        (factorOf(measure) > 1 ? formatPercent(value) : formatNumber(value)));
        return join(lines, "\n");
    };
    return figure;
}

/// A run of equilibria of one stability, from slice to slice.
struct Branch {
    Polyline points;
    std::vector<double> state;
    Dash dash = Dash::Solid;
};

Dash dashOf(const Equilibrium& point) {
    const bool undecided = point.kind == EquilibriumKind::Center || point.kind == EquilibriumKind::Degenerate ||
                           point.kind == EquilibriumKind::Unjudged;
    return point.isStable() ? Dash::Solid : undecided ? Dash::Dotted : Dash::Dashed;
}

double distanceBetween(const std::vector<double>& a, const std::vector<double>& b) {
    double distance = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
        distance += std::abs(a[i] - b[i]);
    return distance;
}

/// Joins each equilibrium to the one in the slice before if each is the other's nearest.
std::vector<Branch> branchesOf(const SweepScene& scene, double factor) {
    std::vector<Branch> finished;
    std::vector<Branch> open;
    for (const BifurcationSlice& slice : scene.slices) {
        std::vector<Branch> next;
        for (const Equilibrium& point : slice.equilibria) {
            Branch& branch = next.emplace_back(Branch{{}, point.state, dashOf(point)});
            const auto nearest = std::ranges::min_element(
                open, {}, [&](const Branch& other) { return distanceBetween(other.state, point.state); });
            const auto toNearest = [&](const Equilibrium& other) {
                return distanceBetween(other.state, nearest->state);
            };
            if (nearest != open.end() && &*std::ranges::min_element(slice.equilibria, {}, toNearest) == &point)
                branch.points = nearest->dash == branch.dash ? std::exchange(nearest->points, {})
                                                             : Polyline{nearest->points.back()};
            branch.points.push_back({factor * slice.value, point.state[scene.variable]});
        }
        finished.insert(finished.end(), open.begin(), open.end());
        open = std::move(next);
    }
    finished.insert(finished.end(), open.begin(), open.end());
    std::erase_if(finished, [](const Branch& branch) { return branch.points.empty(); });
    return finished;
}

void addOrbits(const SweepScene& scene, double factor, Colour colour, Figure& figure) {
    const bool inSteps = scene.request.scenario.model->inSteps();
    // The few points of a short cycle are drawn larger than the many of chaos, so that both show from afar.
    std::array clouds{std::make_shared<std::vector<Point>>(), std::make_shared<std::vector<Point>>()};
    Range positive;
    for (const OrbitColumn& column : *scene.orbits) {
        if (column.samples.empty())
            continue;
        const std::vector<double>& samples = column.samples[scene.variable];
        const bool repeats =
            std::abs(samples.back() - samples[samples.size() - 25]) <= 1e-3 * std::abs(samples.back()) + 1e-100 &&
            std::abs(samples[24] - samples[0]) <= 1e-3 * std::abs(samples[0]) + 1e-100;
        for (const double value : samples) {
            // A run that grows without bound would flatten all the others.
            if (std::abs(value) > 1e15)
                continue;
            clouds[repeats ? 1 : 0]->push_back({factor * column.value, value});
            figure.y.extent.include(value);
            positive.include(value > 0 ? value : notANumber);
        }
    }
    figure.name = translate("Sweep", "Orbit diagram");
    figure.y.logarithmic = scene.logScale && !positive.empty();
    if (figure.y.logarithmic)
        figure.y.extent = {std::max(positive.low, 1e-12 * positive.high), positive.high};
    figure.clouds = {{clouds[0], colour, inSteps ? 0.5 : 1}, {clouds[1], colour, 1.3}};
}

std::string orbitsNote(const SweepScene& scene) {
    const auto hasSamples = [](const OrbitColumn& column) { return !column.samples.empty(); };
    const auto first = std::ranges::find_if(*scene.orbits, hasSamples);
    if (first == scene.orbits->end())
        return {};
    const bool alike = std::ranges::all_of(*scene.orbits, [&](const OrbitColumn& column) {
        return !hasSamples(column) || std::abs(column.spacing / first->spacing - 1) < 1e-6;
    });
    std::string note =
        scene.request.scenario.model->inSteps()
            ? translate("Sweep", "The points are the values that the steps keep visiting in the long run.")
        : alike
            ? fillIn(
                  translate(
                      "Sweep",
                      "The points are values in the long run, once in every period of %1. One point means that each period is alike, two that they alternate, and a smear chaos."),
                  {formatNumber(first->spacing)})
            : translate("Sweep", "The points are values in the long run, once in every period.");
    if (!std::ranges::all_of(*scene.orbits, hasSamples))
        note += " " + translate("Sweep", "Where there are none, the run ends early or the value is not valid.");
    return note;
}

} // namespace

std::vector<Figure> outcomeFigures(const SweepScene& scene) {
    if (scene.request.axes.size() == 2)
        return {heatMapFigure(scene)};
    const Model& model = *scene.request.scenario.model;
    const SweptAxis x(model, scene.request.axes[0]);
    std::map<int, Figure> byUnit;
    for (std::size_t index = 0; index < scene.request.measures.size(); ++index) {
        const Measure& measure = scene.request.measures[index];
        const auto [place, isNew] = byUnit.try_emplace(measure.kind == Measure::Kind::PeakTime    ? 2
                                                       : measure.kind == Measure::Kind::FinalSize ? 1
                                                                                                  : 0,
                                                       alongSweep(scene, translate("Sweep", "Outcomes")));
        Figure& figure = place->second;
        if (isNew)
            figure.y = axisOf(model, measure);
        figure.y.identity += describe(measure);
        const int series = model.findSeries(measure.series);
        const Stroke stroke{
            LineRole::Primary,
            series < 0 ? colourScheme().colour(2) : colourScheme().colour(model.seriesAt(series).look.colour), 3,
            measure.kind == Measure::Kind::Last     ? Dash::Dashed
            : measure.kind == Measure::Kind::AtPeak ? Dash::DashDotted
                                                    : Dash::Solid};
        Polyline line;
        for (int cell = 0; cell < x.values.count; cell += scene.grid->stride) {
            line.push_back({x.factor * x.values.valueAt(cell), factorOf(measure) * scene.grid->values[index][cell]});
            figure.y.extent.include(line.back().y);
            if (!std::isfinite(line.back().y))
                figure.marks.push_back({{line.back().x, 0}, Mark::Shape::Cross, colourScheme().muted, 2.5});
        }
        figure.curves.push_back(curveThrough(std::move(line), stroke, describe(measure)));
    }
    std::vector<Figure> figures;
    for (auto& entry : byUnit)
        figures.push_back(std::move(entry.second));
    return figures;
}

Figure bifurcationFigure(const SweepScene& scene) {
    const Model& model = *scene.request.scenario.model;
    const double factor = SweptAxis(model, scene.request.axes[0]).factor;
    const Quantity& variable = model.seriesAt(scene.variable);
    const Colour colour = colourScheme().colour(variable.look.colour);
    Figure figure = alongSweep(scene, translate("Sweep", "Bifurcation diagram"));
    figure.y = {typesetLabel(model, variable).coloured(colour), variable.name};

    if (scene.orbits) {
        addOrbits(scene, factor, colour, figure);
        return figure;
    }
    const auto cycles = [](const BifurcationSlice& slice) { return slice.cycleRange.has_value(); };
    for (auto first = std::ranges::find_if(scene.slices, cycles); first != scene.slices.end();) {
        const auto last = std::find_if_not(first, scene.slices.end(), cycles);
        Polyline outline;
        for (auto slice = first; slice != last; ++slice) {
            const auto [low, high] = slice->cycleRange.value()[scene.variable];
            outline.insert(outline.begin(), {factor * slice->value, low});
            outline.push_back({factor * slice->value, high});
            figure.y.extent.include({low, 1.1 * high});
        }
        figure.curves.push_back(
            curveThrough(outline, {LineRole::Secondary, colourScheme().colour(4), 2},
                         figure.areas.empty() ? translate("Sweep", "range of the limit cycle") : std::string()));
        figure.areas.push_back({outline, faded(colourScheme().colour(4), 0.15)});
        first = std::find_if(last, scene.slices.end(), cycles);
    }
    std::vector<Branch> branches = branchesOf(scene, factor);
    std::ranges::stable_sort(branches, std::greater{}, [](const Branch& branch) { return branch.points.size(); });
    // Each label is used once, on the longest branch of its kind.
    std::map<Dash, std::string> labels{{Dash::Solid, translate("Sweep", "stable")},
                                       {Dash::Dashed, translate("Sweep", "unstable")},
                                       {Dash::Dotted, translate("Sweep", "neutral or undecided")}};
    for (const Branch& branch : branches) {
        for (const Point point : branch.points)
            figure.y.extent.include(point.y);
        if (branch.points.size() == 1)
            figure.marks.push_back(
                {branch.points[0], branch.dash == Dash::Solid ? Mark::Shape::Dot : Mark::Shape::Ring, colour, 2.5});
        else
            figure.curves.push_back(curveThrough(
                branch.points,
                {LineRole::Primary, branch.dash == Dash::Solid ? colour : colourScheme().muted, 3, branch.dash},
                branch.points.size() > 3 ? std::exchange(labels[branch.dash], {}) : std::string()));
    }
    figure.y.extent.include(-0.04 * figure.y.extent.high); // so that a branch at zero shows
    return figure;
}

bool lacksBranches(const SweepScene& scene) {
    if (scene.orbits)
        return std::ranges::all_of(*scene.orbits, [](const OrbitColumn& column) { return column.samples.empty(); });
    return !scene.slices.empty() && bifurcationFigure(scene).curves.empty();
}

Paragraphs notesOn(const SweepScene& scene) {
    const Scenario& scenario = scene.request.scenario;
    Paragraphs notes{{phrase(translate("Sweep", "Each run goes to t = %1, with the other values as on the sliders."),
                             {formatNumber(scenario.until)})
                          .coloured(colourScheme().muted)}};
    if (scene.orbits)
        notes[0].push_back(RichText(lacksBranches(scene)
                                        ? translate("Sweep", "No run lasts long enough for an orbit diagram.")
                                        : orbitsNote(scene))
                               .coloured(colourScheme().muted));
    else if (lacksBranches(scene))
        notes[0].push_back(phrase(translate("Sweep", "There is no branch of isolated equilibria to draw."))
                               .coloured(colourScheme().muted));
    if (scenario.model->hasNoise())
        notes[0].push_back(RichText(describe({Fault::NoiseLeftOut})).coloured(colourScheme().warning));
    for (const Period& period : scenario.periods)
        notes[0].emplace_back(describe(*scenario.model, period));
    for (const Transfer& transfer : scenario.transfers)
        notes[0].emplace_back(describe(*scenario.model, transfer));
    if (scene.grid && scene.grid->failed > 0) {
        const std::string pattern = scene.request.axes.size() == 2
                                        ? translate("Sweep", "%1 hatched cells have no result.")
                                        : translate("Sweep", "%1 crossed values have no result.");
        notes.push_back({phrase(pattern, {formatNumber(scene.grid->failed)}).coloured(colourScheme().warning)});
        if (scene.grid->firstFailure)
            notes.back().push_back(RichText(describeForWindow(*scene.grid->firstFailure, *scenario.model))
                                       .coloured(colourScheme().warning));
    }
    return notes;
}

} // namespace epi
