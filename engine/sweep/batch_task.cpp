#include "engine/sweep/batch_task.h"

#include "engine/analysis/epidemic.h"
#include "engine/solve/model_kind.h"

#include <algorithm>

namespace epi {
namespace {

/// Beyond these the lanes no longer fit the processor's cache.
constexpr int mostBatchVariables = 64;
constexpr std::size_t mostBatchRegisters = 4'000;

/// Whether the formulas are free of jumps, kinks and poles, which a long step can pass without a trace in its error.
bool isSmooth(const Graph& graph, std::span<const NodeId> formulas) {
    return std::ranges::none_of(graph.cone(formulas), [&](NodeId id) {
        const Op op = graph[id].op;
        return graph[id].varies() && (isSwitch(op) || op == Op::Delayed || op == Op::Min || op == Op::Max ||
                                      op == Op::Abs || op == Op::Atan2 || op == Op::Tan);
    });
}

/// Whether the formulas use more than arithmetic on the variables. They could then be flat for long
/// and change suddenly.
bool mayHidePulses(const Graph& graph, std::span<const NodeId> formulas) {
    return std::ranges::any_of(graph.cone(formulas), [&](NodeId id) {
        const Op op = graph[id].op;
        return graph[id].varies() && op != Op::State && op != Op::Add && op != Op::Subtract && op != Op::Multiply &&
               op != Op::Divide && op != Op::Negate;
    });
}

/// The derivative of an operation with respect to its first operand, or noNode if it has no formula here.
NodeId outerDerivative(Graph& graph, NodeId id) {
    const Node node = graph[id];
    const NodeId one = graph.constant(1);
    switch (node.op) {
    case Op::Add:
    case Op::Subtract: return one;
    case Op::Negate: return graph.constant(-1);
    case Op::Multiply: return node.b;
    case Op::Divide: return graph.make(Op::Divide, one, node.b);
    case Op::Power:
        return graph.make(Op::Multiply, node.b, graph.make(Op::Power, node.a, graph.make(Op::Subtract, node.b, one)));
    case Op::Sqrt: return graph.make(Op::Divide, graph.constant(0.5), id);
    case Op::Exp: return id;
    case Op::Log: return graph.make(Op::Divide, one, node.a);
    case Op::Sin: return graph.make(Op::Cos, node.a);
    case Op::Cos: return graph.make(Op::Negate, graph.make(Op::Sin, node.a));
    default: return noNode;
    }
}

/// The same for the second operand.
NodeId outerDerivativeBySecond(Graph& graph, NodeId id) {
    const Node node = graph[id];
    switch (node.op) {
    case Op::Add: return graph.constant(1);
    case Op::Subtract: return graph.constant(-1);
    case Op::Multiply: return node.a;
    case Op::Divide: return graph.make(Op::Negate, graph.make(Op::Divide, id, node.b));
    default: return noNode;
    }
}

/// How fast a formula changes along a solution, or noNode if that cannot be written down.
NodeId rateAlongSolution(Graph& graph, NodeId formula, const std::vector<NodeId>& rates) {
    std::unordered_map<NodeId, NodeId> rateOf;
    for (const NodeId id : graph.cone(std::array{formula})) {
        const Node node = graph[id];
        if (!node.varies())
            continue;
        NodeId total = node.op == Op::State ? rates[node.index] : node.op == Op::Time ? graph.constant(1) : noNode;
        for (const auto& [operand, derivative] :
             {std::pair{node.a, &outerDerivative}, {node.b, &outerDerivativeBySecond}}) {
            if (!rateOf.contains(operand))
                continue;
            const NodeId outer = derivative(graph, id);
            if (outer == noNode)
                return noNode;
            const NodeId term = graph.make(Op::Multiply, outer, rateOf[operand]);
            total = total == noNode ? term : graph.make(Op::Add, total, term);
        }
        if (total == noNode)
            return noNode;
        rateOf[id] = total;
    }
    return rateOf.contains(formula) ? rateOf[formula] : noNode;
}

/// A derived quantity is solved for like a variable, so that the steps follow it and its crests are seen.
std::optional<BatchTask> curvesTask(const SweepPlan& plan) {
    const Model& model = *plan.model;
    Graph graph = model.graph;
    std::vector<NodeId> rates = model.equations.rates;
    std::vector<NodeId> helpers;
    std::vector<int> peaked;
    BatchTask task;
    for (int index = 0; index < std::ssize(plan.readings); ++index) {
        const Reading& reading = plan.readings[index];
        if (reading.kind == Measure::Kind::FinalSize)
            continue;
        if (graph[model.seriesAt(reading.series).node].usesDelay)
            return std::nullopt;
        const auto peak = static_cast<int>(std::ranges::find(peaked, reading.peakOf) - peaked.begin());
        task.parts.push_back({index, reading.peakOf < 0 ? -1 : peak});
        if (reading.peakOf < 0 || peak < std::ssize(peaked))
            continue;
        peaked.push_back(reading.peakOf);
        const bool derived = reading.peakOf >= model.variableCount();
        task.problem.watched.push_back(derived ? static_cast<int>(rates.size()) : reading.peakOf);
        if (derived) {
            helpers.push_back(model.seriesAt(reading.peakOf).node);
            rates.push_back(rateAlongSolution(graph, helpers.back(), rates));
            if (rates.back() == noNode)
                return std::nullopt;
        }
    }
    task.problem.rates = Program(graph, rates, static_cast<int>(rates.size()));
    task.problem.until = plan.options.until;
    task.problem.needsShortSteps = mayHidePulses(graph, rates);
    task.helpers = Program(graph, helpers, model.variableCount());
    return task;
}

/// Counts the cases until the epidemic is over, by the rule of analyseEpidemic.
BatchTask finalSizeTask(const SweepPlan& plan) {
    const Model& model = *plan.model;
    const Transmission& roles = *model.transmission;
    const int size = model.variableCount();
    Graph graph = model.graph;
    const auto total = [&](const std::vector<int>& classes) {
        NodeId sum = graph.constant(0);
        for (const int variable : classes)
            sum = graph.make(Op::Add, sum, graph.state(variable));
        return sum;
    };
    std::vector<NodeId> outputs = model.equations.rates;
    const NodeId negligible = graph.make(Op::Multiply, graph.constant(1e-11), graph.state(size));
    NodeId faded = graph.make(Op::Subtract, negligible, total(roles.infected));
    for (const int variable : roles.infected)
        faded = graph.make(Op::Min, faded, graph.make(Op::Negate, outputs[variable]));
    outputs.push_back(caseRate(graph, model.flows, roles));
    outputs.push_back(graph.make(Op::Max, faded, graph.make(Op::Subtract, negligible, total(roles.susceptible))));

    BatchTask task;
    task.problem.rates = Program(graph, outputs, size + 1);
    task.problem.until = plan.options.until;
    const std::array helpers{total(roles.infected)};
    task.helpers = Program(graph, helpers, size);
    for (int index = 0; index < std::ssize(plan.readings); ++index)
        if (plan.readings[index].kind == Measure::Kind::FinalSize)
            task.parts.push_back({index, -1});
    return task;
}

} // namespace

std::vector<BatchTask> batchTasksOf(const SweepPlan& plan) {
    const Model& model = *plan.model;
    if (!kindOf(model.dynamics).suitsBatches(model.dynamics, plan.options) ||
        model.variableCount() > mostBatchVariables || !isSmooth(model.graph, model.equations.rates))
        return {};
    std::vector<BatchTask> tasks;
    const auto finalSizes = std::ranges::count(plan.readings, Measure::Kind::FinalSize, &Reading::kind);
    if (finalSizes < std::ssize(plan.readings)) {
        std::optional<BatchTask> task = curvesTask(plan);
        if (!task)
            return {};
        tasks.push_back(std::move(*task));
    }
    if (finalSizes > 0) {
        if (model.dynamics.forced)
            return {};
        tasks.push_back(finalSizeTask(plan));
    }
    const auto fits = [](const BatchTask& task) { return task.problem.rates.registers.size() <= mostBatchRegisters; };
    return std::ranges::all_of(tasks, fits) ? tasks : std::vector<BatchTask>{};
}

} // namespace epi
