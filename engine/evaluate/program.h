#pragma once

#include "engine/evaluate/graph.h"

namespace epi {

/// Some formulas of a graph as straight-line code on numbered registers.
/// Registers 0 … variables − 1 hold the state and the next one the time.
struct Program {
    struct Instruction {
        Op op;
        int result;
        int a;
        int b;
        int c;
    };
    struct InputLoad {
        int target;
        int input;
    };
    /// The register `target` must hold `variable` as it was at t − register `delay`.
    struct DelayLoad {
        int target;
        int variable;
        int delay;
    };

    Program() = default;
    Program(const Graph& graph, std::span<const NodeId> formulas, int variableCount);

    [[nodiscard]] int timeRegister() const { return variables; }

    int variables = 0;
    /// The registers at the start, constants filled in.
    std::vector<double> registers;
    std::vector<InputLoad> inputs;
    std::vector<DelayLoad> delays;
    /// The instructions that depend on the inputs alone. They run only when the inputs are set.
    std::vector<Instruction> setup;
    std::vector<Instruction> body;
    /// The register of each formula.
    std::vector<int> outputs;
};

} // namespace epi
