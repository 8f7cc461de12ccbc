#pragma once

#include "core/phase/equilibria.h"
#include "core/phase/rate_field.h"

namespace epi {

/// The kind and the eigenvalues of a state of rest. `singular` says that its Jacobian is.
Equilibrium judgeEquilibrium(RateField& field, const State& state, bool singular);

} // namespace epi
