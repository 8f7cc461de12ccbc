#include "ui/plots/label_placer.h"

#include <algorithm>
#include <limits>

namespace epi {
namespace {

/// The heights that a segment reaches between two x, if it gets there.
bool heightsWithin(QPointF a, QPointF b, double left, double right, double& top, double& bottom) {
    if (std::max(a.x(), b.x()) < left || std::min(a.x(), b.x()) > right)
        return false;
    const auto heightNear = [&](QPointF end) {
        return a.x() == b.x() ? end.y()
                              : a.y() + (std::clamp(end.x(), left, right) - a.x()) / (b.x() - a.x()) * (b.y() - a.y());
    };
    top = std::min(heightNear(a), heightNear(b));
    bottom = std::max(heightNear(a), heightNear(b));
    return true;
}

bool crosses(const QPolygonF& line, const QRectF& box) {
    double top = 0;
    double bottom = 0;
    for (qsizetype i = 1; i < line.size(); ++i)
        if (heightsWithin(line[i - 1], line[i], box.left(), box.right(), top, bottom) && top <= box.bottom() &&
            bottom >= box.top())
            return true;
    return false;
}

} // namespace

void LabelPlacer::avoid(std::span<const QPolygonF> lines) {
    for (const QPolygonF& line : lines)
        lines_.push_back(&line);
}

QRectF LabelPlacer::choose(const std::vector<QRectF>& candidates, std::span<const QPolygonF> own, bool mayFail) {
    QRectF best;
    double lowestCost = std::numeric_limits<double>::infinity();
    for (QRectF box : candidates) {
        box.moveTo(std::max(area_.left() + 3, std::min(box.left(), area_.right() - box.width() - 3)),
                   std::max(area_.top(), std::min(box.top(), area_.bottom() - box.height() - 2)));
        double cost = 100.0 * static_cast<double>(std::ranges::count_if(
                                  boxes_, [&](const QRectF& other) { return other.intersects(box); }));
        for (const QPolygonF* line : lines_) {
            const bool isOwn = std::ranges::any_of(own, [&](const QPolygonF& part) { return &part == line; });
            // Next to another curve, a label could be taken for that one's.
            if (cost < lowestCost && crosses(*line, box.adjusted(-4, -0.4 * box.height(), 4, 0.4 * box.height())))
                cost += crosses(*line, box) ? 10 : isOwn ? 0 : 1;
        }
        if (cost < lowestCost) {
            lowestCost = cost;
            best = box;
        }
        if (cost == 0)
            break;
    }
    if (mayFail && lowestCost >= 10)
        return {};
    boxes_.push_back(best);
    return best;
}

QRectF LabelPlacer::placeBeside(std::span<const QPolygonF> curve, QSizeF size) {
    constexpr int positions = 20;
    constexpr double gap = 3;
    std::vector<QRectF> candidates;
    for (int position = 0; position < positions; ++position) {
        const double left = std::lerp(area_.right() - size.width() - 6, area_.left() + 8, position / (positions - 1.0));
        double highest = area_.bottom() + 1e3;
        double lowest = area_.top() - 1e3;
        double top = 0;
        double bottom = 0;
        for (const QPolygonF& line : curve)
            for (qsizetype i = 1; i < line.size(); ++i)
                if (heightsWithin(line[i - 1], line[i], left, left + size.width(), top, bottom)) {
                    highest = std::min(highest, top);
                    lowest = std::max(lowest, bottom);
                }
        if (highest > lowest)
            continue;
        for (const QRectF& box :
             {QRectF({left, highest - size.height() - gap}, size), QRectF({left, lowest + gap}, size)})
            if (box.top() > area_.top() - gap && box.bottom() < area_.bottom() + gap)
                candidates.push_back(box);
    }
    return choose(candidates, curve, true);
}

} // namespace epi
