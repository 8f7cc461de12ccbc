#include "engine/analysis/polyline.h"

#include <algorithm>
#include <cmath>

namespace epi {
namespace {

bool finite(Point p) {
    return std::isfinite(p.x) && std::isfinite(p.y);
}

double squaredDistance(Point p, Point from, Point to) {
    const Point along{to.x - from.x, to.y - from.y};
    const double length = along.x * along.x + along.y * along.y;
    const double share =
        length > 0 ? std::clamp(((p.x - from.x) * along.x + (p.y - from.y) * along.y) / length, 0.0, 1.0) : 0;
    const Point gap{from.x + share * along.x - p.x, from.y + share * along.y - p.y};
    return gap.x * gap.x + gap.y * gap.y;
}

/// Douglas-Peucker simplification. Appends the points that are needed to `kept`, except for the first.
void simplify(std::span<const Point> points, double squaredTolerance, Polyline& kept) {
    std::size_t furthest = 0;
    double distance = squaredTolerance;
    for (std::size_t i = 1; i + 1 < points.size(); ++i)
        if (const double d = squaredDistance(points[i], points.front(), points.back()); d > distance) {
            distance = d;
            furthest = i;
        }
    if (furthest == 0) {
        kept.push_back(points.back());
        return;
    }
    simplify(points.first(furthest + 1), squaredTolerance, kept);
    simplify(points.subspan(furthest), squaredTolerance, kept);
}

/// Reduces the points within each half-pixel column to the first, highest, lowest and last, which look the same.
void thinColumns(Polyline& line) {
    constexpr double column = 0.5;
    Polyline thinned;
    for (auto first = line.begin(); first != line.end();) {
        const auto last = std::find_if(first, line.end(), [&](Point p) { return std::abs(p.x - first->x) > column; });
        if (last - first > 4) {
            const auto [top, bottom] = std::minmax_element(first, last, [](Point a, Point b) { return a.y < b.y; });
            thinned.insert(thinned.end(), {*first, *std::min(top, bottom), *std::max(top, bottom), *(last - 1)});
        } else {
            thinned.insert(thinned.end(), first, last);
        }
        first = last;
    }
    line = std::move(thinned);
}

class Tracer {
public:
    Tracer(const std::function<Point(double)>& curve, const Box& box, double tolerance)
        : curve_(curve), box_(box), squaredTolerance_(tolerance * tolerance / 2) {}

    std::vector<Polyline> run(std::span<const double> knots) {
        constexpr int deepest = 24;
        constexpr std::size_t chunk = 1024; // bounds the simplifier's worst case
        Point previous = curve_(knots[0]);
        for (std::size_t i = 1; i < knots.size(); ++i) {
            const Point next = curve_(knots[i]);
            divide(knots[i - 1], previous, knots[i], next, deepest);
            previous = next;
        }
        for (Polyline& line : lines_) {
            if (line.size() > 8 * chunk)
                thinColumns(line);
            Polyline kept{line.front()};
            for (std::size_t i = 0; i + 1 < line.size(); i += chunk)
                simplify(std::span(line).subspan(i, std::min(chunk + 1, line.size() - i)), squaredTolerance_, kept);
            line = std::move(kept);
        }
        return std::move(lines_);
    }

private:
    void divide(double from, Point start, double to, Point end, int depth) {
        if (!finite(start) && !finite(end))
            return;
        // Off centre, so that an S-shaped piece does not pass for a straight one.
        const double between = from + 0.44 * (to - from);
        const Point middle = curve_(between);
        const double stray = finite(start) && finite(end) ? squaredDistance(middle, start, end) : NAN;
        const bool straight = stray <= squaredTolerance_ || isFarOutside(start, end, stray);
        if (!straight && depth > 0 && budget_ > 0) {
            --budget_;
            divide(from, start, between, middle, depth - 1);
            divide(between, middle, to, end, depth - 1);
        } else if (straight || (depth > 0 && !std::isnan(stray))) {
            add(start, end);
        } // otherwise this is a pole or the edge of a gap, and is not drawn
    }

    [[nodiscard]] bool isFarOutside(Point a, Point b, double squaredStray) const {
        const double margin = 2 * std::sqrt(squaredStray);
        return std::max(a.x, b.x) + margin < box_.left || std::min(a.x, b.x) - margin > box_.right ||
               std::max(a.y, b.y) + margin < box_.top || std::min(a.y, b.y) - margin > box_.bottom;
    }

    /// Adds a segment, clipped to the box by the Liang-Barsky algorithm.
    void add(Point a, Point b) {
        double enter = 0;
        double leave = 1;
        const auto cut = [&](double start, double change, double low, double high) {
            if (change == 0) {
                leave = start < low || start > high ? -1 : leave;
                return;
            }
            enter = std::max(enter, std::min((low - start) / change, (high - start) / change));
            leave = std::min(leave, std::max((low - start) / change, (high - start) / change));
        };
        cut(a.x, b.x - a.x, box_.left, box_.right);
        cut(a.y, b.y - a.y, box_.top, box_.bottom);
        if (!(enter <= leave))
            return;
        const auto at = [&](double share) {
            return Point{std::clamp(std::lerp(a.x, b.x, share), box_.left, box_.right),
                         std::clamp(std::lerp(a.y, b.y, share), box_.top, box_.bottom)};
        };
        if (lines_.empty() || lines_.back().back() != at(enter))
            lines_.push_back({at(enter)});
        lines_.back().push_back(at(leave));
    }

    const std::function<Point(double)>& curve_;
    Box box_;
    double squaredTolerance_;
    int budget_ = 100'000;
    std::vector<Polyline> lines_;
};

} // namespace

std::vector<Polyline> tracePolylines(const std::function<Point(double)>& curve, std::span<const double> knots,
                                     const Box& box, double tolerance) {
    return knots.empty() ? std::vector<Polyline>{} : Tracer(curve, box, tolerance).run(knots);
}

std::vector<double> knotsBetween(std::span<const double> steps, double from, double to) {
    constexpr int fewest = 61;
    constexpr std::ptrdiff_t most = 100'000;
    if (!(from <= to))
        return {};
    const auto first = std::ranges::upper_bound(steps, from);
    const auto count = std::max<std::ptrdiff_t>(0, std::ranges::lower_bound(steps, to) - first);
    std::vector<double> knots{from};
    const auto extendTo = [&](double next) {
        const double start = knots.back();
        const int parts = to > from ? 1 + static_cast<int>((next - start) / (to - from) * fewest) : 1;
        for (int part = 1; part <= parts; ++part)
            knots.push_back(std::lerp(start, next, static_cast<double>(part) / parts));
    };
    // The stride is odd, so that an unstable scheme that flips its sign at every step is still seen to oscillate.
    for (std::ptrdiff_t i = 0; i < count; i += (count / most) | 1)
        extendTo(first[i]);
    extendTo(to);
    return knots;
}

} // namespace epi
