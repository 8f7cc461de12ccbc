#pragma once

#include "engine/phase/equilibria.h"

namespace epi {

/// One column of a bifurcation diagram.
struct BifurcationSlice {
    double value = 0;
    std::vector<Equilibrium> equilibria{};
    /// The low and the high of each variable on the limit cycle.
    std::optional<std::vector<std::pair<double, double>>> cycleRange{};
};

/// What the scenario tends to once `name`, which may be a linked value, is set. Empty if the value is not valid.
/// Slices share nothing, so any thread may work out any of them. Fails only if cancelled.
Expected<BifurcationSlice> sliceAt(const Scenario& scenario, const std::string& name, double value,
                                   const Progress& progress = {});

} // namespace epi
