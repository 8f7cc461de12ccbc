#pragma once

#include "engine/figures/figures.h"

#include <QSize>

class QPainter;

namespace epi {

/// Boxes that fill and arrows that thicken with the scene's cursor. The model must have a flow diagram.
void paintFlowDiagram(QPainter& painter, QSize size, const Scene& scene, double textSize);

} // namespace epi
