#include "engine/analysis/time_above.h"
#include "engine/base/language.h"
#include "engine/base/number_text.h"
#include "engine/colour/colour_scheme.h"
#include "engine/figures/overlays.h"
#include "engine/model/symbols.h"

namespace epi {
namespace {

/// The same quantity in another run's model, if it has one of that name.
std::optional<PhaseAxis> counterpart(const Model& model, PhaseAxis what, const Model& other) {
    what.series = other.findSeries(model.seriesAt(what.series).name);
    const bool known =
        what.series >= 0 && (what.kind != PhaseAxis::Kind::Delayed || !other.dynamics.rates.delays.empty());
    return known ? std::optional(what) : std::nullopt;
}

} // namespace

void addPins(const PlottedRun& run, const PlottedSeries& plotted, Figure& figure) {
    for (const Pin& pin : run.view.pins) {
        const PlottedRun pinned(run.scene, pin.result);
        const std::optional<PhaseAxis> x = plotted.x ? counterpart(run.model, *plotted.x, pinned.model) : std::nullopt;
        const bool mainShown = std::ranges::count(plotted.ys, mainSeries(run.model), &PhaseAxis::series) > 0;
        for (const PhaseAxis& own : plotted.ys) {
            const std::optional<PhaseAxis> y = counterpart(run.model, own, pinned.model);
            // A pinned run is left out if its model lacks the series, or has no total to take a percentage of.
            if (!y || x.has_value() != plotted.x.has_value() ||
                (run.inPercent(own.series) && !pinned.inPercent(y->series)))
                continue;
            Curve curve = pinned.curve(x, *y);
            const Colour colour = plotted.x ? colourScheme().ink : run.stroke(own.series).colour;
            curve.stroke = {LineRole::Background, paled(colour, 0.6), 1.5};
            curve.along = Curve::Along::Other;
            curve.onRight = !plotted.x && run.model.seriesAt(own.series).look.rightAxis;
            Axis& vertical = curve.onRight ? figure.right.value() : figure.y;
            vertical.extent.include(pinned.extent(*y, vertical.logarithmic));
            if (x)
                figure.x.extent.include(pinned.extent(*x, false));
            // The pinned run's name is written once, at the peak of one of its curves.
            if (!curve.onRight && (mainShown ? own.series == mainSeries(run.model) : &own == plotted.ys.data())) {
                const double top = std::min(pin.result->extremes[y->series].peakTime, run.result->scenario.until);
                figure.marks.push_back({curve.at(top), Mark::Shape::Dot, paled(colour, 0.8), 2.5, pin.name});
            }
            figure.curves.push_back(std::move(curve));
        }
    }
}

void addInterventions(const PlottedRun& run, Figure& figure) {
    using Kind = DragTarget::Kind;
    const Scenario& scenario = run.result->scenario;
    std::vector<DragTarget> insides;
    for (int index = 0; index < std::ssize(scenario.periods); ++index) {
        const Period& period = scenario.periods[index];
        if (period.trigger)
            continue;
        figure.bands.push_back(
            {{period.from, period.to}, faded(colourScheme().colour(3), 0.13), describe(run.model, period)});
        for (const double edge : {period.from, period.to})
            figure.rules.push_back({true, edge, {LineRole::Background, paled(colourScheme().colour(3), 0.7), 1}});
        figure.dragTargets.push_back({Kind::PeriodEnd, {period.to, period.to}, {}, index});
        figure.dragTargets.push_back({Kind::PeriodStart, {period.from, period.from}, {}, index});
        insides.insert(insides.begin(), {Kind::WholePeriod, {period.from, period.to}, {}, index});
    }
    for (int index = 0; index < std::ssize(scenario.transfers); ++index) {
        const Transfer& transfer = scenario.transfers[index];
        figure.rules.push_back({true,
                                transfer.time,
                                {LineRole::Background, colourScheme().colour(4), 1.8, Dash::Dashed},
                                describe(run.model, transfer)});
        figure.dragTargets.push_back({Kind::Transfer, {transfer.time, transfer.time}, {}, index});
    }
    if (const int series = run.model.findSeries(run.view.capacity.series); series >= 0 && !figure.map) {
        const double level = run.factor(series) * run.view.capacity.level;
        figure.rules.push_back({false,
                                level,
                                {LineRole::Background, colourScheme().error, 1.8, Dash::Dashed},
                                translate("WhatIf", "capacity")});
        figure.dragTargets.push_back({Kind::Capacity, {}, {level, level}});
    }
    figure.dragTargets.insert(figure.dragTargets.end(), insides.begin(), insides.end());
}

void addCapacityNote(const PlottedRun& run, Paragraphs& notes) {
    const Capacity& capacity = run.view.capacity;
    const int series = run.model.findSeries(capacity.series);
    if (series < 0 || run.scene.hidesFuture())
        return;
    SeriesReader reader = run.result->reader();
    const double time = timeAbove(reader, series, capacity.level);
    const std::string pattern =
        time == 0 ? translate("WhatIf", "%1 stays within the capacity of %2 in this time span.")
        : run.model.presentation.inDays
            ? translate("WhatIf", "%1 is above the capacity of %2 for %3 days of this time span.")
            : translate("WhatIf", "%1 is above the capacity of %2 for a time of %3 in this time span.");
    notes.push_back(
        {phrase(pattern, {symbolText(run.model, capacity.series), formatNumber(capacity.level), formatNumber(time)})
             .coloured(time > 0 ? colourScheme().error : colourScheme().ink)});
}

} // namespace epi
