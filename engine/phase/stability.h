#pragma once

#include "engine/phase/equilibria.h"
#include "engine/phase/rate_field.h"

namespace epi {

/// The kind and the eigenvalues of an equilibrium. `singular` says that its Jacobian is singular.
Equilibrium judgeEquilibrium(RateField& field, const State& state, bool singular);

} // namespace epi
