#pragma once

#include "engine/analysis/series_reader.h"

namespace epi {

/// The integral of a series over the run.
double areaUnder(SeriesReader reader, int series);

/// The time between a series' last two crests; NaN if it has fewer.
double lastSwing(SeriesReader reader, int series);

} // namespace epi
