#pragma once

#include "engine/solve/trajectory.h"

#include <cstdint>

namespace epi {

struct Wave {
    /// The end of the solver step nearest to the top. It is not refined.
    double time = 0;
    double height = 0;
};

/// What happens after the end of a trajectory.
enum class Ending : std::uint8_t { Unknown, Falls };

/// The waves of the sum of some variables. A wave rises by a ninth or more and then falls by a tenth or more,
/// and reaches 1 % of the highest value.
std::vector<Wave> findWaves(const Trajectory& trajectory, std::span<const int> variables, Ending ending);

} // namespace epi
