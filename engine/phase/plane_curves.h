#pragma once

#include "engine/phase/plane.h"

namespace epi {

// All of these need a plane that is planar and has two variables. Once cancelled, they return early with an
// incomplete result.

/// Where the rate of axis 0 or 1 is zero. No piece is longer than about a fiftieth of the window.
std::vector<Polyline> traceNullclines(Plane& plane, const PlaneWindow& window, int axis, const Progress& progress);

/// The parts of the nullclines that are lines of equilibria of the whole model.
std::vector<Portrait::RestLine> restLinesOn(Plane& plane, const PlaneWindow& window,
                                            std::span<const Polyline> nullclines);

/// The orbits that enter and leave a saddle, from the saddle outward.
std::vector<Polyline> traceSeparatrices(Plane& plane, const PlaneWindow& window, Point saddle,
                                        const Progress& progress);

} // namespace epi
