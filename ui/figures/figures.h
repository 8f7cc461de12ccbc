#pragma once

#include "core/scenario/result.h"
#include "ui/plots/figure.h"

namespace epi {

/// The curves against time, or the space-time map of a model that has a space.
Figure timeFigure(const ResultPtr& result, const View& view);

/// The orbit in the phase plane, or the profile of such a model at the time `cursor`.
Figure phaseFigure(const ResultPtr& result, const View& view, std::optional<double> cursor);

/// The time of a profile when nothing marks one.
double restingCursor(const Result& result);

/// "Day 30   S 574   I 211   R 1,215"
RichText readoutAt(const ResultPtr& result, const View& view, double t);

} // namespace epi
