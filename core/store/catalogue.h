#pragma once

#include "engine/model/model.h"

namespace epi {

/// The built-in model of that id, or null. Each is read from its resource once.
ModelPtr builtInModel(const std::string& id);

/// What a list says of a built-in model.
struct ModelEntry {
    std::string id;
    Text title{};
    Text summary{};
    std::string group{};
    double order = 0;
    bool inSteps = false;
};

/// In the order of the course. No model is built for this, since the largest would take a noticeable time.
const std::vector<ModelEntry>& builtInEntries();

/// All of them, in that order.
std::vector<ModelPtr> builtInModels();

/// The text that "New model" starts from, in the current language.
std::string exampleModelText();

} // namespace epi
