#pragma once

#include "engine/model/model.h"

namespace epi {

/// The parameter or constant that is the size of the population, because it equals the sum of the initial values; or
/// −1.
int populationOf(const Model& model);

/// Gives a dimension to each parameter that is the only rate constant of some flow, in a compiled epidemic or a model
/// that counts days. Whatever is in doubt stays unknown.
void findDimensions(Model& model);

} // namespace epi
