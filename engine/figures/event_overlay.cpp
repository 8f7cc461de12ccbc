#include "engine/base/language.h"
#include "engine/base/number_text.h"
#include "engine/colour/colour_scheme.h"
#include "engine/figures/overlays.h"
#include "engine/text/typeset.h"

#include <algorithm>
#include <map>

namespace epi {
namespace {

/// More lines would cover the plot.
constexpr std::size_t mostMarked = 300;

std::span<const Trajectory::Firing> shownFirings(const PlottedRun& run) {
    const std::span<const Trajectory::Firing> firings = run.result->trajectory().firings();
    return {firings.begin(), std::ranges::upper_bound(firings, run.scene.shownUntil(), {}, &Trajectory::Firing::time)};
}

void addTriggeredPeriods(const PlottedRun& run, Figure& figure) {
    const std::vector<Period>& periods = run.result->scenario.periods;
    std::vector<std::vector<double>> edges(periods.size());
    for (const Trajectory::Firing& firing : shownFirings(run))
        if (const int index = run.model.dynamics.events[firing.event].triggered; index >= 0)
            edges[index].push_back(firing.time);
    for (std::size_t index = 0; index < periods.size(); ++index) {
        const Period& period = periods[index];
        const int series = period.trigger ? run.model.findSeries(period.trigger->series) : -1;
        if (series < 0)
            continue;
        edges[index].push_back(run.scene.shownUntil());
        RichText label = describe(run.model, period);
        for (std::size_t k = 0; k + 1 < std::min(edges[index].size(), 2 * mostMarked); k += 2)
            if (const Range on{std::max(edges[index][k], period.from), std::min(edges[index][k + 1], period.to)};
                on.low < on.high)
                figure.bands.push_back({on, faded(colourScheme().colour(3), 0.13), std::exchange(label, {})});
        const Quantity& watched = run.model.seriesAt(series);
        if (run.view.shows(watched) && !figure.map)
            for (const double level : {period.trigger->above, period.trigger->below})
                figure.rules.push_back({.value = run.factor(series) * level,
                                        .stroke = {LineRole::Background, colourScheme().colour(3), 1.4, Dash::Dotted},
                                        .onRight = watched.look.rightAxis});
    }
}

} // namespace

void addFirings(const PlottedRun& run, Figure& figure) {
    constexpr std::size_t mostLabels = 4;
    addTriggeredPeriods(run, figure);
    const std::span<const Trajectory::Firing> firings = shownFirings(run);
    if (firings.size() > mostMarked)
        return;
    // Each line of the text has its own colour, and is named where it first happens.
    std::map<int, int> colours;
    for (const Trajectory::Firing& firing : firings) {
        const Event& event = run.model.dynamics.events[firing.event];
        if (event.triggered >= 0)
            continue;
        constexpr std::array palette{4, 3, 6, 5};
        const auto [colour, isNew] = colours.try_emplace(event.statement, palette[colours.size() % palette.size()]);
        const bool named = isNew && event.statement >= 0 && colours.size() <= mostLabels;
        const Colour own = colourScheme().colour(event.statement < 0 ? 4 : colour->second);
        figure.rules.push_back(
            {true,
             firing.time,
             {LineRole::Background, named ? own : paled(own, 0.55), 1.2, Dash::Dashed},
             named ? typesetEventHead(run.model, run.model.syntax.statements[event.statement]) : RichText()});
    }
}

void addFiringsNote(const PlottedRun& run, Paragraphs& notes) {
    if (const std::size_t count = shownFirings(run).size(); count > mostMarked)
        notes.push_back(
            {phrase(translate("WhatIf", "Events happen %1 times in this time span, which is too often to mark."),
                    {formatNumber(static_cast<double>(count), 7)})
                 .coloured(colourScheme().muted)});
}

} // namespace epi
