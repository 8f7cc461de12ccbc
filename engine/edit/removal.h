#pragma once

#include "engine/model/model.h"

#include <set>

/// Takes things out of a model's text, together with all that could not stand without them.
namespace epi {

/// Removes variables and definitions. Other formulas take them as zero, and a definition that is then zero goes too.
Expected<ModelPtr> withoutNames(const Model& model, std::set<std::string> names);

/// Removes the @ lines, their options and the definitions that the model withholds because they are out of date.
Expected<ModelPtr> withoutOutdated(const ModelPtr& model);

/// Removes the parameters that `before` used and that no statement of `model` uses any more.
Expected<ModelPtr> withoutLeftOvers(const ModelPtr& model, const Model& before);

/// The names that a formula uses, with products such as βS taken apart.
std::set<std::string> namesIn(const Model& model, const Expr& formula);

} // namespace epi
