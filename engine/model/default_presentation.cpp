#include "engine/model/default_presentation.h"

#include "engine/model/model.h"

#include <algorithm>
#include <map>

namespace epi {
namespace {

constexpr int mostFirstCurves = 8;

void chooseColours(Model& model) {
    // The classes of an epidemic keep their colours from one model to the next.
    static const std::map<std::string, int> usual{{"S", 0}, {"I", 1}, {"R", 2}, {"E", 3}, {"V", 4}};
    std::vector<int> uses(colourNames.size());
    for (const int index : model.series) {
        Quantity& quantity = model.quantities[index];
        if (const auto found = usual.find(quantity.name);
            quantity.look.colour < 0 && model.find("S") >= 0 && found != usual.end())
            quantity.look.colour = found->second;
        if (quantity.look.colour >= 0)
            ++uses[quantity.look.colour];
    }
    for (const int index : model.series)
        if (Quantity& quantity = model.quantities[index];
            quantity.look.colour < 0 && !quantity.settable() && !quantity.look.shown) {
            const auto rarest = std::ranges::min_element(uses);
            quantity.look.colour = static_cast<int>(rarest - uses.begin());
            ++*rarest;
        }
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
