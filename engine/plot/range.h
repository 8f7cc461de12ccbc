#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

namespace epi {

/// An interval of values. It is empty until a value has been included.
struct Range {
    double low = std::numeric_limits<double>::infinity();
    double high = -std::numeric_limits<double>::infinity();

    /// Widens the range to hold the value, unless that is infinite or NaN.
    void include(double value) {
        if (std::isfinite(value)) {
            low = std::min(low, value);
            high = std::max(high, value);
        }
    }
    void include(Range other) {
        include(other.low);
        include(other.high);
    }
    [[nodiscard]] bool empty() const { return !(low <= high); }
    bool operator==(const Range&) const = default;
};

/// The largest value that a plot shows. QCustomPlot refuses ranges beyond 1e250.
inline constexpr double largestShown = 1e240;

/// Whether ticks and pixels can be told apart along an axis with these ends.
bool canBeShown(double low, double high);

} // namespace epi
