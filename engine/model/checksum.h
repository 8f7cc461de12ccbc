#pragma once

#include "engine/model/model.h"

namespace epi {

/// A number that changes when the equations do, but not with their notation, their order, or the values of their
/// parameters. Files store it after @written_for, so the way it is worked out must never change.
double checksumOf(const Model& model);
bool sameChecksum(double first, double second);
/// The line "@written_for 12.34…" for these equations.
std::string writtenForLine(const Model& model);

} // namespace epi
