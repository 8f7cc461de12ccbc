#include "engine/evaluate/program.h"

namespace epi {

Program::Program(const Graph& graph, std::span<const NodeId> formulas, int variableCount)
    : variables(variableCount), registers(variableCount + 2) {
    // Missing operands read a register that stays zero.
    std::unordered_map<NodeId, int> registerOf{{noNode, variableCount + 1}};
    for (const NodeId id : graph.cone(formulas)) {
        const Node& node = graph[id];
        if (node.op == Op::State || node.op == Op::Time) {
            registerOf[id] = node.op == Op::Time ? timeRegister() : node.index;
            continue;
        }
        const auto target = static_cast<int>(registers.size());
        registerOf[id] = target;
        registers.push_back(node.number);
        if (node.op == Op::Input)
            inputs.push_back({target, node.index});
        else if (node.op == Op::Delayed)
            delays.push_back({target, node.index, registerOf[node.a]});
        else if (node.op != Op::Constant)
            (node.varies() ? body : setup)
                .push_back({node.op, target, registerOf[node.a], registerOf[node.b], registerOf[node.c]});
    }
    for (const NodeId formula : formulas)
        outputs.push_back(registerOf[formula]);
}

} // namespace epi
