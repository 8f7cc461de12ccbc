#include "engine/script/script_events.h"

#include "engine/language/expressions.h"
#include "engine/model/events.h"

namespace epi {
namespace {

ScriptEvent moveAt(const Statement& head, const Transfer& transfer) {
    const Expr moved = combined(numberExpr(transfer.share), "*", nameExpr(transfer.from));
    return {levelOf(head),
            {{transfer.from, combined(numberExpr(1 - transfer.share), "*", nameExpr(transfer.from))},
             {transfer.to, combined(nameExpr(transfer.to), "+", moved)}}};
}

void addTrigger(const Trigger& trigger, const std::string& latch, std::vector<ScriptEvent>& events) {
    const auto whileLatchIs = [&](double value, Expr condition) {
        return combined(combined(nameExpr(latch), "==", numberExpr(value)), "and", std::move(condition));
    };
    const Expr watched = nameExpr(trigger.series);
    const Expr started = combined(nameExpr("t"), ">=", numberExpr(0));
    events.push_back({whileLatchIs(0, combined(started, "and", combined(watched, ">", numberExpr(trigger.above)))),
                      {{latch, numberExpr(1)}}});
    events.push_back({whileLatchIs(1, combined(watched, "<", numberExpr(trigger.below))), {{latch, numberExpr(0)}}});
}

} // namespace

std::string latchName(std::size_t period) {
    return "(on" + std::to_string(period + 1) + ")";
}

std::vector<ScriptEvent> scriptEventsOf(const Scenario& scenario, const WrittenOut& written) {
    std::vector<ScriptEvent> events;
    for (const Transfer& transfer : scenario.transfers)
        if (transfer.hasEffect())
            events.push_back(moveAt({.kind = Statement::Kind::At, .value = numberExpr(transfer.time)}, transfer));
    for (const WrittenOut::Event& own : written.events) {
        events.push_back({own.level});
        for (const auto& [quantity, value] : own.changes)
            events.back().changes.emplace_back(scenario.model->quantities[quantity].name, value);
    }
    for (std::size_t index = 0; index < scenario.periods.size(); ++index)
        if (const Period& period = scenario.periods[index]; period.trigger && period.hasEffect())
            addTrigger(*period.trigger, latchName(index), events);
    for (const Transfer& transfer : scenario.transfers)
        if (transfer.hasEffect() && transfer.every > 0)
            events.push_back(moveAt({.kind = Statement::Kind::Every,
                                     .value = numberExpr(transfer.every),
                                     .from = numberExpr(transfer.time + transfer.every)},
                                    transfer));
    return events;
}

} // namespace epi
