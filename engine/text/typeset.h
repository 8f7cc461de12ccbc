#pragma once

#include "engine/model/model.h"
#include "engine/text/rich_text.h"

namespace epi {

/// β, ℛ₀, S(0), or the symbol that the model gives the name.
RichText typesetName(const Model& model, const std::string& name);

/// The symbol of the time span. T would not do: the formulas use it for the time of a peak, and students for much else.
RichText typesetSpan();

RichText typesetExpression(const Model& model, const Expr& expr);

/// "when I > 100", "at t = 30" or "every 365", in the current language.
RichText typesetEventHead(const Model& model, const Statement& head);

/// The symbol followed by the label, such as "S susceptible".
RichText typesetLabel(const Model& model, const Quantity& quantity);

/// A value as the quantity's slider shows it.
std::string valueText(const Quantity& quantity, double value, int digits = 4);

/// The quantity's label or, for a rate constant without one, its flow: "E → I".
std::string sliderLabel(const Model& model, const Quantity& quantity);
/// "per day", or empty if the unit is not known.
std::string unitText(const Model& model, const Quantity& quantity);
/// A refused value in words, with names as the sliders show them: γ and p, not gamma and vacc.
std::string describeForWindow(Failure failure, const Model& model);

/// The equations as a textbook prints them, one colour per variable; at most `mostLines`, and then an ellipsis.
std::vector<RichText> typesetEquations(const Model& model, std::size_t mostLines);

/// The last line of the model's text that those equations are made from.
int lastLineOfEquations(const Model& model);
/// "β₀ = βN = 0.5" for each value that the model wants shown.
std::vector<RichText> typesetFacts(const Model& model, std::span<const double> constants);

} // namespace epi
