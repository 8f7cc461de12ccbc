#pragma once

#include <QPolygonF>
#include <QRectF>

#include <span>
#include <vector>

namespace epi {

/// Finds each label of a plot a place that covers no other label and, if it can, no line.
class LabelPlacer {
public:
    explicit LabelPlacer(const QRectF& area) : area_(area) {}

    void avoid(const QRectF& box) { boxes_.push_back(box); }
    /// The lines must outlive the placer.
    void avoid(std::span<const QPolygonF> lines);

    /// The first of the best candidates, moved inside the area. It is avoided from then on.
    /// Empty if even that covers something and the label `mayFail`.
    QRectF choose(const std::vector<QRectF>& candidates, std::span<const QPolygonF> own = {}, bool mayFail = false);
    /// A place touching the curve, as near its right end as is free; empty if there is none.
    QRectF placeBeside(std::span<const QPolygonF> curve, QSizeF size);

private:
    QRectF area_;
    std::vector<QRectF> boxes_;
    std::vector<const QPolygonF*> lines_;
};

} // namespace epi
