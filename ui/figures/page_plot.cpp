#include "ui/figures/page_plot.h"

#include "core/base/error.h"
#include "core/store/examples.h"
#include "engine/figures/sliders.h"
#include "engine/figures/sweep_figures.h"
#include "engine/plot/scale.h"
#include "engine/scenario/varied.h"
#include "ui/figures/data_figures.h"

namespace epi {

SweepChoice sweepChoiceIn(const Scenario& scenario) {
    return completeSweep(scenario, [&](const std::string& name) { return sweptRangeOf(scenario, name); });
}

PictureContent::Plot sweepPlotOf(const Scenario& scenario, const Progress& progress) {
    SweepScene scene{orThrow(sweepRequestOf(scenario, sweepChoiceIn(scenario)))};
    scene.grid = std::make_shared<const SweepGrid>(orThrow(sweep(scene.request, progress)));
    const std::vector<double> constants = constantsOf(*scenario.model, inputsOf(*scenario.model, scenario.values));
    const std::vector<SweepAxis>& axes = scene.request.axes;
    scene.current = {variedValue(scenario, constants, axes.front().name),
                     variedValue(scenario, constants, axes.back().name)};
    const Figure figure = outcomeFigures(scene).at(0);
    return {figure, fittedFrame(figure)};
}

std::optional<PictureContent::Plot> dataPlotOf(const Scenario& scenario, DataStep step, const Progress& progress) {
    const DataChoice choice = scenario.view.data.source ? scenario.view.data : firstExampleChoice();
    DataScene scene{choice.source, std::make_shared<const Import>(importTable(
                                       choice.source->bytes, choice.source->name.get(), choice.import, progress))};
    const std::optional<Table>& table = scene.import->table;
    if (!table)
        return std::nullopt;
    scene.selection = std::make_shared<const DataSelection>(selectData(*table, *scenario.model, choice));
    Scenario solved = scenario;
    solved.until = scene.span() + choice.ahead;
    scene.result = orThrow(run(solved, Accuracy::Full, progress));
    if (step == DataStep::Reproduction)
        scene.reproductionFailure = attempt([&] { scene.reproduction = reproductionOf(*table, *scene.selection); });
    const PictureContent picture = dataPicture(scene, step);
    if (picture.plots.empty())
        return std::nullopt;
    return picture.plots[0];
}

PictureContent::Plot emptied(const PictureContent::Plot& plot) {
    return {{.name = plot.figure.name, .x = plot.figure.x, .y = plot.figure.y}, plot.frame};
}

} // namespace epi
