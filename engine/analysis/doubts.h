#pragma once

#include "engine/model/model.h"

namespace epi {

/// What is suspect about an epidemic's ℛ₀: that the model's own R0 disagrees with it, or that it is implausibly large.
/// `basicNumber` and `numberAtStart` are those of EpidemicFigures.
std::vector<Failure> doubtsAbout(const Model& model, std::span<const double> constants, double basicNumber,
                                 double numberAtStart);
/// The same, working those two out. It is empty for a model that is no epidemic.
std::vector<Failure> doubtsAbout(const Model& model, std::span<const double> inputs);

} // namespace epi
