#pragma once

#include "engine/analysis/series_reader.h"

namespace epi {

/// How long a series is above `level` in all, from t = 0 to the end of the solution.
double timeAbove(SeriesReader& reader, int series, double level);

} // namespace epi
