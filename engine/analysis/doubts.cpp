#include "engine/analysis/doubts.h"

#include "engine/base/number_text.h"
#include "engine/evaluate/degrees.h"
#include "engine/model/reproduction.h"
#include "engine/model/symbols.h"
#include "engine/model/values.h"

#include <algorithm>

namespace epi {
namespace {

constexpr double largestPlausible = 100;

/// Whether some infection is a plain product of two classes, with nothing that divides it.
bool hasMassAction(const Model& model) {
    const Graph& graph = model.graph;
    for (std::size_t k = 0; k < model.flows.size(); ++k) {
        if (!model.transmission.value().infects[k])
            continue;
        const NodeId rate = model.flows[k].rate;
        const std::vector<NodeId> cone = graph.cone({&rate, 1});
        if (std::ranges::none_of(cone, [&](NodeId id) { return graph[id].op == Op::Divide; }) &&
            degreesIn(graph, cone, [&](NodeId id) { return graph[id].op == Op::State; })[rate] == 2)
            return true;
    }
    return false;
}

} // namespace

std::vector<Failure> doubtsAbout(const Model& model, std::span<const double> constants, double basicNumber,
                                 double numberAtStart) {
    std::vector<Failure> doubts;
    // Where the rates follow the clock, the model's own number may be a mean over the year.
    const bool timed =
        std::ranges::any_of(model.flows, [&](const Flow& flow) { return model.graph[flow.rate].usesTime; });
    if (const int own = ownReproductionNumber(model); own >= 0 && !timed && !std::isnan(basicNumber)) {
        // Some books define ℛ₀ with S(0) in the place of N, and some let the first cases come on top of N.
        const auto agrees = [&](double computed) {
            return constants[own] == computed ||
                   (std::isfinite(computed) && std::abs(constants[own] - computed) <= 0.011 * computed);
        };
        if (!std::isnan(constants[own]) && !agrees(basicNumber) && !agrees(numberAtStart))
            doubts.push_back({Fault::OwnR0Differs,
                              {model.quantities[own].name, formatNumber(constants[own]), formatNumber(basicNumber)}});
    }
    if (basicNumber > largestPlausible && std::isfinite(basicNumber)) {
        const bool counted = totalOf(initialStateOf(model, constants), model.transmission.value().susceptible) > 1;
        doubts.push_back({counted && hasMassAction(model) ? Fault::ImplausibleMassAction : Fault::ImplausibleR0,
                          {formatNumber(basicNumber)}});
    }
    return doubts;
}

std::vector<Failure> doubtsAbout(const Model& model, std::span<const double> inputs) {
    if (!model.transmission)
        return {};
    const std::vector<double> constants = constantsOf(model, inputs);
    const std::vector<double> initial = initialStateOf(model, constants);
    return doubtsAbout(model, constants, thresholdOf(model, inputs, initial).basicNumber,
                       reproductionNumberAt(model, inputs, initial));
}

} // namespace epi
