#pragma once

#include "engine/model/written_out.h"
#include "engine/scenario/scenario.h"

namespace epi {

/// An event of a script, which sets names.
struct ScriptEvent {
    Expr level;
    std::vector<std::pair<std::string, Expr>> changes{};
};

/// The name that says whether the trigger of a period is on. No text can have it.
std::string latchName(std::size_t period);

/// The scenario's transfers, the model's own events, and then the triggers and repeats, in the order in which they act.
std::vector<ScriptEvent> scriptEventsOf(const Scenario& scenario, const WrittenOut& written);

} // namespace epi
