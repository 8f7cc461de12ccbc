#pragma once

#include "engine/solve/system.h"

#include <memory>

namespace epi {

/// Below this a double is about to lose digits, and a variable is no longer followed accurately.
inline constexpr double underflowLevel = 1e-290;

/// A point of the solution.
struct StepStart {
    double t = 0;
    State state;
    State rate;
};

/// One attempted step.
struct Trial {
    explicit Trial(int size) : state(size), rate(size), error(size), piece(size) {}

    State state;
    State rate;
    State error;
    std::vector<Quartic> piece;
    /// The step times the fastest rate of decay. Near 1 or above, stability and not accuracy limits an explicit method.
    double stiffness = 0;
};

/// Attempts single steps. The Integrator chooses their size, and accepts or rejects them.
class Stepper {
public:
    virtual ~Stepper() = default;
    /// The power of the step size with which the error estimate grows.
    [[nodiscard]] virtual int errorOrder() const = 0;
    /// `allowed` is the error that each variable may have. False if no result was reached.
    virtual bool attempt(System& system, const StepStart& start, double end, const State& allowed, Trial& trial) = 0;
};

std::unique_ptr<Stepper> makeDormandPrince(int size);
std::unique_ptr<Stepper> makeRadau(int size);

} // namespace epi
