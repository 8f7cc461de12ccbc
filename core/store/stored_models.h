#pragma once

#include "engine/scenario/scenario.h"

/// Makes today's models of the texts that files hold.
namespace epi {

/// Builds a user's text. If it began as a built-in model and now has other equations, it gains the @written_for line of
/// that model, so that the old sentences are not taken for true.
Expected<ModelPtr> buildOwnModel(std::string text, UnknownNames unknownNames);

/// The built-in model that has or once had this text, or null.
ModelPtr builtInModelWithText(const std::string& id, const std::string& text);

/// Builds a text from a scenario file of version 1. A name that was a slider there, and would now be a product, is
/// declared.
Expected<ModelPtr> buildFirstVersionModel(std::string text);

/// Writes down the choices that version 1 made by itself, where they would now be other ones: least squares, the
/// reading of a table's headings, and the axes of the phase plane, to which added orbits and zooms belong.
void keepFirstVersionChoices(Scenario& scenario);

} // namespace epi
