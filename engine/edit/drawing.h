#pragma once

#include "engine/model/flow_layout.h"

/// What can be done to a model in its flow diagram. Each function rewrites the text and returns the model of the new
/// text, from which what the change left out of date or unused has been removed. The model must be one that canBeDrawn.
namespace epi {

/// Whether its boxes and arrows are all of its dynamics: it has no families, and no equations besides its flows.
bool canBeDrawn(const Model& model);

enum class RateKind : std::uint8_t {
    /// A constant times the source or, for an inflow, times its own box.
    Proportional,
    /// A constant times the source and another box.
    Contact,
    Constant,
    Formula,
};

struct Rate {
    RateKind kind = RateKind::Proportional;
    /// For contact, the variable that is met.
    int met = outside;
    bool operator==(const Rate&) const = default;
};

Rate rateOf(const Model& model, FlowArrow arrow);

Expected<ModelPtr> addBox(const ModelPtr& model);
Expected<ModelPtr> removeBox(const ModelPtr& model, int variable);
/// Splits an arrow with a new box. The first half keeps the rate, and the second is proportional.
Expected<ModelPtr> insertBox(const ModelPtr& model, FlowArrow arrow);
/// The rate is proportional, or constant for an inflow.
Expected<ModelPtr> addArrow(const ModelPtr& model, FlowArrow arrow);
Expected<ModelPtr> removeArrow(const ModelPtr& model, FlowArrow arrow);
/// Gives the arrow a new slider. The kind must not be Formula.
Expected<ModelPtr> setRate(const ModelPtr& model, FlowArrow arrow, Rate rate);
/// Undeclared letters in the formula become sliders.
Expected<ModelPtr> setFormula(const ModelPtr& model, FlowArrow arrow, const std::string& formula);
/// Deaths from every box at one rate, and as many births into the susceptible boxes or the first box.
Expected<ModelPtr> addBirthsAndDeaths(const ModelPtr& model);

} // namespace epi
