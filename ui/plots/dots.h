#pragma once

#include "engine/colour/colour.h"

#include <QRectF>

#include <span>
#include <vector>

class QPainter;

namespace epi {

/// Any number of equal points, reduced to those that can be told apart.
class Dots {
public:
    /// `resolution` is the number of device pixels in one of the `area`. Points outside it are left out.
    Dots(std::span<const QPointF> points, const QRectF& area, double radius, double resolution, Colour colour);

    void paint(QPainter& painter) const;
    /// A square around each round dot, or upright bars where the dots are tiny.
    [[nodiscard]] const std::vector<QRectF>& shapes() const { return shapes_; }

private:
    std::vector<QRectF> shapes_;
    Colour colour_;
    bool round_;
};

} // namespace epi
