#include "engine/fit/serial_interval.h"

#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/numeric/quiet_policy.h"

#include <boost/math/special_functions/gamma.hpp>

#include <algorithm>
#include <ranges>

namespace epi {

/// Discretises a serial interval of one day plus a gamma variable X, sharing each value between the two nearest
/// whole days. The weights are second differences of E max(X − x, 0), which equals EpiEstim's formula but stays
/// accurate in the tail.
Expected<std::vector<double>> serialInterval(double mean, double deviation, int days) {
    const double shape = std::pow((mean - 1) / std::max(deviation, 1e-4 * (mean - 1)), 2);
    const double scale = (mean - 1) / shape;
    const auto excess = [&](double x) {
        if (x <= 0)
            return mean - 1 - x;
        return (mean - 1) * boost::math::gamma_q(shape + 1, x / scale, QuietPolicy()) -
               x * boost::math::gamma_q(shape, x / scale, QuietPolicy());
    };
    std::vector<double> weights{0.0};
    double tail = 1;
    for (int day = 1; day < days && !(tail < 1e-16); ++day) {
        if (day > limits::serialDays)
            return Failure{Fault::LongSerialInterval,
                           {formatExact(mean), formatExact(deviation), formatNumber(limits::serialDays)}};
        const double later = excess(day - 1) - excess(day);
        weights.push_back(std::max(0.0, tail - later));
        tail = later;
    }
    return weights;
}

/// Bisects the Euler-Lotka equation, 1 = number · Σ w(day) · exp(−rate · day).
double growthRateAt(double number, const std::vector<double>& serial) {
    double low = -3;
    double high = 3;
    for (int halving = 0; halving < 30; ++halving) {
        const double rate = (low + high) / 2;
        const double factor = std::exp(-rate);
        double sum = 0;
        for (const double weight : std::views::reverse(serial))
            sum = sum * factor + weight;
        (number * sum > 1 ? low : high) = rate;
    }
    return (low + high) / 2;
}

} // namespace epi
