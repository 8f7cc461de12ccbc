#pragma once

#include "engine/phase/equilibria.h"
#include "engine/phase/rate_field.h"

namespace epi {

/// The kind and the eigenvalues of an equilibrium. `singular` says that its Jacobian is singular.
Equilibrium judgeEquilibrium(RateField& field, const State& state, bool singular);

/// Whether the program holds a corner or a jump, beside which its Jacobian can differ.
bool hasKink(const Program& program);

} // namespace epi
