#pragma once

#include "engine/model/model.h"

namespace epi {

/// The built-in model of that id, or null. Each is read from its resource once.
ModelPtr builtInModel(const std::string& id);

/// All of them, in the order of the course.
std::vector<ModelPtr> builtInModels();

/// The text that "New model" starts from, in the current language.
std::string exampleModelText();

} // namespace epi
