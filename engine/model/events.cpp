#include "engine/model/events.h"

#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/language/expressions.h"
#include "engine/model/recurrences.h"

#include <algorithm>
#include <set>

namespace epi {
namespace {

Status checkHead(const Model& model, const Statement& head, Bindings& bindings, Resolver& resolver) {
    if (head.kind == Statement::Kind::When) {
        const bool equates = head.value.kind == Expr::Kind::Chain && head.value.signs[0] == "==";
        // A counter such as floor(t) does take exact values.
        const bool exact = equates && std::ranges::all_of(head.value.operands, [&](const Expr& side) {
                               const Node node = model.graph[resolver.lower(side, bindings)];
                               return !node.varies() || isSwitch(node.op);
                           });
        if (equates && !exact && model.equations.next.empty())
            return Failure{Fault::EventOnEquality, {}, head.value.where};
        return {};
    }
    for (const Expr* time : {&head.value, head.from ? &*head.from : nullptr})
        if (const NodeId node = time ? resolver.lower(*time, bindings) : noNode; time && model.graph[node].varies())
            return Failure{Fault::NotConstant, {textOf(*time)}, time->where};
    return {};
}

Status addChanges(const Model& model, EventLine& line, Resolver& resolver, Event& event) {
    std::set<int> changed;
    for (auto& [statement, bindings] : line.assignments) {
        const Expr& target = statement->target.value();
        resolver.lower(target, bindings); // an unknown name is refused here, or becomes a slider
        const NodeId value = resolver.lower(statement->value, bindings);
        const std::string name = resolver.identify(target, bindings).name;
        RETURN_IF_ERROR(resolver.mistakes().status());
        const int index = model.find(name);
        if (index < 0 || (model.quantities[index].variable < 0 && model.quantities[index].input < 0))
            return Failure{Fault::NotAssignable, {name}, target.where};
        if (hasLaterSteps(model, name))
            return Failure{Fault::LaterStepsFixed, {name}, target.where};
        if (!changed.insert(index).second)
            return Failure{Fault::AssignedTwice, {name}, target.where};
        event.changes.push_back({model.quantities[index].variable, model.quantities[index].input, value, name});
    }
    return {};
}

} // namespace

Expr levelOf(const Statement& head) {
    if (head.kind == Statement::Kind::At)
        return combined(nameExpr("t"), ">=", head.value);
    if (head.kind == Statement::Kind::When)
        return precedenceOf(head.value) < Precedence::Sum ? head.value : combined(head.value, "!=", numberExpr(0));
    const Expr periods = combined(combined(nameExpr("t"), "-", head.from.value_or(head.value)), "/", head.value);
    const Expr whole{.kind = Expr::Kind::Call, .name = "floor", .operands = {periods}};
    return {.kind = Expr::Kind::Call, .name = "max", .operands = {whole, numberExpr(-1)}};
}

std::vector<EventLine> eventLinesOf(const Syntax& syntax, Resolver& resolver) {
    std::vector<EventLine> lines;
    const std::vector<Statement>& statements = syntax.statements;
    for (int index = 0; index < std::ssize(statements); ++index) {
        if (!statements[index].isEvent())
            continue;
        Bindings bindings;
        resolver.forEach(statements[index].loops, bindings, [&] {
            if (std::ssize(lines) == limits::events)
                resolver.mistakes().record(
                    {Fault::TooManyEventLines, {formatNumber(limits::events)}, statements[index].where});
            EventLine line{index, bindings};
            for (int next = index + 1;
                 next < std::ssize(statements) && statements[next].kind == Statement::Kind::Assignment; ++next)
                resolver.forEach(statements[next].loops, bindings,
                                 [&] { line.assignments.push_back({&statements[next], bindings}); });
            lines.push_back(std::move(line));
        });
    }
    return lines;
}

Status lowerEvents(Model& model, const Syntax& syntax, Resolver& resolver) {
    for (EventLine& line : eventLinesOf(syntax, resolver)) {
        const Statement& head = syntax.statements[line.statement];
        Event event{.level = resolver.lower(levelOf(head), line.bindings),
                    .waits = head.kind == Statement::Kind::When,
                    .statement = line.statement};
        if (head.kind == Statement::Kind::Every)
            event.period = resolver.lower(head.value, line.bindings);
        RETURN_IF_ERROR(resolver.mistakes().status());
        RETURN_IF_ERROR(checkHead(model, head, line.bindings, resolver));
        RETURN_IF_ERROR(addChanges(model, line, resolver, event));
        model.equations.events.push_back(std::move(event));
    }
    return resolver.mistakes().status();
}

bool mayRefill(const Graph& graph, const std::vector<Event>& events) {
    return std::ranges::any_of(events, [&](const Event& event) {
        return (graph[event.level].usesTime && event.triggered < 0) ||
               std::ranges::any_of(event.changes, [](const Event::Change& change) { return change.variable >= 0; });
    });
}

Status checkChangedParameters(const Model& model) {
    const std::vector<int>& changed = model.dynamics.changedInputs;
    const auto parameterOf = [&](int input) { return std::ranges::find(model.quantities, input, &Quantity::input); };
    if (!changed.empty() && readsThePast(model))
        return Failure{Fault::EventWithDelay, {parameterOf(changed[0])->name}, parameterOf(changed[0])->where};
    for (const Event& event : model.equations.events)
        for (const NodeId id : event.period == noNode ? std::vector<NodeId>() : model.graph.cone({&event.level, 1}))
            if (const Node& node = model.graph[id];
                node.op == Op::Input && std::ranges::binary_search(changed, node.index))
                return Failure{Fault::PeriodChanges,
                               {parameterOf(node.index)->name},
                               model.syntax.statements[event.statement].where};
    return {};
}

} // namespace epi
