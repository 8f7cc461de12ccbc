#pragma once

#include "engine/model/model.h"

namespace epi {

/// A name as the sliders show it, in plain text: "γ", "ℛ₀", "p" for vacc.
std::string symbolText(const Model& model, const std::string& name);

/// The series that stands for a model: the infected of an epidemic, and otherwise the first variable.
int mainSeries(const Model& model);

} // namespace epi
