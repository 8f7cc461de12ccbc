#pragma once

#include "engine/scenario/scenario.h"

namespace epi {

/// How a book writes the rate of infection.
enum class Convention : std::uint8_t {
    /// βSI
    MassAction,
    /// βSI/N
    PerPopulation,
};

/// The built-in model as that convention writes it; null if there is none of that id. A model that has only one form,
/// such as one in shares, is given in that form.
ModelPtr builtInModel(const std::string& id, Convention convention);

/// Nothing unless it is a built-in model that can be written either way.
std::optional<Convention> conventionOf(const Model& model);

/// The same run with its model, which must have both forms, in that convention. Throws if a period scales N.
Scenario withConvention(const Scenario& scenario, Convention convention);

} // namespace epi
