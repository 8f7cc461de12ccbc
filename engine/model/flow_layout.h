#pragma once

#include "engine/model/model.h"

namespace epi {

/// All the flows from one variable to another, which a diagram shows as one.
struct FlowArrow {
    int from = outside;
    int to = outside;
    bool operator==(const FlowArrow&) const = default;
};

/// In the order of the flows. A flow from a variable to itself has none.
std::vector<FlowArrow> arrowsOf(const Model& model);

/// The sum of the formulas of the arrow's flows. The model must have Model::flowFormulas.
Expr formulaOf(const Model& model, FlowArrow arrow);

/// Where the boxes of a flow diagram go: people move from one stage to later ones, and lanes run side by side.
struct FlowLayout {
    struct Place {
        int stage = 0;
        int lane = 0;
        bool operator==(const Place&) const = default;
    };
    /// Per variable.
    std::vector<Place> places;
    int stages = 0;
    int lanes = 0;
};

/// Whether the model has few enough variables and flows for a legible diagram.
bool fitsInFlowDiagram(const Model& model);
/// Whether it fits, and has flows.
bool hasFlowDiagram(const Model& model);

FlowLayout layOutFlows(const Model& model);

} // namespace epi
