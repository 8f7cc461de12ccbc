#pragma once

#include "engine/evaluate/program.h"

#include <string>

namespace epi {

/// At one moment, a share of one variable moves to another.
struct Jump {
    int from = 0;
    int to = 0;
    double share = 0;
    double time = 0;
    /// A variable that counts what is moved, or −1.
    int tally = -1;
};

/// Applies the leading `jumps` that are due by time `t` to the state, and returns the rest.
std::span<const Jump> makeJumps(std::span<const Jump> jumps, double t, std::span<double> state);

/// A system of differential equations, one entry per variable.
struct Equations {
    std::vector<std::string> names;
    std::vector<NodeId> rates;
    /// Each variable before t = 0, as a formula of time.
    std::vector<NodeId> history;
    /// Formulas that are only read off the solution. The solver stops at their pulses too, so that these are seen.
    std::vector<NodeId> observed{};
    /// In the order of time.
    std::vector<Jump> jumps{};
};

/// Equations compiled for the solver.
struct Dynamics {
    Dynamics() = default;
    Dynamics(Graph& graph, const Equations& equations);

    [[nodiscard]] int size() const { return rates.variables; }
    [[nodiscard]] int stateSwitchCount() const { return static_cast<int>(stateSwitches.outputs.size()); }
    /// In `rates`, the register of a state switch and that of the value whose sign it follows.
    [[nodiscard]] int switchRegister(int index) const { return rates.outputs[size() + 2 * index]; }
    [[nodiscard]] int guardRegister(int index) const { return rates.outputs[size() + 2 * index + 1]; }

    std::vector<std::string> names;
    Program rates;
    Program history;
    std::vector<Jump> jumps;
    /// The switches that depend on time alone, and extra ones that stop the solver at jumps, kinks and pulses.
    Program timeSwitches;
    Program stateSwitches;
    /// Whether time enters the rates other than through a switch.
    bool forced = false;
};

} // namespace epi
