#pragma once

#include "engine/scenario/scenario.h"

namespace epi {

/// The shortest time after which the clock repeats all that it does to the model, such as a year of seasons or of
/// pulses. There is none if the clock plays no part, or never repeats itself.
std::optional<double> forcingPeriodOf(const Model& model, std::span<const double> inputs);

/// Whether a sweep shows the values that a run keeps visiting, in the place of its equilibria.
bool hasOrbitDiagram(const Scenario& scenario);

/// What a run does in the long term, for one value of a parameter.
struct OrbitColumn {
    double value = 0;
    /// The time between the samples: one step, or the period of the forcing.
    double spacing = 1;
    /// Per variable, after the start has been forgotten. There are none if the value is invalid or the run ends early.
    std::vector<std::vector<double>> samples{};
};

/// `name` may be a linked value. The columns do not depend on the number of threads. Fails only if cancelled.
Expected<std::vector<OrbitColumn>> orbitColumns(const Scenario& scenario, const std::string& name,
                                                std::span<const double> values, const Progress& progress = {});

} // namespace epi
