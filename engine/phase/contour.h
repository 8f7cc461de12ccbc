#pragma once

#include "engine/analysis/polyline.h"

namespace epi {

/// Where a function changes sign between 0 and 1, both ends included. Poles and jumps are among these.
std::vector<double> signChangesAlong(const std::function<double(double)>& function);

/// The curves on which a function changes sign in the unit square, accurate to 1/800. Only points that pass `accepts`
/// are kept. There are none if they would almost fill the square.
std::vector<Polyline> signChangesOver(const std::function<double(Point)>& function,
                                      const std::function<bool(Point)>& accepts);

} // namespace epi
