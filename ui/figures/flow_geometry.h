#pragma once

#include "engine/model/flow_layout.h"

#include <QRectF>

namespace epi {

/// Where a flow diagram's boxes and arrows lie, in pixels.
class FlowGeometry {
public:
    /// A quadratic curve.
    struct Path {
        QPointF from;
        QPointF via;
        QPointF to;
        [[nodiscard]] QPointF at(double share) const;
    };

    /// The stages run downwards in a tall room, and otherwise to the right.
    FlowGeometry(const Model& model, const QRectF& room, double textSize);

    [[nodiscard]] const QRectF& room() const { return room_; }
    [[nodiscard]] double textSize() const { return textSize_; }
    [[nodiscard]] QRectF boxOf(int variable) const;
    [[nodiscard]] Path pathOf(FlowArrow arrow) const;

    /// The variable whose box holds the point, or `outside`.
    [[nodiscard]] int boxAt(QPointF point) const;
    /// The nearest arrow within about a line's height.
    [[nodiscard]] std::optional<FlowArrow> arrowAt(QPointF point) const;

private:
    FlowLayout layout_;
    std::vector<FlowArrow> arrows_;
    QRectF room_;
    double textSize_;
    bool downward_;
    QSizeF cell_;
};

} // namespace epi
