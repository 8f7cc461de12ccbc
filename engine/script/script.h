#pragma once

#include "engine/scenario/scenario.h"

namespace epi {

enum class ScriptLanguage : std::uint8_t { Python, R };

/// A program that solves the scenario, with SciPy or deSolve, and draws its two plots. It leaves `t` and an array for
/// each variable at top level. Its words are in the current language. Fails if that language cannot express the model.
Expected<std::string> scriptFor(const Scenario& scenario, ScriptLanguage language);

} // namespace epi
