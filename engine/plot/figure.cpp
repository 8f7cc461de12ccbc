#include "engine/plot/figure.h"

#include <memory>
#include <numeric>

namespace epi {

Curve curveThrough(Polyline points, Stroke stroke, RichText label) {
    if (points.empty())
        points.push_back({NAN, NAN});
    const auto knots = std::make_shared<std::vector<double>>(points.size());
    std::iota(knots->begin(), knots->end(), 0.0);
    const auto at = [knots, points = std::make_shared<Polyline>(std::move(points))](double place) {
        const double share = place - std::floor(place);
        const Point from = (*points)[static_cast<std::size_t>(place)];
        const Point to = (*points)[static_cast<std::size_t>(std::ceil(place))];
        return Point{from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};
    };
    return {at, {0, knots->back()}, *knots, Curve::Along::Other, stroke, std::move(label)};
}

} // namespace epi
