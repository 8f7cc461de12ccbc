#pragma once

#include "engine/model/model.h"

namespace epi {

/// The times before `until` at which the clock makes the rates jump, or moves people, and then `until` itself. Fails if
/// there are more than limits::chanceSwitches.
Expected<std::vector<double>> switchTimes(const Model& model, std::span<const double> inputs, double until);

} // namespace epi
