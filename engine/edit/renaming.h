#pragma once

#include "engine/model/model.h"

namespace epi {

/// The model with another name for a variable, wherever the text uses it: in products such as σE, in @ lines, and in
/// the formulas within their words. The model must be one that canBeDrawn.
Expected<ModelPtr> renameBox(const ModelPtr& model, int variable, const std::string& spelling);

} // namespace epi
