#pragma once

#include <optional>
#include <span>

/// What can be read off a wave without fitting it.
namespace epi {

/// The exposed population N, from R(T) = N·ln ℛ₀/ℛ₀ at the peak of an SIR epidemic. NaN unless ℛ₀ > 1.
double populationFromPeak(double removedByPeak, double r0);

struct PeakOfWave {
    double time = 0;
    /// Counted from the first row.
    double removed = 0;
};

/// The row at which the removed increase fastest over 7 units of time, or over its two neighbours if they are further
/// apart. Nothing if that is at an end of the data, where the peak may lie outside them. NaN is missing.
std::optional<PeakOfWave> peakOfWave(std::span<const double> times, std::span<const double> cumulativeRemoved);

/// The ratio of the increases from the first to the last row that has both. NaN unless the removed increase.
double deathsPerRemoved(std::span<const double> cumulativeDeaths, std::span<const double> cumulativeRemoved);

} // namespace epi
