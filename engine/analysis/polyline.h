#pragma once

#include <functional>
#include <span>
#include <vector>

namespace epi {

struct Point {
    double x = 0;
    double y = 0;
    bool operator==(const Point&) const = default;
};

using Polyline = std::vector<Point>;

struct Box {
    double left = 0;
    double top = 0;
    double right = 0;
    double bottom = 0;
};

/// The fewest straight pieces that stay within `tolerance` of a curve, cut off at `box`.
///
/// `curve` maps a parameter to pixels, and is smooth between neighbouring `knots`. Where it is not finite it has a gap.
std::vector<Polyline> tracePolylines(const std::function<Point(double)>& curve, std::span<const double> knots,
                                     const Box& box, double tolerance);

/// The parameters at which to start tracing from `from` to `to`: some of `steps`, and enough others to fill long gaps.
std::vector<double> knotsBetween(std::span<const double> steps, double from, double to);

} // namespace epi
