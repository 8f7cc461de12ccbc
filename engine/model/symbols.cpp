#include "engine/model/symbols.h"

#include "engine/language/names.h"

namespace epi {

std::string symbolText(const Model& model, const std::string& name) {
    const int index = model.find(name);
    const std::string& symbol =
        index < 0 || model.quantities[index].look.symbol.empty() ? name : model.quantities[index].look.symbol;
    return symbol == "R0" ? "ℛ₀" : displayName(symbol);
}

int mainSeries(const Model& model) {
    if (!model.transmission)
        return 0;
    const int named = model.findSeries("I");
    return named >= 0 ? named : model.transmission->infected.back();
}

} // namespace epi
