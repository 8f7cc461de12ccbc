#pragma once

#include "engine/analysis/polyline.h"

namespace epi {

/// Where a function changes sign between 0 and 1, both ends included. Poles and jumps are among these.
std::vector<double> signChangesAlong(const std::function<double(double)>& function);

/// The same over the unit square, as curves good to 1/800. They keep to the points that `accepts`.
/// None if they all but fill the square.
std::vector<Polyline> signChangesOver(const std::function<double(Point)>& function,
                                      const std::function<bool(Point)>& accepts);

} // namespace epi
