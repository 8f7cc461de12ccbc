#include "engine/model/noise.h"
#include "engine/evaluate/linearity.h"

#include <algorithm>

namespace epi {

Status checkNoise(const Model& model) {
    if (!model.hasNoise())
        return {};
    const std::vector<Dependence> uses = dependenceOn(model.graph, [&](NodeId id) {
        const Node& node = model.graph[id];
        return node.op == Op::Fallback && std::ranges::binary_search(model.equations.noises, model.graph[node.a].index);
    });
    for (int variable = 0; variable < model.variableCount(); ++variable) {
        const Quantity& quantity = model.seriesAt(variable);
        // In a recurrence the noise is an ordinary random number, which any formula may use.
        if (uses[model.equations.rates[variable]] == Dependence::Other && !model.inSteps())
            return Failure{Fault::NoiseNotLinear, {quantity.name}, quantity.where};
        if (const Quantity& initial = model.quantities[model.initials[variable]];
            uses[initial.node] != Dependence::None)
            return Failure{Fault::NoiseOutOfPlace, {initial.name}, initial.where};
    }
    for (const Event& event : model.equations.events) {
        const auto isNoisy = [&](const Event::Change& change) { return uses[change.value] != Dependence::None; };
        if (const Statement& head = model.syntax.statements[event.statement];
            uses[event.level] != Dependence::None || std::ranges::any_of(event.changes, isNoisy))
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
