#include "engine/solve/model_kind.h"

#include "engine/solve/differential_equations.h"
#include "engine/solve/recurrence.h"

namespace epi {

const ModelKind& kindOf(const Dynamics& dynamics) {
    static const OrdinaryEquations ordinary;
    static const DelayEquations delayed;
    static const Recurrences recurrences;
    if (dynamics.inSteps())
        return recurrences;
    if (!dynamics.rates.delays.empty())
        return delayed;
    return ordinary;
}

} // namespace epi
