#include "engine/model/reproduction.h"

#include "engine/evaluate/evaluator.h"
#include "engine/numeric/matrix.h"

#include <algorithm>

namespace epi {
namespace {

/// −1 for a class that is not infected.
int placeAmongInfected(const Transmission& roles, int variable) {
    const auto found = std::ranges::find(roles.infected, variable);
    return found == roles.infected.end() ? -1 : static_cast<int>(found - roles.infected.begin());
}

/// The spectral radius of F·V⁻¹ (van den Driessche and Watmough 2002).
double reproductionNumber(const Model& model, const Transmission& roles, Evaluator& flows,
                          std::span<const double> state) {
    const auto size = static_cast<int>(roles.infected.size());
    Matrix infections(size, size);
    Matrix transitions(size, size);
    flows.evaluate(0, state);
    for (std::size_t k = 0; k < model.flows.size(); ++k) {
        const int from = placeAmongInfected(roles, model.flows[k].from);
        const int to = placeAmongInfected(roles, model.flows[k].to);
        const auto gradient = flows.gradient(flows.program().outputs[k]);
        // When people are already infected, the slopes are rescaled so that they give the flow's actual rate per case.
        // This matters only for a flow that is not linear in the cases.
        double linear = 0;
        for (const auto& [source, slope] : gradient)
            if (placeAmongInfected(roles, source) >= 0)
                linear += slope * state[source];
        const double perCase = linear > 0 ? flows.output(k) / linear : 1;
        for (const auto& [source, slope] : gradient) {
            const int column = placeAmongInfected(roles, source);
            if (column >= 0 && to >= 0)
                (roles.infects[k] ? infections : transitions)(to, column) +=
                    (roles.infects[k] ? slope : -slope) * perCase;
            if (column >= 0 && from >= 0)
                transitions(from, column) += slope * perCase;
        }
    }
    if (std::ranges::all_of(infections.entries, [](double entry) { return entry == 0; }))
        return 0;
    const auto generation = solveLinear(transitions, infections);
    if (!generation) // nobody recovers
        return std::ranges::all_of(infections.entries, [](double entry) { return std::isfinite(entry); }) ? infinity
                                                                                                          : notANumber;
    double radius = 0;
    for (const auto value : eigenvalues(*generation))
        radius = std::max(radius, std::abs(value));
    return radius;
}

/// Sets a susceptible class to the size at which its births and deaths balance. If none is found, it keeps its size.
void balanceBirths(const Model& model, Evaluator& flows, int susceptible, std::vector<double>& state) {
    const double start = state[susceptible];
    for (int iteration = 0; iteration < 50; ++iteration) {
        flows.evaluate(0, state);
        double births = 0;
        double growth = 0;
        double slope = 0;
        for (std::size_t k = 0; k < model.flows.size(); ++k) {
            const Flow& flow = model.flows[k];
            if (std::min(flow.from, flow.to) != outside || std::max(flow.from, flow.to) != susceptible)
                continue;
            const double sign = flow.from == outside ? 1 : -1;
            births += flow.from == outside ? flows.output(k) : 0;
            growth += sign * flows.output(k);
            for (const auto& [source, value] : flows.gradient(flows.program().outputs[k]))
                slope += source == susceptible ? sign * value : 0;
        }
        if (iteration == 0 ? births == 0 : state[susceptible] <= 1e-9 * start)
            break;
        // Logistic growth is one flow, which is itself zero at the balance.
        if (std::abs(growth) <= 1e-13 * std::max(births, -slope * state[susceptible]))
            return;
        state[susceptible] = slope < 0 ? state[susceptible] - growth / slope : 2 * state[susceptible];
    }
    state[susceptible] = start;
}

std::vector<double> diseaseFreeState(const Model& model, const Transmission& roles, Evaluator& flows,
                                     std::span<const double> initial) {
    std::vector<double> state(initial.size());
    for (std::size_t variable = 0; variable < initial.size(); ++variable)
        state[roles.origin[variable] == outside ? variable : roles.origin[variable]] += initial[variable];
    for (const int susceptible : roles.susceptible)
        if (roles.origin[susceptible] == susceptible)
            balanceBirths(model, flows, susceptible, state);
    return state;
}

} // namespace

double totalOf(std::span<const double> state, const std::vector<int>& classes) {
    double total = 0;
    for (const int index : classes)
        total += state[index];
    return total;
}

bool makesCases(const Transmission& roles, const Jump& jump) {
    return placeAmongInfected(roles, jump.from) < 0 && placeAmongInfected(roles, jump.to) >= 0;
}

bool makesCases(const Transmission& roles, const std::vector<Flow>& flows, std::size_t k) {
    return roles.infects[k] || (std::ranges::binary_search(roles.susceptible, flows[k].from) &&
                                placeAmongInfected(roles, flows[k].to) >= 0);
}

NodeId caseRate(Graph& graph, const std::vector<Flow>& flows, const Transmission& roles) {
    NodeId cases = graph.constant(0);
    for (std::size_t k = 0; k < flows.size(); ++k)
        if (makesCases(roles, flows, k))
            cases = graph.make(Op::Add, cases, flows[k].rate);
    return cases;
}

Threshold thresholdOf(const Model& model, std::span<const double> inputs, std::span<const double> initial) {
    const Transmission& roles = model.transmission.value();
    // The flows of a model and of its copy with interventions differ only in their rates.
    Evaluator flows(model.plain ? model.plain->transmission.value().flowRates : roles.flowRates, inputs);
    const std::vector<double> healthy = diseaseFreeState(model, roles, flows, initial);
    const double basicNumber = reproductionNumber(model, roles, flows, healthy);
    return {basicNumber, totalOf(healthy, roles.susceptible) / basicNumber};
}

double reproductionNumberAt(const Model& model, std::span<const double> inputs, std::span<const double> state) {
    const Transmission& roles = model.transmission.value();
    Evaluator flows(roles.flowRates, inputs);
    return reproductionNumber(model, roles, flows, state);
}

} // namespace epi
