#pragma once

#include "engine/figures/plotted_run.h"

namespace epi {

/// The staircase of a recurrence: in each step it goes across to the diagonal, and then up or down to the next value.
Curve cobwebOf(PlottedRun::Reading now, PlottedRun::Reading next, double end);

/// Adds what the staircase runs between, and gives both axes the same range.
void addCobwebLines(const PlottedRun& run, const PhaseAxes& axes, Figure& figure);

} // namespace epi
