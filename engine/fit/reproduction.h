#pragma once

#include "engine/base/expected.h"
#include <span>
#include <vector>

namespace epi {

/// The effective reproduction number over the 7 days that end on `day`.
struct RtPoint {
    double day = 0;
    /// The posterior mean and 95 % interval. NaN where it rests on a missing count, and until a mean serial interval
    /// has passed.
    double mean = 0;
    double low = 0;
    double high = 0;
    /// (this week ÷ last week)^(generation time/7); NaN where that is undefined.
    double simple = 0;
};

/// The method of Cori et al. 2013 with EpiEstim's defaults: one point for each day from the eighth on.
///
/// A NaN count is missing. Fails, naming the row, unless the days are consecutive and no count is negative.
Expected<std::vector<RtPoint>> estimateRt(std::span<const double> days, std::span<const double> cases,
                                          double serialMean, double serialSd, double generationTime);

} // namespace epi
