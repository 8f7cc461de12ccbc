#pragma once

#include "core/base/error.h"
#include "tests/benchmarks/timing.h"

#include <cstdio>
#include <functional>

namespace epi {

/// Prepares work of a given size, and returns the part that is timed.
using SizedWork = std::function<std::function<void()>(int size)>;

/// Prints what ten times the size costs.
inline void compareSizes(const std::string& title, int size, const SizedWork& prepare) {
    const std::function<void()> lesser = prepare(size);
    const std::function<void()> greater = prepare(10 * size);
    double lesserTime = std::numeric_limits<double>::infinity();
    double greaterTime = std::numeric_limits<double>::infinity();
    // In turns, so that both meet the same machine.
    const auto failure = attempt([&] {
        for (int turn = 0; turn < 3 || (turn < 30 && turn * greaterTime < 0.3); ++turn) {
            lesserTime = std::min(lesserTime, leastProcessorSeconds(2, lesser));
            greaterTime = std::min(greaterTime, leastProcessorSeconds(1, greater));
        }
    });
    const std::string whole = "scaling: " + title + ", " + std::to_string(size) + " to " + std::to_string(10 * size);
    if (failure)
        std::printf("%-56s%s\n", whole.c_str(), describe(*failure).c_str());
    else
        std::printf("%-56s%.1f times, %.2f to %.2f ms\n", whole.c_str(), greaterTime / lesserTime, 1e3 * lesserTime,
                    1e3 * greaterTime);
}

} // namespace epi
