#pragma once

#include "engine/evaluate/program.h"

#include <array>

namespace epi {

/// The number of runs that are solved at once. It spans several SIMD vectors, to amortise decoding each instruction.
inline constexpr int laneCount = 32;

/// One number for each of the runs that are solved side by side.
struct alignas(64) Lanes : std::array<double, laneCount> {};

enum class InstructionSet : std::uint8_t { Portable, Avx2, Avx512 };

/// The widest that both this build and this processor have.
InstructionSet widestInstructionSet();

/// Dormand-Prince 5(4) on all lanes at once, each with its own time and step. No lane ever reads another.
struct LaneStepper {
    struct Variable {
        Lanes start{};
        /// The rates at the stages; the first is that at the start, the last that at the end.
        std::array<Lanes, 7> k{};
        /// Below this size the error is absolute. It drops to 0 once the variable has risen above it.
        Lanes floor{};
    };
    /// A divisor whose sign is watched. Next to a large variable, a step across a pole can have a small error estimate.
    struct Divisor {
        Lanes before{};
        int source = 0;
    };
    /// The bits of `events`.
    static constexpr std::uint64_t crest = 1, finished = 2, stuck = 4;

    /// The program has one output per variable, and perhaps one more that ends a run by being 0 or above.
    explicit LaneStepper(const Program& rates);

    /// Commits the accepted steps and attempts the next ones. Their end states are left in the first registers.
    void step(InstructionSet instructions);

    const Program& program;
    std::vector<Lanes> registers;
    std::vector<Variable> variables;
    std::vector<Divisor> divisors;
    Lanes t{};
    Lanes h{};
    Lanes nextH{};
    /// Error over allowed error: a step is accepted if this is at most 1.
    Lanes ratio{};
    Lanes tries{};
    /// What has happened in the step and needs a closer look.
    alignas(64) std::array<std::uint64_t, laneCount> events{};
    std::array<bool, laneCount> busy{};

    /// The variables whose crests are events.
    std::vector<int> watched;
    double tolerance = 0;
    double until = 0;
    double shortestStep = 0;
    double longestStep = 0;
    double mostTries = 0;
};

} // namespace epi
