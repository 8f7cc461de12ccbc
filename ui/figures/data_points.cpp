#include "ui/figures/data_points.h"

#include "engine/base/number_text.h"

namespace epi {

Figure overTime(const Table& table, const std::string& name, const RichText& title, const std::string& identity) {
    const Range extent{table.times.front(), std::max(table.times.back(), table.times.front() + 1)};
    return {.name = name,
            .x = {.title = table.timeName,
                  .identity = table.timeName,
                  .extent = extent,
                  .exact = true,
                  .ticks = table.dated ? Axis::Ticks::Dates : Axis::Ticks::Ungrouped},
            .y = {title, identity}};
}

Polyline pointsOf(std::span<const double> times, std::span<const double> values) {
    const std::size_t stretch = 1 + times.size() / 3000;
    Polyline points;
    for (std::size_t first = 0; first < times.size(); first += stretch) {
        std::size_t low = first;
        std::size_t high = first;
        for (std::size_t row = first; row < std::min(first + stretch, times.size()); ++row) {
            low = values[row] < values[low] || std::isnan(values[low]) ? row : low;
            high = values[row] > values[high] || std::isnan(values[high]) ? row : high;
        }
        const auto [earlier, later] = std::minmax(low, high);
        points.push_back({times[earlier], values[earlier]});
        if (later != earlier)
            points.push_back({times[later], values[later]});
    }
    return points;
}

void addPoints(Figure& figure, const Table& table, const Polyline& points, Colour colour, Mark::Shape shape) {
    constexpr std::size_t mostDots = 1500;
    for (const Point point : points) {
        if (point.y > 0 || !figure.y.logarithmic)
            figure.y.extent.include(point.y);
        if (points.size() <= mostDots && std::isfinite(point.y))
            figure.marks.push_back({point,
                                    shape,
                                    colour,
                                    points.size() > 200 ? 1.6 : 3.2,
                                    {},
                                    table.timeText(point.x) + ": " + formatNumber(point.y, 6)});
    }
    if (points.size() > mostDots)
        figure.curves.push_back(curveThrough(points, {LineRole::Background, colour, 1}));
}

} // namespace epi
