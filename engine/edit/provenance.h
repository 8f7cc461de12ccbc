#pragma once

#include "engine/model/model.h"

/// Keeps a model's @written_for line, which says what equations its other @ lines describe.
namespace epi {

/// The text with a @written_for line for the equations of `original`, if `edited` has other equations, has no such
/// line, and still makes all the same claims. Otherwise nothing.
std::optional<std::string> markedAsEditOf(const Model& edited, const Model& original);

/// The same for a text that began as one of these models, which is known by a sentence that they share.
std::optional<std::string> markedAsCopyOf(const Model& edited, const std::vector<ModelPtr>& originals);

/// Whether the text has a sentence by which markedAsCopyOf could know it, and no @written_for line.
bool hasUnmarkedProse(const Model& model);

/// The text with a @written_for line for its present equations in the place of the one that it has.
std::string confirmedText(const Model& model);

/// Whether an @ line says something about the equations, rather than how to show them.
bool isClaim(const Directive& directive);

} // namespace epi
