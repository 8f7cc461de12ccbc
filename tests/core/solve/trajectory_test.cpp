#include "engine/solve/trajectory.h"

#include <gtest/gtest.h>

namespace epi {
namespace {

/// Steps of length 1, over which each variable is `offset` + its number + t.
void extendRamps(Trajectory& trajectory, int steps, double offset) {
    std::vector<Quartic> piece(trajectory.size());
    while (trajectory.steps() < steps) {
        for (int variable = 0; variable < trajectory.size(); ++variable)
            piece[variable] = {{offset + variable + trajectory.end(), 1}};
        trajectory.append(trajectory.end() + 1, piece);
    }
}

TEST(Trajectory, KeepsEveryStepAcrossItsBlocksWhateverItsWidth) {
    constexpr int steps = 260;
    for (const int width : {1, 5'000}) {
        Trajectory trajectory{std::vector<double>(width)};
        extendRamps(trajectory, steps, 0);
        for (const int kept : {256, 129, 128, 127, 0}) {
            trajectory.keepSteps(kept);
            extendRamps(trajectory, steps, kept);
            for (int step = 0; step < steps; ++step)
                ASSERT_EQ(trajectory.value(trajectory.locate(step + 0.5), width - 1),
                          (step < kept ? 0 : kept) + width - 1 + step + 0.5)
                    << width << " wide, cut at " << kept << ", step " << step;
        }
    }
}

} // namespace
} // namespace epi
