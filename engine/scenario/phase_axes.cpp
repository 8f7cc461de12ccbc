#include "engine/scenario/phase_axes.h"

#include "engine/evaluate/evaluator.h"
#include "engine/language/names.h"

#include <algorithm>

namespace epi {

std::string PhaseAxis::key(const Model& model) const {
    return model.seriesAt(series).name + (kind == Kind::Rate ? "'" : kind == Kind::Delayed ? "(t-τ)" : "");
}

std::vector<PhaseAxis> phaseAxisChoices(const Model& model) {
    const auto isAxis = [&](const Quantity& quantity) {
        return quantity.look.offered() ||
               (quantity.ahead > 0 && (quantity.variable >= 0 || model.variableCount() <= 2));
    };
    std::vector<PhaseAxis> choices;
    for (int series = 0; series < model.seriesCount(); ++series)
        if (const Quantity& quantity = model.seriesAt(series); quantity.varies() && isAxis(quantity))
            choices.push_back({PhaseAxis::Kind::Value, series});
    std::vector<bool> listed(model.variableCount());
    for (const Program::DelayLoad& load : model.dynamics.rates.delays)
        if (!listed[load.variable]) {
            listed[load.variable] = true;
            choices.push_back({PhaseAxis::Kind::Delayed, load.variable});
        }
    for (int variable = 0; variable < model.variableCount() && model.variableCount() <= 2 && !model.inSteps();
         ++variable)
        choices.push_back({PhaseAxis::Kind::Rate, variable});
    return choices;
}

PhaseAxes phaseAxesOf(const Model& model, const View& view) {
    using Kind = PhaseAxis::Kind;
    PhaseAxes axes{{Kind::Value, 0}, {Kind::Rate, 0}};
    if (const std::vector<int>& chosen = model.presentation.phaseAxes; !chosen.empty())
        axes = {{Kind::Value, chosen[0]}, {Kind::Value, chosen[1]}};
    else if (model.transmission)
        axes = {{Kind::Value, model.transmission->susceptible[0]}, {Kind::Value, model.transmission->infectious[0]}};
    else if (model.variableCount() > 1)
        axes.y = {Kind::Value, 1};
    else if (!model.dynamics.rates.delays.empty())
        axes = {{Kind::Delayed, 0}, {Kind::Value, 0}};
    else if (model.inSteps())
        axes.y = {Kind::Value, model.findSeries(nameAhead(model.seriesAt(0).name, 1))};
    if (!view.phaseX.empty() || !view.phaseY.empty())
        for (const PhaseAxis& choice : phaseAxisChoices(model)) {
            if (choice.key(model) == view.phaseX)
                axes.x = choice;
            if (choice.key(model) == view.phaseY)
                axes.y = choice;
        }
    return axes;
}

bool isCobweb(const Model& model, const PhaseAxes& axes) {
    return model.inSteps() && model.variableCount() == 1 && model.dynamics.next.delays.empty() &&
           axes.x == PhaseAxis{} && model.seriesAt(axes.y.series).ahead == 1;
}

double delayOf(const Model& model, std::span<const double> inputs, int variable) {
    const Evaluator rates(model.dynamics.rates, inputs);
    double shortest = infinity;
    for (const Program::DelayLoad& load : model.dynamics.rates.delays)
        if (load.variable == variable)
            shortest = std::min(shortest, rates[load.delay]);
    return shortest;
}

} // namespace epi
