#include "ui/plots/time_cursor.h"

#include "ui/style/theme.h"

#include <QPainter>

#include <algorithm>

namespace epi {

void paintCursor(QPainter& painter, const Figure& figure, const Projection& projection, double t, double textSize) {
    const QRectF& area = projection.area;
    painter.setRenderHint(QPainter::Antialiasing);
    if (const double x = projection.x.toPixel(t); figure.xIsTime && projection.shows({x, area.top()})) {
        painter.setPen(QPen(figure.map ? Qt::white : theme().muted, 1.5));
        painter.drawLine(QPointF(x, area.top()), QPointF(x, area.bottom()));
    }
    painter.setPen(QPen(theme().paper, 1.5));
    for (const Curve& curve : figure.curves) {
        if (curve.along != Curve::Along::Time || t < curve.span.low || t > curve.span.high)
            continue;
        painter.setBrush(toQColor(curve.stroke.colour));
        if (const QPointF point = projection.toPixels(curve.at(t), curve.onRight); projection.shows(point))
            painter.drawEllipse(point, 0.46 * textSize, 0.46 * textSize);
    }
}

std::optional<double> timeAt(const Figure& figure, const Projection& projection, QPointF pixel) {
    constexpr double reach = 60;
    if (!projection.shows(pixel))
        return std::nullopt;
    if (figure.xIsTime)
        return projection.x.toValue(pixel.x());
    const auto orbit = std::ranges::find(figure.curves, true, &Curve::main);
    if (orbit == figure.curves.end())
        return std::nullopt;
    std::optional<double> nearest;
    double distance = reach;
    std::vector<double> times = knotsBetween(orbit->knots, orbit->span.low, orbit->span.high);
    // The first pass searches the solver's steps, and favours the earliest turn of a closed orbit by half a pixel.
    // The second pass searches more finely between the neighbours of the best step.
    for (const double advantage : {0.5, 0.0}) {
        std::size_t best = times.size();
        for (std::size_t i = 0; i < times.size(); ++i)
            if (const double d = QLineF(projection.toPixels(orbit->at(times[i])), pixel).length();
                d < distance - advantage) {
                distance = d;
                best = i;
                nearest = times[i];
            }
        if (best == times.size())
            break;
        times =
            knotsBetween({}, times[std::max<std::size_t>(best, 1) - 1], times[std::min(best + 1, times.size() - 1)]);
    }
    return nearest;
}

} // namespace epi
