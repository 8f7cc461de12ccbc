#include "engine/fit/fit.h"

#include <algorithm>

namespace epi {

std::vector<std::string> fittableNames(const Model& model) {
    std::vector<std::string> names;
    for (const Quantity& quantity : model.quantities)
        if (quantity.settable() && quantity.look.offered())
            names.push_back(quantity.name);
    return names;
}

std::vector<std::string> usualFreeNames(const Model& model) {
    constexpr std::size_t mostTicked = 6;
    std::vector<std::string> names;
    const std::vector<Program::InputLoad>& used = model.dynamics.rates.inputs;
    // Only parameters of the rates are chosen, except those that are zero, hidden, or marked `start` or `more`.
    for (const Quantity& quantity : model.quantities)
        if (quantity.role == Quantity::Role::Parameter && quantity.preset != 0 && quantity.look.offered() &&
            !quantity.look.folded && !quantity.look.atStart && names.size() < mostTicked &&
            std::ranges::find(used, quantity.input, &Program::InputLoad::input) != used.end())
            names.push_back(quantity.name);
    return names;
}

} // namespace epi
