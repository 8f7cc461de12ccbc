#pragma once

#include "ui/plots/projection.h"

class QPainter;

namespace epi {

/// Marks one moment on every curve that runs in time.
void paintCursor(QPainter& painter, const Figure& figure, const Projection& projection, double t, double textSize);

/// The time that a pixel points at: by its x on a time axis, and otherwise the nearest point of the main orbit.
std::optional<double> timeAt(const Figure& figure, const Projection& projection, QPointF pixel);

} // namespace epi
