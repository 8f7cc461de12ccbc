#include "ui/plots/drawing.h"

#include "ui/plots/label_placer.h"
#include "ui/style/theme.h"

#include <QPainter>

#include <algorithm>

namespace epi {
namespace {

constexpr double handleRadius = 7;

/// Lengths of ink and gap in turn, in line widths.
QList<double> dashPattern(int dash) {
    switch (dash) {
    case 1: return {3, 2.4};
    case 2: return {0.2, 2.2};
    default: return {4, 2.2, 0.2, 2.2};
    }
}

/// The line as separate segments, with the dashes cut out.
QList<QLineF> segmentsOf(const QPolygonF& line, const Stroke& stroke) {
    // A little overlap closes the seams between segments; full caps would show as knots.
    const double overlap = stroke.dash == 0 ? 0.3 : stroke.width / 2;
    QList<QLineF> segments;
    const QList<double> pattern = dashPattern(stroke.dash);
    qsizetype phase = 0;
    double left = stroke.dash == 0 ? std::numeric_limits<double>::infinity() : pattern[0] * stroke.width;
    for (qsizetype i = 1; i < line.size(); ++i) {
        const QLineF whole(line[i - 1], line[i]);
        const double length = whole.length();
        for (double done = 0; done < length;) {
            const double next = std::min(length, done + left);
            if (phase % 2 == 0)
                segments.emplace_back(whole.pointAt((done - overlap) / length),
                                      whole.pointAt((next + overlap) / length));
            left -= next - done;
            done = next;
            if (left < 1e-6)
                left = pattern[++phase % pattern.size()] * stroke.width;
        }
    }
    return segments;
}

bool isNear(const QRectF& area, QPointF point) {
    return std::isfinite(point.x() + point.y()) && area.adjusted(-1, -1, 1, 1).contains(point);
}

} // namespace

Drawing::Drawing(const Figure& figure, const Projection& projection, const DrawingStyle& style)
    : projection_(projection), style_(style), map_(figure.map) {
    const QRectF& area = projection.area;
    for (const Rule& rule : figure.rules) {
        const double place = (rule.vertical ? projection.x : projection.y).toPixel(rule.value);
        const QPolygonF line = rule.vertical ? QList<QPointF>{{place, area.top()}, {place, area.bottom()}}
                                             : QList<QPointF>{{area.left(), place}, {area.right(), place}};
        lines_.push_back({isNear(area, line[0]) ? std::vector{line} : std::vector<QPolygonF>{}, rule.stroke});
    }
    for (const Curve& curve : figure.curves)
        trace(curve);
    if (figure.handle && isNear(area, projection.toPixels(figure.handle->at)))
        handle_ = projection.toPixels(figure.handle->at);
    placeLabels(figure);
}

void Drawing::trace(const Curve& curve) {
    constexpr double tolerance = 0.2; // device pixels: no corner shows
    const auto pixels = [&](double parameter) {
        const QPointF point = projection_.toPixels(curve.at(parameter), curve.onRight);
        return Point{point.x(), point.y()};
    };
    const Range span = curve.along == Curve::Along::Frame ? projection_.frame.x : curve.span;
    const QRectF room = projection_.area.adjusted(-1, -1, 1, 1);
    Line line{{}, curve.stroke, curve.arrows};
    const Box box{room.left(), room.top(), room.right(), room.bottom()};
    for (const Polyline& part :
         tracePolylines(pixels, knotsBetween(curve.knots, span.low, span.high), box, tolerance / style_.resolution)) {
        QPolygonF& polygon = line.parts.emplace_back();
        for (const Point point : part)
            polygon.emplace_back(point.x, point.y);
    }
    lines_.push_back(std::move(line));
}

void Drawing::placeLabels(const Figure& figure) {
    const QRectF& area = projection_.area;
    const double size = style_.textSize;
    LabelPlacer placer(area);
    for (const Line& line : lines_)
        placer.avoid(line.parts);
    const auto add = [&](const RichText& whole, const QColor& colour, bool bold, const auto& place) {
        const RichText text = whole.elided(area.width() - 12, size, bold);
        if (const QRectF box = whole.empty() ? QRectF() : place(QSizeF(text.width(size, bold), 1.35 * size));
            !box.isEmpty())
            labels_.push_back({text, box, colour, bold});
    };
    add(figure.note, theme().ink, true, [&](QSizeF box) {
        return placer.choose(
            {{area.topLeft() + QPointF(8, 4), box}, {area.topRight() + QPointF(-box.width(), 4), box}});
    });
    if (handle_) {
        placer.avoid(QRectF(*handle_ - QPointF(handleRadius, handleRadius), 2 * QSizeF(handleRadius, handleRadius)));
        add(style_.live ? figure.handle.value().label : RichText(), theme().muted, false, [&](QSizeF box) {
            std::vector<QRectF> around;
            for (const double down : {-box.height() - handleRadius, handleRadius, -box.height() / 2, -2 * box.height()})
                for (const double across :
                     {handleRadius + 4, -box.width() - handleRadius - 4, -box.width() - 5 * handleRadius})
                    around.emplace_back(*handle_ + QPointF(across, down), box);
            return placer.choose(around);
        });
    }
    const Line* line = lines_.data();
    for (const Rule& rule : figure.rules) {
        const std::vector<QPolygonF>& parts = (line++)->parts;
        add(parts.empty() ? RichText() : rule.label, rule.stroke.colour, false, [&](QSizeF box) {
            if (!rule.vertical)
                return placer.placeBeside(parts, box);
            std::vector<QRectF> beside;
            for (const double share : {0.0, 0.12, 0.3, 0.5, 0.7, 0.9})
                for (const double across : {6.0, -box.width() - 6})
                    beside.emplace_back(parts[0][0] + QPointF(across, share * area.height()), box);
            return placer.choose(beside, parts);
        });
    }
    for (const Curve& curve : figure.curves) {
        const std::vector<QPolygonF>& parts = (line++)->parts;
        add(curve.label, curve.stroke.colour, true, [&](QSizeF box) { return placer.placeBeside(parts, box); });
    }
}

void Drawing::paintLine(QPainter& painter, const Line& line) const {
    const Stroke& stroke = line.stroke;
    const double width = stroke.width * style_.textSize / 14;
    QPen pen(stroke.colour, width, Qt::SolidLine, style_.live ? Qt::FlatCap : Qt::RoundCap, Qt::RoundJoin);
    if (stroke.dash != 0 && !style_.live)
        pen.setDashPattern(dashPattern(stroke.dash));
    painter.setPen(pen);
    for (const QPolygonF& part : line.parts) {
        if (style_.live)
            painter.drawLines(segmentsOf(part, {stroke.colour, width, stroke.dash}));
        else
            painter.drawPolyline(part);
    }
}

void Drawing::paintArrows(QPainter& painter, const Line& line) const {
    constexpr std::size_t mostArrows = 5;
    const double size = (2 + line.stroke.width * 1.5) * style_.textSize / 14;
    const double spacing = 0.22 * (projection_.area.width() + projection_.area.height());
    double total = 0;
    for (const QPolygonF& part : line.parts)
        for (qsizetype i = 1; i < part.size(); ++i)
            total += QLineF(part[i - 1], part[i]).length();
    painter.setPen(Qt::NoPen);
    painter.setBrush(line.stroke.colour);
    std::vector<QPointF> drawn;
    double ahead = std::max(4 * size, std::min(total, spacing) / 2);
    for (const QPolygonF& part : line.parts)
        for (qsizetype i = 1; i < part.size() && drawn.size() < mostArrows; ++i) {
            const QLineF segment(part[i - 1], part[i]);
            const double length = segment.length();
            for (; ahead < length; ahead += spacing) {
                const QPointF at = segment.pointAt(ahead / length);
                const QPointF along = (segment.p2() - segment.p1()) / length * size;
                const QPointF across(-along.y() * 0.85, along.x() * 0.85);
                // On a closed orbit, later turns would pile their arrows on the first's.
                if (std::ranges::none_of(drawn,
                                         [&](QPointF other) { return QLineF(at, other).length() < spacing / 3; })) {
                    painter.drawPolygon(QList<QPointF>{at + 1.3 * along, at - along + across, at - along - across});
                    drawn.push_back(at);
                }
            }
            ahead -= length;
        }
}

void Drawing::paint(QPainter& painter) const {
    painter.save();
    if (map_) {
        painter.save();
        painter.setClipRect(projection_.area.adjusted(0.5, 0, 0, -0.5));
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.setRenderHint(QPainter::SmoothPixmapTransform, map_->smooth);
        painter.drawImage(QRectF(projection_.toPixels({map_->x.low, map_->y.high}),
                                 projection_.toPixels({map_->x.high, map_->y.low})),
                          map_->image);
        painter.restore();
    }
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Line& line : lines_) {
        painter.setBrush(Qt::NoBrush);
        paintLine(painter, line);
        if (line.arrows)
            paintArrows(painter, line);
    }
    for (const Label& label : labels_) {
        painter.fillRect(label.box.adjusted(-1, 2, 1, -1).toRect(), faded(theme().paper, 0.8));
        painter.setPen(label.colour);
        label.text.paint(painter, {std::round(label.box.left()), label.box.center().y()}, style_.textSize, label.bold);
    }
    if (handle_) {
        painter.setPen(QPen(theme().ink, 2.5));
        painter.setBrush(theme().paper);
        painter.drawEllipse(*handle_, handleRadius, handleRadius);
    }
    painter.restore();
}

void paintCursor(QPainter& painter, const Figure& figure, const Projection& projection, double t, double textSize) {
    const QRectF& area = projection.area;
    painter.setRenderHint(QPainter::Antialiasing);
    if (const double x = projection.x.toPixel(t); figure.xIsTime && isNear(area, {x, area.top()})) {
        painter.setPen(QPen(figure.map ? Qt::white : theme().muted, 1.5));
        painter.drawLine(QPointF(x, area.top()), QPointF(x, area.bottom()));
    }
    painter.setPen(QPen(theme().paper, 1.5));
    for (const Curve& curve : figure.curves) {
        if (curve.along != Curve::Along::Time || t < curve.span.low || t > curve.span.high)
            continue;
        painter.setBrush(curve.stroke.colour);
        if (const QPointF point = projection.toPixels(curve.at(t), curve.onRight); isNear(area, point))
            painter.drawEllipse(point, 0.46 * textSize, 0.46 * textSize);
    }
}

std::optional<double> timeAt(const Figure& figure, const Projection& projection, QPointF pixel) {
    constexpr double reach = 60;
    if (!isNear(projection.area, pixel))
        return std::nullopt;
    if (figure.xIsTime)
        return projection.x.toValue(pixel.x());
    const auto orbit = std::ranges::find(figure.curves, Curve::Along::Time, &Curve::along);
    if (orbit == figure.curves.end())
        return std::nullopt;
    std::optional<double> nearest;
    double distance = reach;
    std::vector<double> times = knotsBetween(orbit->knots, orbit->span.low, orbit->span.high);
    // First among the steps, where an earlier turn of a closed orbit wins a tie; then between the best one's
    // neighbours.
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
