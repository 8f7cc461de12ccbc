#include "engine/base/language.h"
#include "engine/base/number_text.h"
#include "engine/colour/colour_scheme.h"
#include "engine/figures/overlays.h"
#include "engine/model/symbols.h"
#include "engine/plot/scale.h"

#include <map>

namespace epi {
namespace {

/// The points at the ensemble's sample times, up to the time at which the scene hides the rest of the run.
Polyline sampled(const PlottedRun& run, const std::vector<double>& xs, double xFactor, const std::vector<double>& ys,
                 double yFactor) {
    const std::vector<double>& times = run.scene.ensemble->times;
    Polyline line;
    for (std::size_t i = 0; i < times.size() && (!run.scene.hidesFuture() || times[i] <= run.scene.shownUntil()); ++i)
        line.push_back({xFactor * xs[i], yFactor * ys[i]});
    return line;
}

} // namespace

std::optional<ChanceRequest> chanceFor(const Scenario& scenario, const ChanceChoice& choice) {
    if (!choice.on || !canRunByChance(*scenario.model))
        return std::nullopt;
    ChanceRequest request{scenario, choice.runs, static_cast<std::uint64_t>(choice.seed), 0, choice.people};
    request.scenario.view = {};
    return request;
}

void addChance(const PlottedRun& run, const PlottedSeries& plotted, Figure& figure) {
    const auto isVariable = [&](PhaseAxis what) {
        return what.kind == PhaseAxis::Kind::Value && what.series < run.model.variableCount();
    };
    if (!run.scene.ensemble || (plotted.x && !isVariable(*plotted.x)))
        return;
    const Ensemble& ensemble = *run.scene.ensemble;
    const bool mainShown = std::ranges::count(plotted.ys, mainSeries(run.model), &PhaseAxis::series) > 0;
    for (const PhaseAxis y : plotted.ys) {
        if (!isVariable(y) || (!plotted.x && run.model.seriesAt(y.series).look.rightAxis))
            continue;
        const Colour colour = plotted.x ? colourScheme().ink : run.stroke(y.series).colour;
        const double factor = run.factor(y.series);
        // Single runs are drawn for the main series alone if it is shown, because those of all series would hide the
        // bands.
        if (!mainShown || y.series == mainSeries(run.model))
            for (const auto& path : ensemble.paths) {
                const Polyline line = sampled(run, plotted.x ? path[plotted.x->series] : ensemble.times,
                                              plotted.x ? run.factor(plotted.x->series) : 1, path[y.series], factor);
                for (const Point point : line)
                    if (point.y > 0 || (point.y < 0 && !figure.y.logarithmic))
                        figure.y.extent.include(point.y);
                for (const Point point :
                     plotted.x&& ensemble.noiseStep > 0 ? std::span(line) : std::span<const Point>())
                    figure.x.extent.include(point.x);
                figure.curves.push_back(curveThrough(line, {LineRole::Background, paled(colour, 0.5), 1}));
            }
        if (plotted.x)
            continue;
        const Ensemble::Band& band = ensemble.bands[y.series];
        Area area{sampled(run, ensemble.times, 1, band.low, factor), faded(colour, 0.13)};
        const Polyline top = sampled(run, ensemble.times, 1, band.high, factor);
        area.outline.insert(area.outline.end(), top.rbegin(), top.rend());
        figure.areas.push_back(std::move(area));
        figure.curves.push_back(curveThrough(sampled(run, ensemble.times, 1, band.median, factor),
                                             {LineRole::Background, colour, 1.9, Dash::Dashed}));
    }
}

void addChanceNotes(const PlottedRun& run, Paragraphs& notes) {
    if (run.scene.chanceFailure)
        notes.push_back({RichText(describe(*run.scene.chanceFailure)).coloured(colourScheme().error)});
    if (!run.scene.ensemble)
        return;
    const Ensemble& ensemble = *run.scene.ensemble;
    std::vector<RichText>& items = notes.emplace_back();
    if (ensemble.noiseStep > 0)
        items.push_back(
            phrase(translate("Chance", "%1 random runs with noise, in steps of %2. The bold curves have no noise."),
                   {formatNumber(ensemble.runs), formatNumber(ensemble.noiseStep)}));
    else
        items.push_back(phrase(ensemble.leaping
                                   ? translate("Chance", "%1 random runs of %2 people, approximated by tau-leaping.")
                                   : translate("Chance", "%1 random runs of %2 people, by Gillespie's exact method."),
                               {formatNumber(ensemble.runs), formatNumber(ensemble.population)}));
    items.push_back(
        RichText(translate("Chance", "Dashed: the median. Shaded: 90 % of the runs.")).coloured(colourScheme().muted));
    if (ensemble.fizzled && !run.scene.hidesFuture())
        items.push_back(phrase(translate("Chance", "%1 fizzled out, with at most %2 cases."),
                               {formatPercent(*ensemble.fizzled), formatNumber(ensemble.fizzleLimit)}));
    if (ensemble.unfinished > 0 && !run.scene.hidesFuture())
        items.push_back(phrase(translate("Chance", "%1 are still going at the end of the time span."),
                               {formatPercent(1.0 * ensemble.unfinished / ensemble.runs)}));
}

Figure histogramFigure(const Scene& scene) {
    const PlottedRun run(scene);
    const Ensemble& ensemble = *scene.ensemble;
    const int variable = std::min(mainSeries(run.model), run.model.variableCount() - 1);
    std::vector<double> sizes = ensemble.finalSizes;
    RichText title = ensemble.reinfection ? translate("Chance", "Infections in this time span")
                                          : translate("Chance", "Total infected");
    if (sizes.empty()) {
        for (const std::vector<double>& last : ensemble.last)
            sizes.push_back(last[variable]);
        title =
            phrase(translate("Chance", "Last value of %1"), {symbolText(run.model, run.model.seriesAt(variable).name)});
    }
    Figure figure{.name = translate("Chance", "Histogram of the random runs"),
                  .x = {title, run.identity("size")},
                  .y = {translate("Chance", "Share of the runs"), "runs", {}, false, true}};
    if (sizes.empty() || scene.hidesFuture())
        return figure;
    const double largest = std::max(std::ranges::max(sizes), ensemble.finalSizes.empty() ? 0 : ensemble.population);
    const bool whole = std::ranges::all_of(sizes, [](double size) { return size == std::floor(size); });
    // People are counted from zero, but noise scatters a value around any level.
    const double least = ensemble.noiseStep > 0 ? std::ranges::min(sizes) : 0;
    const double width = std::max(whole ? 1.0 : 0.0, roundStep(std::max(largest - least, 1e-9) / 50));
    std::map<double, int> counts;
    for (const double size : sizes)
        ++counts[std::max(std::floor(least / width), std::ceil(size / width) - 1) * width];
    for (const auto& [from, count] : counts) {
        const double share = 100.0 * count / static_cast<double>(sizes.size());
        const bool fizzles =
            ensemble.fizzled && from + width <= std::max(ensemble.fizzleLimit, width) && *ensemble.fizzled > 0;
        figure.areas.push_back({{{from, 0}, {from, share}, {from + width, share}, {from + width, 0}},
                                fizzles ? colourScheme().muted : run.stroke(variable).colour});
        figure.y.extent.include(share);
    }
    figure.x.extent = {least, largest};
    return figure;
}

} // namespace epi
