#pragma once

#include "engine/scenario/result.h"

namespace epi {

/// A solution of a result's equations by other methods than the program's, and at a tighter tolerance.
struct SecondOpinion {
    /// The variables at each time that was reached within the budget of steps.
    std::vector<std::vector<double>> states;
    /// Its errors are relative down to this size.
    double floor = 0;
};

/// `times` ascend. The model must have no switches. Delayed values are read from the result itself, which is right
/// by induction over the delay if both then agree.
SecondOpinion secondOpinionOf(const Result& result, std::span<const double> times);

} // namespace epi
