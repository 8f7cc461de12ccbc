#pragma once

#include "engine/model/resolver.h"

namespace epi {

/// The formula of an event that rises whenever the event happens.
Expr levelOf(const Statement& head);

/// One event of a text, for one value of its loop indices.
struct EventLine {
    struct Assignment {
        const Statement* statement;
        Bindings bindings;
    };
    int statement = 0;
    Bindings bindings{};
    std::vector<Assignment> assignments{};
};

/// Mistakes are recorded in the resolver.
std::vector<EventLine> eventLinesOf(const Syntax& syntax, Resolver& resolver);

/// Adds the events to the model's equations, whose rates must be there already.
Status lowerEvents(Model& model, const Syntax& syntax, Resolver& resolver);

/// Whether events move people, or may yet come by the clock. An epidemic's end is then not known.
bool mayRefill(const Graph& graph, const std::vector<Event>& events);

/// Fails if an event sets a parameter in a model with a delay, where the past would be read with the present value,
/// or one that gives the times of a repeating event.
Status checkChangedParameters(const Model& model);

} // namespace epi
