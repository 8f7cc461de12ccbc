#include "engine/model/intervention.h"
#include "engine/model/intervention_targets.h"
#include "engine/model/scaled_formulas.h"

#include <algorithm>
#include <set>

namespace epi {
namespace {

/// For each value that is multiplied, its factor as a formula of time.
Expected<std::map<int, NodeId>> factorsOf(const Model& model, Graph& graph, std::span<const Period> periods) {
    const ScalingTargets targets(model);
    std::map<int, NodeId> factors;
    for (const Period& period : periods) {
        if (!period.hasEffect())
            continue;
        const std::optional<ScalingTarget> target = targets.of(model.find(period.parameter));
        if (!target)
            return Failure{Fault::NotScalable, {period.parameter, join(scalableParameters(model), ", ")}};
        const auto reached = [&](double time) {
            return graph.make(Op::NonNegative, graph.make(Op::Subtract, graph.time(), graph.constant(time)));
        };
        NodeId inForce = reached(period.from);
        if (std::isfinite(period.to))
            inForce = graph.make(Op::Subtract, inForce, reached(period.to));
        const NodeId scaled = graph.constant(target->factorFor(period.factor));
        const NodeId factor = graph.make(Op::Select, inForce, scaled, graph.constant(1));
        if (const auto [place, added] = factors.emplace(target->quantity, factor); !added)
            place->second = graph.make(Op::Multiply, place->second, factor);
    }
    return factors;
}

/// The series that depend on time alone and that nothing else in the solution uses. They are taken to be closed-form
/// solutions of the model without interventions.
std::set<int> closedFormsOf(const Model& model) {
    const auto byClock = [&](NodeId id) { return !model.graph[id].usesState && !model.graph[id].usesDelay; };
    std::vector<NodeId> solved = model.equations.rates;
    std::ranges::remove_copy_if(model.equations.observed, std::back_inserter(solved), byClock);
    const std::vector<NodeId> needed = model.graph.cone(solved);
    std::set<int> forms;
    for (const int index : model.series)
        if (const NodeId node = model.quantities[index].node;
            model.quantities[index].varies() && byClock(node) && !std::ranges::binary_search(needed, node))
            forms.insert(index);
    return forms;
}

Status applyPeriods(const Model& plain, Model& model, std::span<const Period> periods,
                    const std::set<int>& closedForms) {
    ASSIGN_OR_RETURN(const auto factors, factorsOf(plain, model.graph, periods));
    ASSIGN_OR_RETURN(ScaledFormulas scaled, scaledFormulas(plain, model.graph, factors));
    model.equations.rates = std::move(scaled.rates);
    model.flows = std::move(scaled.flows);
    for (int series = 0; series < model.seriesCount(); ++series)
        if (const int index = model.series[series];
            model.quantities[index].role == Quantity::Role::Derived && !closedForms.contains(index))
            model.quantities[index].node = model.equations.observed[series] = scaled.quantities[index];
    model.seriesProgram = Program(model.graph, model.equations.observed, model.variableCount());
    if (model.transmission) {
        std::vector<NodeId> rates;
        for (const Flow& flow : model.flows)
            rates.push_back(flow.rate);
        model.transmission->flowRates = Program(model.graph, rates, model.variableCount());
    }
    return {};
}

Expected<std::vector<Jump>> jumpsOf(const Model& model, std::span<const Transfer> transfers) {
    const auto variable = [&](const std::string& name) -> Expected<int> {
        const int series = model.findSeries(name);
        if (series < 0 || series >= model.variableCount())
            return Failure{Fault::UnknownClass, {name, join(model.equations.names, ", ")}};
        return series;
    };
    std::vector<Jump> jumps;
    for (const Transfer& transfer : transfers)
        if (transfer.hasEffect()) {
            ASSIGN_OR_RETURN(const int from, variable(transfer.from));
            ASSIGN_OR_RETURN(const int to, variable(transfer.to));
            jumps.push_back({from, to, transfer.share, transfer.time});
        }
    std::ranges::stable_sort(jumps, {}, &Jump::time);
    return jumps;
}

std::set<int> downstreamOf(const Model& model, std::set<int> classes) {
    for (bool grew = true; grew;) {
        grew = false;
        for (const Flow& flow : model.flows)
            if (flow.to != outside && classes.contains(flow.from))
                grew |= classes.insert(flow.to).second;
    }
    return classes;
}

/// Whether a transfer lets somebody be infected twice, or brings in people from outside the population. The count of
/// infections is then not a share of the population.
bool refills(const Model& model, const Transmission& roles) {
    const std::set<int> infected(roles.infected.begin(), roles.infected.end());
    const auto leadsToInfection = [&](const Jump& jump) {
        const std::set<int> ahead = downstreamOf(model, {jump.to});
        const auto isAhead = [&](int index) { return ahead.contains(index); };
        return std::ranges::any_of(roles.susceptible, isAhead) ||
               (!infected.contains(jump.from) && std::ranges::any_of(infected, isAhead));
    };
    std::set<int> onceInfected = infected;
    for (const Jump& jump : model.equations.jumps) {
        if (jump.time > 0)
            onceInfected = downstreamOf(model, onceInfected);
        if ((onceInfected.contains(jump.from) || roles.origin[jump.from] == outside) && leadsToInfection(jump))
            return true;
        if (onceInfected.contains(jump.from))
            onceInfected.insert(jump.to);
    }
    return false;
}

} // namespace

Expected<ModelPtr> withInterventions(const ModelPtr& model, std::span<const Period> periods,
                                     std::span<const Transfer> transfers) {
    auto solved = std::make_shared<Model>(*model);
    solved->plain = model;
    const std::set<int> closedForms = closedFormsOf(*model);
    for (const int index : closedForms)
        solved->quantities[index].look.hidden = true;
    if (std::ranges::any_of(periods, &Period::hasEffect))
        RETURN_IF_ERROR(applyPeriods(*model, *solved, periods, closedForms));
    ASSIGN_OR_RETURN(solved->equations.jumps, jumpsOf(*model, transfers));
    if (std::optional<Transmission>& roles = solved->transmission; roles && roles->runsOut)
        roles->runsOut = !refills(*solved, *roles);
    solved->dynamics = Dynamics(solved->graph, solved->equations);
    return ModelPtr(std::move(solved));
}

} // namespace epi
