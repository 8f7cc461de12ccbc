#pragma once

#include "core/store/scenario_file.h"
#include "ui/plots/figure.h"

#include <QRectF>

namespace epi {

/// Between the values of an axis and pixels.
class Scale {
public:
    Scale() = default;
    Scale(Range range, bool logarithmic, double lowPixel, double highPixel);

    /// NaN for a value that a log axis cannot show, which leaves a gap.
    [[nodiscard]] double toPixel(double value) const { return lowPixel_ + (straightened(value) - low_) * gain_; }
    [[nodiscard]] double toValue(double pixel) const;
    /// Pixels per unit, at a value.
    [[nodiscard]] double gainAt(double value) const { return logarithmic_ ? gain_ / value : gain_; }

private:
    [[nodiscard]] double straightened(double value) const {
        return !logarithmic_ ? value : value > 0 ? std::log(value) : NAN;
    }

    bool logarithmic_ = false;
    double low_ = 0;
    double lowPixel_ = 0;
    double gain_ = 1;
};

/// Where a frame lies in a picture.
struct Projection {
    QRectF area;
    Frame frame;
    Scale x;
    Scale y;
    Scale right;

    [[nodiscard]] QPointF toPixels(Point point, bool onRight = false) const {
        return {x.toPixel(point.x), (onRight ? right : y).toPixel(point.y)};
    }
    [[nodiscard]] bool shows(QPointF pixel) const {
        return std::isfinite(pixel.x() + pixel.y()) && area.adjusted(-1, -1, 1, 1).contains(pixel);
    }
    [[nodiscard]] Point toValues(QPointF pixel) const { return {x.toValue(pixel.x()), y.toValue(pixel.y())}; }
};

/// The smallest of 1, 2, 5, 10, 20 … that is at least `least`.
double roundStep(double least);

/// Round limits that hold the axis's data.
Range fittedRange(const Axis& axis);
Frame fittedFrame(const Figure& figure);

/// Whether the data have left the range, or become tiny in it.
bool needsRefit(const Axis& axis, Range shown);

/// Whether ticks and pixels can still be told apart in it.
bool isUsable(Range range, bool logarithmic);
bool isUsable(const Frame& frame, const Figure& figure);

/// Between a frame and its form in a file.
Frame frameOf(const ViewState::Zoom& zoom);
ViewState::Zoom zoomOf(const Frame& frame);

} // namespace epi
