#pragma once

#include "engine/model/values.h"

namespace epi {

/// Lays out the family that `space` names. There is no plane if most of its places would be empty.
std::optional<Presentation::Plane> planeOf(const Model& model, const Presentation::Space& space);

/// The series at a point of the plane, or −1.
int seriesAtPlace(const Presentation::Plane& plane, double x, double y);

/// The setting that starts an outbreak at a point of the model's plane, as large as the largest that there is, or that
/// takes away the one which starts there. There is none unless a variable lies at that point.
std::optional<Setting> seedingAt(const Model& model, const Values& values, double x, double y);

/// Call before the @ lines are read. Without a @space line, a large family of variables with two indices becomes a
/// plane by itself. In a plane, totals are drawn over time in the place of the first variables.
void prepareForPlane(Model& model);

} // namespace epi
