#include "engine/sweep/sweep_choice.h"

#include "engine/base/language.h"
#include "engine/language/names.h"
#include "engine/model/symbols.h"

#include <algorithm>

namespace epi {

std::vector<int> sweepableQuantities(const Model& model) {
    constexpr std::size_t most = 200;
    const std::vector<int>& sliders = model.presentation.sliders;
    return {sliders.begin(), sliders.begin() + static_cast<std::ptrdiff_t>(std::min(sliders.size(), most))};
}

std::vector<std::string> offeredMeasures(const Model& model, const View& view) {
    constexpr std::size_t mostSeries = 6;
    const std::string& main = model.seriesAt(mainSeries(model)).name;
    std::vector<std::string> others;
    for (int series = 0; series < model.seriesCount() && others.size() < mostSeries; ++series)
        if (const Quantity& quantity = model.seriesAt(series);
            quantity.name != main && quantity.ahead == 0 &&
            (view.shows(quantity) || series < std::min(model.variableCount(), 4)))
            others.push_back(quantity.name);
    std::vector<std::string> measures{"peak:" + main};
    if (model.transmission && model.transmission->runsOut)
        measures.emplace_back("final_size");
    measures.insert(measures.end(), {"last:" + main, "peak_time:" + main});
    for (const char* kind : {"at_peak:", "last:", "peak:", "peak_time:"})
        for (const std::string& name : others)
            measures.push_back(kind + name + (kind[0] == 'a' ? ":" + main : ""));
    return measures;
}

SweepChoice completeSweep(const Model& model, const View& view,
                          const std::function<SliderRange(int quantity)>& rangeOf) {
    SweepChoice choice = view.sweep;
    const std::vector<int> sweepable = sweepableQuantities(model);
    for (SweepChoice::Varied* axis : {&choice.x, &choice.y}) {
        if (std::ranges::count(sweepable, model.find(axis->name)) == 0 ||
            (axis == &choice.y && axis->name == choice.x.name))
            *axis = {axis == &choice.x && !sweepable.empty() ? model.quantities[sweepable[0]].name : ""};
        if (!axis->name.empty() && !axis->range)
            axis->range = rangeOf(model.find(axis->name));
    }
    std::erase_if(choice.measures, [&](const std::string& text) { return !parseMeasure(model, text); });
    if (choice.measures.empty()) {
        choice.measures = offeredMeasures(model, view);
        choice.measures.resize(2);
    }
    if (!choice.y.name.empty())
        choice.measures.resize(1);
    if (const int series = model.findSeries(choice.variable); series < 0 || series >= model.variableCount())
        choice.variable = model.seriesAt(mainSeries(model) < model.variableCount() ? mainSeries(model) : 0).name;
    return choice;
}

Expected<SweepRequest> sweepRequestOf(const Scenario& scenario, const SweepChoice& choice) {
    SweepRequest request{scenario, {}, {}};
    // An odd count gives round values. A large model gets fewer, so that the sweep stays quick.
    const bool large = scenario.model->variableCount() > 32;
    const int count = choice.y.name.empty() ? (large ? 41 : 401) : (large ? 21 : 201);
    for (const SweepChoice::Varied& axis : {choice.x, choice.y})
        if (axis.range)
            request.axes.push_back({axis.name, axis.range->low, axis.range->high, count, axis.range->logarithmic});
    for (const std::string& text : choice.measures) {
        ASSIGN_OR_RETURN(request.measures.emplace_back(), parseMeasure(*scenario.model, text));
    }
    return request;
}

std::string describe(const Measure& measure) {
    const auto pattern = [&] {
        switch (measure.kind) {
        case Measure::Kind::Peak: return translate("Measure", "Peak of %1");
        case Measure::Kind::PeakTime: return translate("Measure", "Time of the peak of %1");
        case Measure::Kind::Last: return translate("Measure", "Last value of %1");
        case Measure::Kind::AtPeak: return translate("Measure", "%1 at the peak of %2");
        default: return translate("Measure", "Final size");
        }
    };
    return fillIn(pattern(), {displayName(measure.series), displayName(measure.peakOf)});
}

} // namespace epi
