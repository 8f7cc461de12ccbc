#pragma once

#include "engine/figures/figures.h"
#include "ui/figures/flow_geometry.h"

#include <QSize>

class QColor;
class QPainter;

namespace epi {

/// Boxes that fill and arrows that thicken with the scene's cursor. The model must have a flow diagram.
void paintFlowDiagram(QPainter& painter, QSize size, const Scene& scene, double textSize);

/// The same diagram without a run: empty boxes and even arrows.
void paintBareFlowDiagram(QPainter& painter, const FlowGeometry& geometry, const Model& model);
void paintFlowArrow(QPainter& painter, const FlowGeometry::Path& path, double width, const QColor& colour);

} // namespace epi
