#include "engine/model/flow_layout.h"

#include <algorithm>

namespace epi {

bool hasFlowDiagram(const Model& model) {
    return !model.flows.empty() && model.variableCount() <= 24 && model.flows.size() <= 100;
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
