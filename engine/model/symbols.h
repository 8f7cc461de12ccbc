#pragma once

#include "engine/model/model.h"

namespace epi {

/// A name as the sliders show it, in plain text: "γ", "ℛ₀", "p" for vacc.
std::string symbolText(const Model& model, const std::string& name);

/// Whether a name stands for the basic reproduction number. R0 does not if it is a variable, or if a variable starts
/// from it, as in R(0) = R0.
bool isReproductionNumber(const Model& model, const std::string& name);
/// The quantity that the model's text gives as its basic reproduction number, or −1.
int ownReproductionNumber(const Model& model);

/// The series that counts all infectious people: their one class, or a sum of their classes. It is −1 if there is none.
int infectiousSeries(const Model& model);
/// The series that stands for a model: the infectious people of an epidemic or their first class, the first total of a
/// plane, and otherwise the first variable.
int mainSeries(const Model& model);

} // namespace epi
