#pragma once

#include "engine/analysis/series_reader.h"
#include "engine/solve/solve.h"

namespace epi {

/// What one curve does over a run.
struct Extremes {
    /// Located on the solution itself. Of equal peaks, the first.
    double peak = notANumber;
    double peakTime = notANumber;
    double last = notANumber;
    /// The lowest value and the lowest positive one. They are only sampled, not refined, and serve to fit axes.
    double low = notANumber;
    double lowestPositive = notANumber;
    /// The first time at which the curve is not a finite number, if any.
    double undefinedAt = notANumber;
};

/// One entry per series. Fails only if cancelled.
Expected<std::vector<Extremes>> findExtremes(SeriesReader& reader, const Progress& progress = {});

/// The same for the thousands of variables of a plane, whose peaks are read off their polynomials in one pass. Nearly
/// equal peaks are not taken for equal ones.
Expected<std::vector<Extremes>> findExtremesOfPlane(SeriesReader& reader, const Progress& progress = {});

} // namespace epi
