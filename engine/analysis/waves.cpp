#include "engine/analysis/waves.h"

#include <algorithm>

namespace epi {

std::vector<Wave> findWaves(const Trajectory& trajectory, std::span<const int> variables, Ending ending) {
    constexpr double dip = 0.9;
    constexpr double smallestShare = 0.01;
    std::vector<Wave> waves;
    bool rising = false;
    double highest = 0;
    // The top so far while rising, and the bottom while falling.
    Wave extreme;
    for (int step = 0; step < trajectory.steps(); ++step)
        for (const int side : {0, 1}) {
            Wave now{trajectory.times()[step + side]};
            for (const int variable : variables)
                now.height += trajectory.piece(step, variable).at(side);
            highest = std::max(highest, now.height);
            if ((step == 0 && side == 0) || (rising ? now.height > extreme.height : now.height < extreme.height)) {
                extreme = now;
            } else if (rising ? now.height < dip * extreme.height : dip * now.height > extreme.height) {
                if (rising)
                    waves.push_back(extreme);
                rising = !rising;
                extreme = now;
            }
        }
    if (rising && ending == Ending::Falls)
        waves.push_back(extreme);
    std::erase_if(waves, [&](const Wave& wave) { return wave.height < smallestShare * highest; });
    return waves;
}

} // namespace epi
