#pragma once

#include <span>

/// What the times and values of a column say about how it was recorded.
namespace epi {

/// The median step between the times, of two the shorter; NaN for fewer than two times.
double usualStep(std::span<const double> times);

/// Whether rows are absent within a step, which is so if it is more than one and a half times the usual one.
inline bool isGap(double step, double usual) {
    return step > 1.5 * usual;
}

/// Whether the values that are not missing look like a running total: there are at least eight, they often rise, and
/// they fall only by a rare, small correction.
bool looksCumulative(std::span<const double> values);

/// Whether all values that are not missing are whole numbers.
bool areWhole(std::span<const double> values);

} // namespace epi
