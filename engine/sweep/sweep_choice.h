#pragma once

#include "engine/sweep/sweep.h"

namespace epi {

/// What a sweep can vary: the quantities that have sliders.
std::vector<int> sweepableQuantities(const Model& model);

/// What it can measure, as parseMeasure reads it; the most useful first.
std::vector<std::string> offeredMeasures(const Model& model, const View& view);

/// The view's choice of sweep, with everything that it leaves open or that the model lacks filled in.
/// `rangeOf` gives the range of a quantity's slider. Without anything to vary, the x axis has no name.
SweepChoice completeSweep(const Model& model, const View& view,
                          const std::function<SliderRange(int quantity)>& rangeOf);

/// For a completed choice.
Expected<SweepRequest> sweepRequestOf(const Scenario& scenario, const SweepChoice& choice);

/// "Peak of I"
std::string describe(const Measure& measure);

} // namespace epi
