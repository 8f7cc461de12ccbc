#pragma once

#include "engine/model/model.h"

namespace epi {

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

/// Whether the model has flows, and few enough variables for a legible diagram.
bool hasFlowDiagram(const Model& model);

FlowLayout layOutFlows(const Model& model);

} // namespace epi
