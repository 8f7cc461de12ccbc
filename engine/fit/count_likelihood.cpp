#include "engine/fit/count_likelihood.h"

#include "engine/numeric/quiet_policy.h"

#include <boost/math/special_functions/digamma.hpp>
#include <boost/math/special_functions/gamma.hpp>
#include <boost/math/tools/toms748_solve.hpp>

#include <algorithm>

namespace epi {
namespace {

/// x·log(ratio), which is 0 at x = 0 whatever the ratio.
double timesLog(double x, double ratio) {
    return x == 0 ? 0 : x * std::log(ratio);
}

/// x·log(x/mean) − (x − mean), without the cancellation where the two are close.
double divergence(double x, double mean) {
    const double excess = (x - mean) / mean;
    return std::abs(excess) < 0.5 ? x * std::log1p(excess) - (x - mean) : timesLog(x, x / mean) - (x - mean);
}

double logGamma(double x) {
    return boost::math::lgamma(x, QuietPolicy());
}

/// By how much the log-likelihood of counts that are their own means is lower with this k than for Poisson counts.
double costOfDispersion(const std::vector<double>& counts, double k) {
    const double atZero = logGamma(k);
    double sum = 0;
    for (const double count : counts)
        if (count > 0)
            sum += count * (std::log(count + k) - 1) + k * std::log1p(count / k) - logGamma(count + k) + atZero;
    return sum;
}

} // namespace

double bestDispersion(const CountedRows& rows) {
    constexpr double smallest = 1e-3;
    constexpr double largest = 1e6;
    const auto slope = [&](double logarithm) {
        const double k = std::exp(logarithm);
        const double atZero = boost::math::digamma(k, QuietPolicy());
        double sum = 0;
        for (std::size_t row = 0; row < rows.counts.size(); ++row) {
            const double count = rows.counts[row];
            const double mean = rows.means[row];
            sum += (count == 0 ? 0 : boost::math::digamma(count + k, QuietPolicy()) - atZero) - std::log1p(mean / k) +
                   (mean - count) / (mean + k);
        }
        return sum * k;
    };
    const double atSmallest = slope(std::log(smallest));
    const double atLargest = slope(std::log(largest));
    if (!(atSmallest > 0) || !(atLargest < 0))
        return atSmallest > 0 ? largest : smallest;
    std::uintmax_t steps = 60;
    const auto isNarrow = [](double low, double high) { return high - low < 1e-11; };
    const auto [low, high] = boost::math::tools::toms748_solve(slope, std::log(smallest), std::log(largest), atSmallest,
                                                               atLargest, isNarrow, steps, QuietPolicy());
    return std::exp((low + high) / 2);
}

double logLikelihoodOf(const CountedRows& rows, double k) {
    double sum = 0;
    for (std::size_t row = 0; row < rows.counts.size(); ++row) {
        const double count = rows.counts[row];
        const double mean = rows.means[row];
        sum += std::isinf(k)
                   ? timesLog(count, mean) - mean
                   : logGamma(count + k) - logGamma(k) + timesLog(count, mean / (mean + k)) - k * std::log1p(mean / k);
        sum -= logGamma(count + 1);
    }
    return sum;
}

std::vector<double> devianceResiduals(const CountedRows& rows, CountNoise noise) {
    const double k = noise == CountNoise::Poisson ? INFINITY : bestDispersion(rows);
    std::vector<double> residuals;
    residuals.reserve(rows.counts.size() + 1);
    for (std::size_t row = 0; row < rows.counts.size(); ++row) {
        const double count = rows.counts[row];
        const double mean = rows.means[row];
        const double half = divergence(count, mean) - (std::isinf(k) ? 0 : divergence(count + k, mean + k));
        residuals.push_back(std::copysign(std::sqrt(2 * std::max(half, 0.0)), count - mean));
    }
    if (!std::isinf(k))
        residuals.push_back(std::sqrt(2 * std::max(costOfDispersion(rows.counts, k), 0.0)));
    return residuals;
}

} // namespace epi
