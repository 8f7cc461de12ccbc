#pragma once

#include "engine/model/model.h"

#include <map>

namespace epi {

/// The parameters and initial values that differ from the model's text, by name.
using Values = std::map<std::string, double>;

struct Setting {
    /// "beta", "R0" or "S(0)"
    std::string name;
    double value = 0;
};

/// The inputs of the model's programs.
std::vector<double> inputsOf(const Model& model, const Values& values);

/// The value of each quantity that does not vary, in the order of Model::quantities.
std::vector<double> constantsOf(const Model& model, std::span<const double> inputs);

/// The initial state among a model's constants.
std::vector<double> initialStateOf(const Model& model, std::span<const double> constants);
/// Fails if a value is undefined or outside its valid range.
Status checkValues(const Model& model, const Values& values);

enum class LinkPolicy : std::uint8_t {
    /// Adjusts only the first of a linked value's Quantity::moves, so that a slider always has the same effect.
    First,
    /// Adjusts any of its Quantity::moves that the other settings leave free.
    Any,
};

/// Values in which all the settings hold together. Fails if there are no valid ones.
Expected<Values> applySettings(const Model& model, const Values& values, const std::vector<Setting>& settings,
                               LinkPolicy linkPolicy);

/// Moves the values as far towards the settings as they stay valid, so that a dragged slider stops at a limit.
Values applySettingsWithinLimits(const Model& model, const Values& values, const std::vector<Setting>& settings);

/// Those values that still apply after an edit: all but the ones whose own definition changed.
Values carryOver(const Model& from, const Values& values, const Model& to);

} // namespace epi
