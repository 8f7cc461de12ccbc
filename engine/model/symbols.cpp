#include "engine/model/symbols.h"

#include "engine/language/names.h"

#include <algorithm>

namespace epi {
namespace {

const std::string& symbolOrName(const Model& model, const std::string& name) {
    const int index = model.find(name);
    return index < 0 || model.quantities[index].look.symbol.empty() ? name : model.quantities[index].look.symbol;
}

/// Whether a formula adds up these variables, each once.
bool addsUp(const Graph& graph, NodeId formula, const std::vector<int>& variables) {
    std::vector<int> found;
    std::vector<NodeId> open{formula};
    for (std::size_t looked = 0; !open.empty(); ++looked) {
        const Node& node = graph[open.back()];
        open.pop_back();
        if (looked > 4 * variables.size())
            return false;
        if (node.op == Op::Add)
            open.insert(open.end(), {node.a, node.b});
        else if (node.op == Op::State)
            found.push_back(node.index);
        else if (node.op != Op::Constant || node.number != 0)
            return false;
    }
    std::ranges::sort(found);
    return found == variables;
}

} // namespace

std::string symbolText(const Model& model, const std::string& name) {
    return isReproductionNumber(model, name) ? "ℛ₀" : displayName(symbolOrName(model, name));
}

bool isReproductionNumber(const Model& model, const std::string& name) {
    if (const std::string& symbol = symbolOrName(model, name); symbol != "R0" && symbol != "R_0")
        return false;
    const int index = model.find(name);
    if (index < 0)
        return true;
    const Quantity& quantity = model.quantities[index];
    return quantity.role != Quantity::Role::Variable && quantity.indices.empty() &&
           std::ranges::none_of(model.initials, [&](int initial) {
               const Node& start = model.graph[model.quantities[initial].node];
               return start.op == Op::Fallback && start.b == quantity.node;
           });
}

int ownReproductionNumber(const Model& model) {
    const auto found = std::ranges::find_if(model.quantities, [&](const Quantity& quantity) {
        return !quantity.varies() && isReproductionNumber(model, quantity.name);
    });
    return found == model.quantities.end() ? -1 : static_cast<int>(found - model.quantities.begin());
}

int infectiousSeries(const Model& model) {
    for (int series = 0; series < model.seriesCount() && model.transmission; ++series)
        if (const Quantity& quantity = model.seriesAt(series);
            (series < model.variableCount() || !quantity.look.hidden) &&
            addsUp(model.graph, quantity.node, model.transmission->infectious))
            return series;
    return -1;
}

int mainSeries(const Model& model) {
    for (int series = model.variableCount(); model.presentation.plane && series < model.seriesCount(); ++series)
        if (model.seriesAt(series).look.on)
            return series;
    if (!model.transmission)
        return 0;
    const int total = infectiousSeries(model);
    return total >= 0 ? total : model.transmission->infectious[0];
}

} // namespace epi
