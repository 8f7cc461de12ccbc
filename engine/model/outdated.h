#pragma once

namespace epi {

struct Model;

/// If a compiled model's @ lines were written for other equations, takes from its presentation all that describes those
/// equations and cannot be confirmed by calculation. The model's values and what commands print stay as they are.
void withholdOutdated(Model& model);

} // namespace epi
