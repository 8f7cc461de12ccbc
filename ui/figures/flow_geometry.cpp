#include "ui/figures/flow_geometry.h"

#include <QLineF>

namespace epi {
namespace {

/// The point where a ray from the box's centre towards `target` leaves the box, plus a small gap.
QPointF exitToward(const QRectF& box, QPointF target) {
    const QPointF ray = target - box.center();
    return box.center() +
           ray * std::min((box.width() / 2 + 3) / std::abs(ray.x()), (box.height() / 2 + 3) / std::abs(ray.y()));
}

} // namespace

QPointF FlowGeometry::Path::at(double share) const {
    return (1 - share) * (1 - share) * from + 2 * share * (1 - share) * via + share * share * to;
}

FlowGeometry::FlowGeometry(const Model& model, const QRectF& room, double textSize)
    : layout_(layOutFlows(model)), arrows_(arrowsOf(model)), room_(room), textSize_(textSize),
      downward_(room.height() > 0.8 * room.width()),
      cell_(downward_ ? QSizeF(room.width() / layout_.lanes, room.height() / layout_.stages)
                      : QSizeF(room.width() / layout_.stages, room.height() / layout_.lanes)) {}

QRectF FlowGeometry::boxOf(int variable) const {
    const auto [stage, lane] = layout_.places[variable];
    QRectF box({}, QSizeF(std::min(cell_.width() * (downward_ ? 0.62 : 0.52), 6 * textSize_),
                          std::min(cell_.height() * (downward_ ? 0.52 : 0.4), 4.6 * textSize_)));
    box.moveCenter(room_.topLeft() + QPointF(((downward_ ? lane : stage) + 0.5) * cell_.width(),
                                             ((downward_ ? stage : lane) + 0.5) * cell_.height()));
    return box;
}

FlowGeometry::Path FlowGeometry::pathOf(FlowArrow arrow) const {
    const QRectF box = boxOf(arrow.from == outside ? arrow.to : arrow.from);
    const QPointF sideways = downward_ ? QPointF(1, 0) : QPointF(0, 1);
    const double stub = std::min(2.4 * textSize_, downward_ ? (cell_.width() - box.width()) / 2 - 4
                                                            : (cell_.height() - box.height()) / 2 - 2);
    if (arrow.from == outside || arrow.to == outside) {
        // Births come in on one side and deaths leave on the other.
        const QPointF outward = arrow.from == outside ? -sideways : sideways;
        const QPointF inner = exitToward(box, box.center() + outward);
        const QPointF outer = inner + outward * std::max(stub, 12.0);
        return arrow.from == outside ? Path{outer, (inner + outer) / 2, inner}
                                     : Path{inner, (inner + outer) / 2, outer};
    }
    const QRectF target = boxOf(arrow.to);
    QPointF via = (box.center() + target.center()) / 2;
    const FlowLayout::Place source = layout_.places[arrow.from];
    const FlowLayout::Place end = layout_.places[arrow.to];
    // A way back, or one past other boxes, bows out to the side.
    if (const int stages = end.stage - source.stage; stages == 0)
        via += QPointF(sideways.y(), sideways.x()) * (end.lane > source.lane ? 0.9 : -0.9) *
               (downward_ ? box.height() : box.width());
    else if (stages != 1)
        via -= sideways * (stages > 0 ? -1 : 1) *
               ((downward_ ? box.width() : box.height()) * (std::abs(stages) > 1 ? 1.3 : 0.7) + stub / 2);
    return {exitToward(box, via), via, exitToward(target, via)};
}

int FlowGeometry::boxAt(QPointF point) const {
    for (int variable = 0; variable < std::ssize(layout_.places); ++variable)
        if (boxOf(variable).contains(point))
            return variable;
    return outside;
}

std::optional<FlowArrow> FlowGeometry::arrowAt(QPointF point) const {
    constexpr int samples = 60;
    std::optional<FlowArrow> nearest;
    double reach = 1.3 * textSize_;
    for (const FlowArrow arrow : arrows_) {
        const Path path = pathOf(arrow);
        for (int sample = 0; sample <= samples; ++sample)
            if (const double distance = QLineF(point, path.at(1.0 * sample / samples)).length(); distance < reach) {
                reach = distance;
                nearest = arrow;
            }
    }
    return nearest;
}

} // namespace epi
