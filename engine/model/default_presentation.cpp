#include "engine/model/default_presentation.h"

#include "engine/model/model.h"
#include "engine/model/recurrences.h"

#include <algorithm>

namespace epi {
namespace {

constexpr int mostFirstCurves = 8;

/// The classes of an epidemic keep their colours from one model to the next: the susceptible are blue, the infectious
/// red, the removed green, the latent orange and the vaccinated purple.
void colourByRole(Model& model, const Transmission& roles) {
    const auto firstClass = [&](const auto& plays) {
        for (int variable = 0; variable < model.variableCount(); ++variable)
            if (plays(variable) && !std::ranges::binary_search(roles.susceptible, variable) &&
                !std::ranges::binary_search(roles.infectious, variable) && variable != roles.removed)
                return variable;
        return outside;
    };
    const int latent = firstClass([&](int variable) { return std::ranges::binary_search(roles.infected, variable); });
    const int vaccinated = firstClass([&](int variable) {
        return !std::ranges::binary_search(roles.infected, variable) &&
               std::ranges::any_of(model.flows, [&](const Flow& flow) {
                   return flow.to == variable && std::ranges::binary_search(roles.susceptible, flow.from);
               });
    });
    int colour = 0;
    for (const int variable : {roles.susceptible[0], roles.infectious[0], roles.removed, latent, vaccinated}) {
        if (variable != outside && model.seriesAt(variable).look.colour < 0)
            model.quantities[model.variables[variable]].look.colour = colour;
        ++colour;
    }
}

void chooseColours(Model& model) {
    if (model.transmission)
        colourByRole(model, *model.transmission);
    std::vector<int> uses(colourNames.size());
    for (const int index : model.series)
        if (const int colour = model.quantities[index].look.colour; colour >= 0)
            ++uses[colour];
    for (const int index : model.series)
        if (Quantity& quantity = model.quantities[index];
            quantity.look.colour < 0 && !quantity.settable() && !quantity.look.shown && quantity.ahead == 0) {
            const auto rarest = std::ranges::min_element(uses);
            quantity.look.colour = static_cast<int>(rarest - uses.begin());
            ++*rarest;
        }
    for (Quantity& quantity : model.quantities)
        if (quantity.ahead > 0)
            quantity.look.colour = model.quantities[model.find(presentNameOf(quantity))].look.colour;
    for (int variable = 0; variable < model.variableCount(); ++variable)
        model.quantities[model.initials[variable]].look.colour = model.seriesAt(variable).look.colour;
}

void listSliders(Model& model) {
    std::vector<int>& sliders = model.presentation.sliders;
    for (std::size_t index = 0; index < model.quantities.size(); ++index)
        sliders.push_back(static_cast<int>(index));
    std::vector<bool> listed(model.quantities.size());
    std::erase_if(sliders, [&](int index) {
        const Quantity& quantity = model.quantities[index];
        const bool repeated = listed[index];
        listed[index] = true;
        return repeated || !quantity.settable() || quantity.look.hidden;
    });
}

} // namespace

void chooseFirstCurves(Model& model) {
    for (int variable = 0; variable < std::min(model.variableCount(), mostFirstCurves); ++variable)
        model.quantities[model.variables[variable]].look.on = true;
}

void completePresentation(Model& model) {
    chooseColours(model);
    listSliders(model);
    if (Presentation& shown = model.presentation; shown.total < 0 && model.transmission) {
        NodeId total = model.graph.constant(0);
        for (int variable = 0; variable < model.variableCount(); ++variable)
            if (model.transmission->origin[variable] != outside)
                total = model.graph.make(Op::Add, total, model.quantities[model.initials[variable]].node);
        shown.total = static_cast<int>(shown.formulas.size());
        shown.formulas.push_back(total);
    }
}

} // namespace epi
