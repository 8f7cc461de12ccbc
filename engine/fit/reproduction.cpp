#include "engine/fit/reproduction.h"

#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/evaluate/program.h"
#include "engine/numeric/quiet_policy.h"

#include <boost/math/special_functions/gamma.hpp>

#include <algorithm>
#include <numeric>

namespace epi {
namespace {

constexpr int windowDays = 7;
/// The gamma prior of mean 5 and deviation 5.
constexpr double priorShape = 1;
constexpr double priorScale = 5;
/// After a missing count, estimates are missing until only this share of the serial interval's distribution remains.
constexpr double missingShare = 1e-5;

struct SerialInterval {
    /// The chance of each number of days, from 0 on.
    std::vector<double> weights{0.0};
    /// The days over which a missing count matters.
    int reach = 0;
};

/// Discretises a serial interval of one day plus a gamma variable X, sharing each value between the two nearest
/// whole days. The weights are second differences of E max(X − x, 0), which equals EpiEstim's formula but stays
/// accurate in the tail.
Expected<SerialInterval> serialIntervalOf(double mean, double deviation, int days) {
    const double shape = std::pow((mean - 1) / std::max(deviation, 1e-4 * (mean - 1)), 2);
    const double scale = (mean - 1) / shape;
    const auto excess = [&](double x) {
        if (x <= 0)
            return mean - 1 - x;
        return (mean - 1) * boost::math::gamma_q(shape + 1, x / scale, QuietPolicy()) -
               x * boost::math::gamma_q(shape, x / scale, QuietPolicy());
    };
    SerialInterval serial;
    double tail = 1;
    for (int day = 1; day < days && !(tail < 1e-16); ++day) {
        if (day > limits::serialDays)
            return Failure{Fault::LongSerialInterval,
                           {formatExact(mean), formatExact(deviation), formatNumber(limits::serialDays)}};
        serial.reach = tail > missingShare ? day : serial.reach;
        const double later = excess(day - 1) - excess(day);
        serial.weights.push_back(std::max(0.0, tail - later));
        tail = later;
    }
    return serial;
}

/// The quantile at `chance` of the gamma distribution of scale 1. `deviate` is the same quantile of
/// the standard normal.
double gammaQuantile(double shape, double chance, double deviate) {
    // For so large a shape, the Wilson-Hilferty approximation is accurate to 1e-9, and far quicker.
    if (shape > 1e5)
        return shape * std::pow(1 - 1 / (9 * shape) + deviate / (3 * std::sqrt(shape)), 3);
    return boost::math::gamma_p_inv(shape, chance, QuietPolicy());
}

Status checkDailyCases(std::span<const double> days, std::span<const double> cases) {
    for (std::size_t row = 0; row < days.size(); ++row) {
        if (row > 0 && !(std::abs(days[row] - days[row - 1] - 1) < 1e-6))
            return Failure{Fault::DaysNotConsecutive,
                           {std::to_string(row + 1), formatExact(days[row] - days[row - 1])}};
        if (cases[row] < 0 || std::isinf(cases[row]))
            return Failure{Fault::NegativeCases, {std::to_string(row + 1), formatExact(cases[row])}};
    }
    return {};
}

/// Λ: the earlier cases, each weighted by the chance that it infects on this day.
std::vector<double> infectiousness(std::span<const double> cases, const SerialInterval& serial) {
    std::vector<double> totals(cases.size());
    for (int day = 0; day < std::ssize(cases); ++day)
        for (int lag = 1; lag <= day && lag < std::ssize(serial.weights); ++lag)
            if (lag <= serial.reach || !std::isnan(cases[day - lag]))
                totals[day] += serial.weights[lag] * cases[day - lag];
    return totals;
}

double weekUpTo(std::span<const double> values, int last) {
    if (last + 1 < windowDays)
        return notANumber;
    const auto week = values.subspan(last + 1 - windowDays, windowDays);
    return std::accumulate(week.begin(), week.end(), 0.0);
}

} // namespace

Expected<std::vector<RtPoint>> estimateRt(std::span<const double> days, std::span<const double> cases,
                                          double serialMean, double serialSd, double generationTime) {
    constexpr double deviate = 1.959963984540054;
    if (!std::isfinite(serialMean + serialSd) || serialMean <= 1 || serialSd <= 0)
        return Failure{Fault::BadSerialInterval, {formatExact(serialMean), formatExact(serialSd)}};
    if (!std::isfinite(generationTime) || generationTime <= 0)
        return Failure{Fault::BadGenerationTime, {formatExact(generationTime)}};
    const auto count = static_cast<int>(std::min(days.size(), cases.size()));
    RETURN_IF_ERROR(checkDailyCases(days.first(count), cases));
    if (const double needed = std::max(windowDays + 1.0, std::floor(serialMean) + 1); count < needed)
        return Failure{Fault::TooFewDays, {formatNumber(needed), std::to_string(count)}};

    ASSIGN_OR_RETURN(const SerialInterval serial, serialIntervalOf(serialMean, serialSd, count));
    const std::vector<double> pressure = infectiousness(cases.first(count), serial);
    double meanInterval = 0;
    for (int lag = 0; lag < std::ssize(serial.weights); ++lag)
        meanInterval += lag * serial.weights[lag];

    std::vector<RtPoint> points;
    for (int last = windowDays; last < count; ++last) {
        const double week = weekUpTo(cases, last);
        const double weekBefore = weekUpTo(cases, last - windowDays);
        RtPoint point{days[last], notANumber, notANumber, notANumber,
                      weekBefore > 0 ? std::pow(week / weekBefore, generationTime / windowDays) : notANumber};
        const double shape = priorShape + week;
        const double scale = 1 / (1 / priorScale + weekUpTo(pressure, last));
        if (last + 1 > meanInterval && std::isfinite(shape * scale)) {
            point.mean = shape * scale;
            point.low = gammaQuantile(shape, 0.025, -deviate) * scale;
            point.high = gammaQuantile(shape, 0.975, deviate) * scale;
        }
        points.push_back(point);
    }
    return points;
}

} // namespace epi
