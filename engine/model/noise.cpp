#include "engine/model/noise.h"

#include <algorithm>

namespace epi {
namespace {

enum class NoiseUse : std::uint8_t { None, Linear, Other };

/// Per node of the graph.
std::vector<NoiseUse> noiseUsesIn(const Model& model) {
    using enum NoiseUse;
    std::vector<NoiseUse> uses(model.graph.size(), None);
    for (const Quantity& quantity : model.quantities)
        if (quantity.noise >= 0)
            uses[quantity.node] = Linear;
    const auto useOf = [&](NodeId id) { return id == noNode ? None : uses[id]; };
    for (NodeId id = 0; id < model.graph.size(); ++id) {
        const Node& node = model.graph[id];
        const NoiseUse a = useOf(node.a);
        const NoiseUse b = useOf(node.b);
        const NoiseUse most = std::max({a, b, useOf(node.c)});
        const bool keepsLinear = node.op == Op::Add || node.op == Op::Subtract || node.op == Op::Negate ||
                                 (node.op == Op::Multiply && std::min(a, b) == None) ||
                                 (node.op == Op::Divide && b == None) || (node.op == Op::Select && a == None);
        if (most != None)
            uses[id] = keepsLinear ? most : Other;
    }
    return uses;
}

} // namespace

Status checkNoise(const Model& model) {
    if (!model.hasNoise())
        return {};
    const std::vector<NoiseUse> uses = noiseUsesIn(model);
    for (int variable = 0; variable < model.variableCount(); ++variable) {
        const Quantity& quantity = model.seriesAt(variable);
        // In a recurrence the noise is an ordinary random number, which any formula may use.
        if (uses[model.equations.rates[variable]] == NoiseUse::Other && !model.inSteps())
            return Failure{Fault::NoiseNotLinear, {quantity.name}, quantity.where};
        if (const Quantity& initial = model.quantities[model.initials[variable]]; uses[initial.node] != NoiseUse::None)
            return Failure{Fault::NoiseOutOfPlace, {initial.name}, initial.where};
    }
    for (const Event& event : model.equations.events) {
        const auto isNoisy = [&](const Event::Change& change) { return uses[change.value] != NoiseUse::None; };
        if (const Statement& head = model.syntax.statements[event.statement];
            uses[event.level] != NoiseUse::None || std::ranges::any_of(event.changes, isNoisy))
            return Failure{Fault::NoiseOutOfPlace,
                           {head.kind == Statement::Kind::When ? "when …"
                            : head.kind == Statement::Kind::At ? "at …"
                                                               : "every …"},
                           head.where};
    }
    for (const Program* program : programsOverTime(model))
        if (!program->delays.empty()) {
            const Quantity& delayed = model.seriesAt(program->delays[0].variable);
            return Failure{Fault::NoiseWithDelay, {delayed.name}, delayed.where};
        }
    return {};
}

} // namespace epi
