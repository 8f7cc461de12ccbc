#include "engine/solve/model_kind.h"

#include "engine/solve/differential_equations.h"

namespace epi {

const ModelKind& kindOf(const Dynamics& dynamics) {
    static const OrdinaryEquations ordinary;
    static const DelayEquations delayed;
    if (!dynamics.rates.delays.empty())
        return delayed;
    return ordinary;
}

} // namespace epi
