#pragma once

#include "engine/base/expected.h"
#include "engine/evaluate/operation.h"

#include <functional>
#include <span>

namespace epi {

/// The effective reproduction number over the 7 days that end on `day` or, for weekly counts, over that row's week.
struct RtPoint {
    double day = 0;
    /// The posterior mean and 95 % interval. They are NaN near a bad count, where there are too few cases, and until a
    /// mean serial interval has passed.
    double mean = notANumber;
    double low = notANumber;
    double high = notANumber;
    /// (this week ÷ last week)^(generation time/7); NaN where that is undefined.
    double simple = notANumber;
    /// Whether it is too high because the data begin within a wave, and the cases before them are unknown.
    bool early = false;
};

struct RtRequest {
    /// Ascending, a day apart or a week; any whole number of days up to 14 will do. Rows may be absent.
    std::span<const double> days;
    /// A count that is NaN, negative or infinite is bad.
    std::span<const double> cases;
    double serialMean = 0;
    double serialSd = 0;
    double generationTime = 0;
    /// The days to estimate, both inclusive. The rows before them are their history.
    double from = -infinity;
    double to = infinity;
    /// Names a day in a message. By default it is a number.
    std::function<std::string(double)> nameOfDay{};
};

struct RtEstimate {
    /// One for each chosen day or week, beginning with the eighth day or the second week of the data.
    std::vector<RtPoint> points;
    /// The days that one row covers.
    int spacing = 1;
    /// Why estimates are missing or doubtful.
    std::vector<Failure> notes;
};

/// The method of Cori et al. 2013 with EpiEstim's defaults. Weekly counts are first spread over their days, as in Nash
/// et al. 2023.
Expected<RtEstimate> estimateRt(RtRequest request);

} // namespace epi
