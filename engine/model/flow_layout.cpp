#include "engine/model/flow_layout.h"

#include "engine/base/limits.h"
#include "engine/language/expressions.h"

#include <algorithm>

namespace epi {

std::vector<FlowArrow> arrowsOf(const Model& model) {
    std::vector<FlowArrow> arrows;
    for (const Flow& flow : model.flows)
        if (const FlowArrow arrow{flow.from, flow.to}; flow.from != flow.to && std::ranges::count(arrows, arrow) == 0)
            arrows.push_back(arrow);
    return arrows;
}

Expr formulaOf(const Model& model, FlowArrow arrow) {
    std::optional<Expr> sum;
    for (std::size_t k = 0; k < model.flowFormulas.size(); ++k)
        if (FlowArrow{model.flows[k].from, model.flows[k].to} == arrow)
            sum = sum ? combined(std::move(*sum), "+", model.flowFormulas[k]) : model.flowFormulas[k];
    return sum.value_or(numberExpr(0));
}

bool fitsInFlowDiagram(const Model& model) {
    return model.variableCount() <= limits::diagramBoxes && std::ssize(model.flows) <= limits::diagramFlows;
}

bool hasFlowDiagram(const Model& model) {
    return !model.flows.empty() && fitsInFlowDiagram(model);
}

FlowLayout layOutFlows(const Model& model) {
    // Variables are numbered in the order of the text. A flow to an earlier one points backwards, and is ignored here.
    FlowLayout layout{std::vector<FlowLayout::Place>(model.variableCount())};
    for (int variable = 0; variable < model.variableCount(); ++variable) {
        FlowLayout::Place place;
        for (const Flow& flow : model.flows)
            if (flow.to == variable && flow.from != outside && flow.from < variable &&
                layout.places[flow.from].stage >= place.stage)
                place = {layout.places[flow.from].stage + 1, layout.places[flow.from].lane};
        while (std::ranges::count(std::span(layout.places).first(variable), place) > 0)
            ++place.lane;
        layout.places[variable] = place;
        layout.stages = std::max(layout.stages, place.stage + 1);
        layout.lanes = std::max(layout.lanes, place.lane + 1);
    }
    return layout;
}

} // namespace epi
