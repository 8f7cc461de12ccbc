#pragma once

#include "engine/analysis/polyline.h"

namespace epi {

/// Where a grid crosses `level`. The value at (x, y) is values[x·rows + y], as in a SweepGrid, and the points are in
/// these indices. A closed line ends on its first point. Lines stop at cells that are not finite.
std::vector<Polyline> contourLines(std::span<const double> values, int columns, int rows, double level);

} // namespace epi
