#include "engine/fit/quick_estimates.h"

#include "engine/analysis/polyline.h"
#include "engine/evaluate/program.h"

#include <algorithm>
#include <cmath>

namespace epi {
namespace {

Polyline completePairs(std::span<const double> xs, std::span<const double> ys) {
    Polyline pairs;
    for (std::size_t row = 0; row < std::min(xs.size(), ys.size()); ++row)
        if (std::isfinite(xs[row]) && std::isfinite(ys[row]))
            pairs.push_back({xs[row], ys[row]});
    return pairs;
}

/// `x` must lie within the ascending points.
double heightBetween(const Polyline& points, double x) {
    const auto after = std::ranges::lower_bound(points, x, {}, &Point::x);
    if (after == points.begin() || after == points.end())
        return after == points.begin() ? points.front().y : points.back().y;
    const Point& before = *(after - 1);
    return std::lerp(before.y, after->y, (x - before.x) / (after->x - before.x));
}

} // namespace

double populationFromPeak(double removedByPeak, double r0) {
    return r0 > 1 ? removedByPeak * r0 / std::log(r0) : notANumber;
}

std::optional<PeakOfWave> peakOfWave(std::span<const double> times, std::span<const double> cumulativeRemoved) {
    // A whole week evens out the days on which less is reported.
    constexpr double halfWeek = 3.5;
    const Polyline rows = completePairs(times, cumulativeRemoved);
    if (!std::ranges::is_sorted(rows, {}, &Point::x))
        return std::nullopt;
    std::vector<std::pair<double, Point>> rates;
    for (std::size_t row = 1; row + 1 < rows.size(); ++row) {
        const double from = std::min(rows[row - 1].x, rows[row].x - halfWeek);
        const double to = std::max(rows[row + 1].x, rows[row].x + halfWeek);
        if (from >= rows.front().x && to <= rows.back().x)
            rates.emplace_back((heightBetween(rows, to) - heightBetween(rows, from)) / (to - from), rows[row]);
    }
    const auto peak = std::ranges::max_element(rates, {}, [](const auto& rate) { return rate.first; });
    if (peak == rates.end() || !(peak->first > std::max({0.0, rates.front().first, rates.back().first}) * (1 + 1e-9)))
        return std::nullopt;
    return PeakOfWave{peak->second.x, peak->second.y - rows.front().y};
}

double deathsPerRemoved(std::span<const double> cumulativeDeaths, std::span<const double> cumulativeRemoved) {
    const Polyline rows = completePairs(cumulativeRemoved, cumulativeDeaths);
    if (rows.empty() || !(rows.back().x > rows.front().x))
        return notANumber;
    return (rows.back().y - rows.front().y) / (rows.back().x - rows.front().x);
}

} // namespace epi
