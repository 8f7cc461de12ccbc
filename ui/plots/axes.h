#pragma once

#include "ui/plots/projection.h"

#include <memory>

class QCPPainter;

class QPainter;

namespace epi {

/// A painter that QCustomPlot can draw with too.
class Canvas {
public:
    /// `inPixels` if a unit will be one pixel of the device, so that thin lines can be snapped to them.
    Canvas(QPaintDevice& device, bool inPixels);
    ~Canvas();
    Canvas(const Canvas&) = delete;
    Canvas& operator=(const Canvas&) = delete;

    QPainter& painter();
    QCPPainter& plotPainter() { return *painter_; }

private:
    std::unique_ptr<QCPPainter> painter_;
};

/// Paints the background, grid, ticks and titles of a plot from the origin to `size`, and returns the projection for
/// its data. QCustomPlot lays it out, and only axes.cpp includes its header.
Projection paintAxes(Canvas& canvas, QSize size, const Figure& figure, const Frame& frame, double textSize);

} // namespace epi
