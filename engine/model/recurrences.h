#pragma once

#include "engine/model/model.h"

namespace epi {

/// Whether the text's equations are recurrences. Fails if only some are, or if one is written backwards.
Expected<bool> isMadeOfRecurrences(const Syntax& syntax);

/// The quantity x(t+steps) that goes with the variable x.
Quantity quantityAhead(const Quantity& variable, int steps);

/// Whether the variable has a recurrence of order 2 or more.
bool hasLaterSteps(const Model& model, const std::string& variable);

/// The change of a variable in one step, given its next value.
Expr changeIn(const std::string& variable, Expr next);

/// The name of the value that a variable starts from: x(0) for x, and x(1) for x(t+1).
std::string startNameOf(const Quantity& variable);
/// The name of a variable without its (t+k).
std::string presentNameOf(const Quantity& variable);

} // namespace epi
