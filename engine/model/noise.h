#pragma once

#include "engine/model/model.h"

namespace epi {

/// Fails unless the model's noise has a meaning: it is a term of the rates, and is in no initial value or event.
Status checkNoise(const Model& model);

} // namespace epi
