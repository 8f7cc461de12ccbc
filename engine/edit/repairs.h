#pragma once

#include "engine/model/model.h"

namespace epi {

/// A change to a model's text that one click makes.
struct Repair {
    /// What kind it is, whatever the language.
    std::string id;
    /// In the current language.
    std::string label;
    /// Works out the new text.
    std::function<std::string()> text;
};

/// For a text that was refused: a choice between two readings, or the values that it lacks.
std::vector<Repair> repairsFor(const std::string& text, const Failure& failure);

/// For a model that runs: sliders for the undeclared factors of names such as βSI, and what to do about @ lines that
/// are out of date.
std::vector<Repair> repairsFor(const ModelPtr& model);

/// The text with a @group line that says whether it is an epidemic.
std::string textMarkedAsEpidemic(const Model& model, bool epidemic);

} // namespace epi
