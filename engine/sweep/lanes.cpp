#include "engine/sweep/lanes.h"

#include "engine/solve/dormand_prince_tableau.h"

#include <bit>

// Everything here is a plain loop over the lanes, which the compiler turns into vector instructions. It is inlined
// into one function per instruction set. On Windows, GCC does not align the stack for the wide registers.
#if defined(__GNUC__) && defined(__x86_64__) && !defined(_WIN32)
#define EPIPHASE_X86_TARGETS
#endif

namespace epi {
namespace {

template <class Action>
void forLanes(const Action& action) {
#if defined(__clang__)
#pragma clang loop vectorize(assume_safety)
#elif defined(__GNUC__)
#pragma GCC ivdep
#pragma GCC unroll 4
#endif
    for (int lane = 0; lane < laneCount; ++lane)
        action(lane);
}

double largerOf(double a, double b) {
    return a > b ? a : b;
}

double smallerOf(double a, double b) {
    return a < b ? a : b;
}

/// All ones if the condition holds. Unlike a branch on it, a mask never keeps a loop from being vectorised.
std::uint64_t maskOf(bool condition) {
    return condition ? ~std::uint64_t{0} : 0;
}

double blend(std::uint64_t mask, double chosen, double otherwise) {
    return std::bit_cast<double>((std::bit_cast<std::uint64_t>(chosen) & mask) |
                                 (std::bit_cast<std::uint64_t>(otherwise) & ~mask));
}

/// x^(−1/5) within 7 %: the bits of a double are nearly its logarithm.
double inverseFifthRoot(double x) {
    const auto fifth = [](std::uint64_t bits) { return (bits >> 2) - (bits >> 4) + (bits >> 6) - (bits >> 8); };
    constexpr auto one = std::bit_cast<std::uint64_t>(1.0);
    return std::bit_cast<double>(one + fifth(one) - fifth(std::bit_cast<std::uint64_t>(x)));
}

void runOnLanes(LaneStepper& s) {
    Lanes* const registers = s.registers.data();
    for (const Program::Instruction& instruction : s.program.body) {
        Lanes& result = registers[instruction.result];
        const Lanes& a = registers[instruction.a];
        const Lanes& b = registers[instruction.b];
        const Op op = instruction.op;
        if (op == Op::Multiply)
            forLanes([&](int l) { result[l] = a[l] * b[l]; });
        else if (op == Op::Subtract)
            forLanes([&](int l) { result[l] = a[l] - b[l]; });
        else if (op == Op::Add)
            forLanes([&](int l) { result[l] = a[l] + b[l]; });
        else if (op == Op::Negate)
            forLanes([&](int l) { result[l] = -a[l]; });
        else if (op == Op::Divide)
            forLanes([&](int l) { result[l] = a[l] / b[l]; });
        else if (op == Op::Min)
            forLanes([&](int l) { result[l] = smallerOf(a[l], b[l]); });
        else if (op == Op::Max)
            forLanes([&](int l) { result[l] = largerOf(a[l], b[l]); });
        else
            for (int l = 0; l < laneCount; ++l)
                if (s.busy[l])
                    result[l] = applyRare(op, a[l], b[l], registers[instruction.c][l]);
    }
}

template <std::size_t Stage>
void takeStage(LaneStepper& s, std::integral_constant<std::size_t, Stage> /*stage*/) {
    const int size = s.program.variables;
    for (int i = 0; i < size; ++i) {
        const LaneStepper::Variable& variable = s.variables[i];
        Lanes& state = s.registers[i];
        forLanes([&](int l) {
            const double slope =
                tableau::weighted<tableau::rows[Stage]>([&](std::size_t k) { return variable.k[k][l]; });
            state[l] = variable.start[l] + s.h[l] * slope;
        });
    }
    Lanes& time = s.registers[size];
    forLanes([&](int l) { time[l] = s.t[l] + tableau::nodes[Stage] * s.h[l]; });
    runOnLanes(s);
    for (int i = 0; i < size; ++i) {
        Lanes& rate = s.variables[i].k[Stage];
        const Lanes& output = s.registers[s.program.outputs[i]];
        forLanes([&](int l) { rate[l] = output[l]; });
    }
}

void takeOverAccepted(LaneStepper& s) {
    for (int i = 0; i < s.program.variables; ++i) {
        LaneStepper::Variable& variable = s.variables[i];
        const Lanes& end = s.registers[i];
        forLanes([&](int l) {
            const std::uint64_t accepted = maskOf(s.ratio[l] <= 1);
            variable.start[l] = blend(accepted, end[l], variable.start[l]);
            variable.k[0][l] = blend(accepted, variable.k[6][l], variable.k[0][l]);
            variable.floor[l] = blend(maskOf(std::abs(variable.start[l]) > variable.floor[l]), 0, variable.floor[l]);
        });
    }
    const double until = s.until;
    forLanes([&](int l) {
        s.t[l] = blend(maskOf(s.ratio[l] <= 1), s.t[l] + s.h[l], s.t[l]);
        s.h[l] = smallerOf(s.nextH[l], until - s.t[l]);
        s.ratio[l] = 0;
        s.events[l] = 0;
    });
}

void judgeErrors(LaneStepper& s) {
    // Near the ends of a double's range the full solver has to take over.
    constexpr double smallest = 1e-200;
    constexpr double largest = 1e200;
    const double tolerance = s.tolerance;
    for (int i = 0; i < s.program.variables; ++i) {
        const LaneStepper::Variable& variable = s.variables[i];
        const Lanes& end = s.registers[i];
        forLanes([&](int l) {
            const double error = tableau::weighted<tableau::error>([&](std::size_t k) { return variable.k[k][l]; });
            const double size = largerOf(std::abs(variable.start[l]), std::abs(end[l]));
            // A sum, unlike a maximum, keeps a NaN.
            s.ratio[l] += std::abs(s.h[l] * error) / (tolerance * (size + variable.floor[l]) + 1e-290);
            s.events[l] |= ((maskOf(size < smallest) & maskOf(size > 0)) | maskOf(size > largest)) & LaneStepper::stuck;
        });
    }
}

void chooseNextSteps(LaneStepper& s) {
    const double until = s.until;
    const double shortest = s.shortestStep;
    const double longest = s.longestStep;
    const double mostTries = s.mostTries;
    forLanes([&](int l) {
        // A NaN has the bits of a huge number, so it shrinks the step as it should.
        const double factor = 0.85 * inverseFifthRoot(std::abs(s.ratio[l]));
        const double bounded = blend(maskOf(factor < 0.2), 0.2, blend(maskOf(factor > 5), 5, factor));
        s.nextH[l] = smallerOf(s.h[l] * bounded, longest);
        s.tries[l] += 1;
        const std::uint64_t finished = maskOf(s.ratio[l] <= 1) & maskOf(s.t[l] + s.h[l] >= until * (1 - 1e-11));
        const std::uint64_t stuck = maskOf(s.nextH[l] < shortest + 1e-12 * s.t[l]) | maskOf(s.tries[l] > mostTries);
        s.events[l] |= (finished & LaneStepper::finished) | (stuck & LaneStepper::stuck);
    });
}

void stepAllLanes(LaneStepper& s) {
    takeOverAccepted(s);
    tableau::forLaterStages([&](auto stage) { takeStage(s, stage); });
    judgeErrors(s);
    chooseNextSteps(s);
    for (const int index : s.watched) {
        const auto& k = s.variables[index].k;
        forLanes([&](int l) {
            s.events[l] |= maskOf(s.ratio[l] <= 1) & maskOf(k[0][l] >= 0) & maskOf(k[6][l] < 0) & LaneStepper::crest;
        });
    }
    for (LaneStepper::Divisor& divisor : s.divisors) {
        const Lanes& now = s.registers[divisor.source];
        forLanes([&](int l) {
            const std::uint64_t accepted = maskOf(s.ratio[l] <= 1);
            s.events[l] |= accepted & maskOf(now[l] * divisor.before[l] < 0) & LaneStepper::stuck;
            divisor.before[l] = blend(accepted, now[l], divisor.before[l]);
        });
    }
    if (std::ssize(s.program.outputs) > s.program.variables) {
        const Lanes& over = s.registers[s.program.outputs.back()];
        forLanes([&](int l) { s.events[l] |= maskOf(s.ratio[l] <= 1) & maskOf(over[l] >= 0) & LaneStepper::finished; });
    }
}

#ifdef EPIPHASE_X86_TARGETS
[[gnu::target("avx2,fma"), gnu::flatten]] void stepWithAvx2(LaneStepper& s) {
    stepAllLanes(s);
}

[[gnu::target("avx512f,avx512dq,fma"), gnu::flatten]] void stepWithAvx512(LaneStepper& s) {
    stepAllLanes(s);
}
#endif

} // namespace

InstructionSet widestInstructionSet() {
#ifdef EPIPHASE_X86_TARGETS
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") ? InstructionSet::Avx512
                                                                                       : InstructionSet::Avx2;
#endif
    return InstructionSet::Portable;
}

LaneStepper::LaneStepper(const Program& rates)
    : program(rates), registers(rates.registers.size()), variables(rates.variables) {
    for (std::size_t index = 0; index < registers.size(); ++index)
        registers[index].fill(rates.registers[index]);
    for (const Program::Instruction& instruction : rates.body)
        if (instruction.op == Op::Divide)
            divisors.push_back({.source = instruction.b});
        // A power with a negative exponent divides by its base. An exponent that is not a literal reads 0 here.
        else if (instruction.op == Op::Power && rates.registers[instruction.b] <= 0)
            divisors.push_back({.source = instruction.a});
}

void LaneStepper::step(InstructionSet instructions) {
    switch (instructions) {
#ifdef EPIPHASE_X86_TARGETS
    case InstructionSet::Avx512: stepWithAvx512(*this); break;
    case InstructionSet::Avx2: stepWithAvx2(*this); break;
#endif
    default: stepAllLanes(*this);
    }
}

} // namespace epi
