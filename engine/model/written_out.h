#pragma once

#include "engine/model/model.h"

namespace epi {

/// A model as plain formulas: families, sums and the model's own functions are written out. A formula names an initial
/// value as "x(0)".
struct WrittenOut {
    /// Per quantity; there is none for a variable or for a slider that was made for an unknown name.
    std::vector<std::optional<Expr>> definitions;
    /// Per variable: its rate or, in a recurrence, its next value.
    std::vector<Expr> rates;
    /// As in Event, but a change names its quantity.
    struct Event {
        Expr level;
        std::vector<std::pair<int, Expr>> changes{};
    };
    std::vector<Event> events;
};

/// Fails if that takes more than `mostParts` numbers, names and operations.
Expected<WrittenOut> writeOut(const Model& model, int mostParts);

} // namespace epi
