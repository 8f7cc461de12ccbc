#include "ui/web/engine/page_values.h"

#include "engine/scenario/varied.h"
#include "engine/sweep/sweep_choice.h"

#include <algorithm>

namespace epi {

bool isPageValue(const Scenario& scenario, const std::string& name) {
    return name == spanName || name == stepName || (name == capacityName && !scenario.view.capacity.series.empty()) ||
           canVary(scenario, name);
}

double pageValue(const Scenario& scenario, const std::string& name) {
    const Model& model = *scenario.model;
    return name == spanName       ? scenario.until
           : name == stepName     ? scenario.step
           : name == capacityName ? scenario.view.capacity.level
                                  : variedValue(scenario, constantsOf(model, inputsOf(model, scenario.values)), name);
}

Expected<Scenario> withPageValues(Scenario scenario, const std::vector<Setting>& settings, LinkPolicy linkPolicy) {
    std::vector<Setting> ofModel;
    for (const Setting& setting : settings)
        if (!isPageValue(scenario, setting.name) &&
            (setting.name.starts_with('@') || parseInterventionValue(setting.name)))
            return Failure{Fault::NotSettable, {setting.name}};
        else if (setting.name == spanName)
            scenario.until = setting.value;
        else if (setting.name == stepName)
            scenario.step = setting.value;
        else if (setting.name == capacityName)
            scenario.view.capacity.level = setting.value;
        else if (parseInterventionValue(setting.name))
            moveTowards(scenario, {setting});
        else
            ofModel.push_back(setting);
    if (!ofModel.empty()) {
        ASSIGN_OR_RETURN(scenario.values, applySettings(*scenario.model, scenario.values, ofModel, linkPolicy));
    }
    RETURN_IF_ERROR(scenario.check());
    return scenario;
}

std::vector<std::string> pageSliders(const Scenario& scenario, const std::vector<std::string>& free) {
    constexpr std::size_t mostSliders = 24;
    std::vector<std::string> names = presentedSliders(scenario);
    const auto add = [&](const std::string& name) {
        if (names.size() < mostSliders && name != capacityName && isPageValue(scenario, name) &&
            std::isfinite(pageValue(scenario, name)) && std::ranges::count(names, name) == 0)
            names.push_back(name);
    };
    std::ranges::for_each(free, add);
    if (scenario.view.methods)
        add(stepName);
    for (const std::string& name : sweepableNames(scenario))
        if (parseInterventionValue(name))
            add(name);
    return names;
}

SliderRange pageRange(const Scenario& scenario, const std::string& name) {
    const Model& model = *scenario.model;
    const auto chosen = scenario.view.ranges.find(name);
    const auto intervention = parseInterventionValue(name);
    // The usual range of an intervention grows with its value, which would move the knob under a finger.
    const SliderRange usual =
        chosen != scenario.view.ranges.end() ? chosen->second
        : name == spanName                   ? usualSpanRange(model)
        : name == stepName                   ? usualStepRange(model)
        : !intervention                      ? usualRange(model, model.find(name))
        : intervention->kind == InterventionValue::Kind::Share || intervention->kind == InterventionValue::Kind::Factor
            ? SliderRange{0, 1}
            : SliderRange{0, scenario.until};
    return widenedFor(usual, pageValue(scenario, name),
                      name.starts_with('@') ? Bounds{0} : lookOf(scenario, name).valid);
}

} // namespace epi
