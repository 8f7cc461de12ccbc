#include "engine/model/events.h"
#include "engine/model/functions.h"
#include "engine/model/intervention.h"
#include "engine/model/intervention_targets.h"
#include "engine/model/scaled_formulas.h"

#include <algorithm>
#include <set>

namespace epi {
namespace {

/// The input that remembers whether a period's trigger is on. It comes after the inputs of the plain model.
int latchOf(const Model& plain, std::size_t period) {
    return plain.inputCount + static_cast<int>(period);
}

NodeId isLatched(Graph& graph, int latch) {
    return graph.make(Op::Fallback, graph.input(latch), graph.constant(0));
}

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
        if (period.trigger)
            inForce = graph.make(Op::Multiply, inForce, isLatched(graph, latchOf(model, &period - periods.data())));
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
    std::vector<NodeId> solved = formulasOfChange(model.equations);
    std::ranges::remove_copy_if(model.equations.observed, std::back_inserter(solved), byClock);
    const std::vector<NodeId> needed = model.graph.cone(solved);
    std::set<int> forms;
    for (const int index : model.series)
        if (const NodeId node = model.quantities[index].node;
            model.quantities[index].varies() && byClock(node) && !std::ranges::binary_search(needed, node))
            forms.insert(index);
    return forms;
}

/// Adds the two events that switch each trigger on and off.
void addTriggers(const Model& plain, Model& model, std::span<const Period> periods) {
    Graph& graph = model.graph;
    for (std::size_t index = 0; index < periods.size(); ++index) {
        const std::optional<Trigger>& trigger = periods[index].trigger;
        if (!trigger || !periods[index].hasEffect())
            continue;
        const int latch = latchOf(plain, index);
        model.inputCount = latch + 1;
        const NodeId watched = model.quantities[model.find(trigger->series)].node;
        const NodeId zero = graph.constant(0);
        // With t ≥ 0 in it, the condition also becomes true if the run starts above the level.
        const NodeId high = applyOperator(graph, "and", graph.make(Op::NonNegative, graph.time()),
                                          applyOperator(graph, ">", watched, graph.constant(trigger->above)));
        const NodeId low = applyOperator(graph, "<", watched, graph.constant(trigger->below));
        for (const bool on : {true, false})
            model.equations.events.push_back(
                {.level = graph.make(Op::Select, isLatched(graph, latch), on ? zero : low, on ? high : zero),
                 .changes = {{.input = latch, .value = graph.constant(on ? 1 : 0), .name = periods[index].parameter}},
                 .triggered = static_cast<int>(index)});
    }
}

/// Adds an event for the repeats of each transfer. The first time is an ordinary jump.
void addRepeats(Model& model, std::span<const Transfer> transfers) {
    Graph& graph = model.graph;
    for (int index = 0; index < std::ssize(transfers); ++index) {
        const Transfer& transfer = transfers[index];
        if (transfer.every == 0 || !transfer.hasEffect())
            continue;
        const int from = model.findSeries(transfer.from);
        const int to = model.findSeries(transfer.to);
        const NodeId period = graph.constant(transfer.every);
        const NodeId since = graph.make(Op::Subtract, graph.time(), graph.constant(transfer.time));
        const NodeId count = graph.make(Op::Floor, graph.make(Op::Divide, since, period));
        const auto shareOfSource = [&](double share) {
            return graph.make(Op::Multiply, graph.constant(share), graph.state(from));
        };
        model.equations.events.push_back(
            {.level = graph.make(Op::Max, count, graph.constant(0)),
             .changes = {{.variable = from, .value = shareOfSource(1 - transfer.share), .name = transfer.from},
                         {.variable = to,
                          .value = graph.make(Op::Add, graph.state(to), shareOfSource(transfer.share)),
                          .name = transfer.to}},
             .period = period,
             .repeated = index});
    }
}

Status applyPeriods(const Model& plain, Model& model, std::span<const Period> periods,
                    const std::set<int>& closedForms) {
    ASSIGN_OR_RETURN(const auto factors, factorsOf(plain, model.graph, periods));
    ASSIGN_OR_RETURN(ScaledFormulas scaled, scaledFormulas(plain, model.graph, factors));
    model.equations.rates = std::move(scaled.rates);
    model.flows = std::move(scaled.flows);
    model.equations.next = std::move(scaled.next);
    // A parameter's new value follows from the values without their factors, which would otherwise count twice.
    for (std::size_t index = 0; index < scaled.events.size(); ++index) {
        Event& event = model.equations.events[index];
        if (event.period == noNode)
            event.level = scaled.events[index].level;
        for (std::size_t k = 0; k < event.changes.size(); ++k)
            if (event.changes[k].variable >= 0)
                event.changes[k].value = scaled.events[index].changes[k].value;
    }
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
    addTriggers(*model, *solved, periods);
    addRepeats(*solved, transfers);
    if (std::optional<Transmission>& roles = solved->transmission; roles && roles->runsOut)
        roles->runsOut = !refills(*solved, *roles) && !mayRefill(solved->graph, solved->equations.events);
    solved->dynamics = Dynamics(solved->graph, solved->equations);
    return ModelPtr(std::move(solved));
}

} // namespace epi
