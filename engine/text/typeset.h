#pragma once

#include "engine/model/model.h"
#include "engine/text/rich_text.h"

namespace epi {

/// β, ℛ₀, S(0), or the symbol that the model gives the name.
RichText typesetName(const Model& model, const std::string& name);

RichText typesetExpression(const Model& model, const Expr& expr);

/// The symbol followed by the label, such as "S susceptible".
RichText typesetLabel(const Model& model, const Quantity& quantity);

/// A value as the quantity's slider shows it.
std::string valueText(const Quantity& quantity, double value, int digits = 4);

/// A refused value in words, with names as the sliders show them: γ and p, not gamma and vacc.
std::string describeForWindow(Failure failure, const Model& model);

/// The equations as a textbook prints them, one colour per variable; at most `mostLines`, and then an ellipsis.
std::vector<RichText> typesetEquations(const Model& model, std::size_t mostLines);

/// "β₀ = βN = 0.5" for each value that the model wants shown.
std::vector<RichText> typesetFacts(const Model& model, std::span<const double> constants);

} // namespace epi
