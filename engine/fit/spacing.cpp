#include "engine/fit/spacing.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace epi {

double usualStep(std::span<const double> times) {
    std::vector<double> steps;
    for (std::size_t row = 1; row < times.size(); ++row)
        steps.push_back(times[row] - times[row - 1]);
    if (steps.empty())
        return NAN;
    const auto median = steps.begin() + (std::ssize(steps) - 1) / 2;
    std::ranges::nth_element(steps, median);
    return *median;
}

bool looksCumulative(std::span<const double> values) {
    int steps = 0;
    int rises = 0;
    int falls = 0;
    double before = NAN;
    for (const double value : values) {
        if (std::isnan(value))
            continue;
        if (value < 0.95 * before)
            return false;
        steps += std::isnan(before) ? 0 : 1;
        rises += value > before ? 1 : 0;
        falls += value < before ? 1 : 0;
        before = value;
    }
    return steps >= 7 && 4 * rises >= steps && 20 * falls <= steps;
}

bool areWhole(std::span<const double> values) {
    return std::ranges::all_of(values, [](double value) { return std::isnan(value) || value == std::floor(value); });
}

} // namespace epi
