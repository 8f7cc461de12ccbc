#pragma once

#include "engine/base/expected.h"

namespace epi {

/// One run of a model in progress. Each step adds a piece to the trajectory that the run was started with.
class Simulation {
public:
    Simulation() = default;
    Simulation(const Simulation&) = delete;
    Simulation& operator=(const Simulation&) = delete;
    virtual ~Simulation() = default;

    /// Takes one step that ends at `until` at the latest. A failure says why the solution ends; no step may follow it.
    virtual Status step(double until) = 0;

    [[nodiscard]] virtual double time() const = 0;
    [[nodiscard]] virtual const std::vector<double>& state() const = 0;
    /// Whether the steps have become implicit, and so cost several times as much.
    [[nodiscard]] virtual bool isStiff() const { return false; }
};

} // namespace epi
