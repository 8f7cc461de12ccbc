#pragma once

#include "engine/scenario/scenario.h"

namespace epi {

/// What one axis of the phase plane measures.
struct PhaseAxis {
    enum class Kind : std::uint8_t { Value, Rate, Delayed };
    Kind kind = Kind::Value;
    int series = 0;

    /// How a View names it: "N", "N'" or "N(t-τ)".
    [[nodiscard]] std::string key(const Model& model) const;
    bool operator==(const PhaseAxis&) const = default;
};

struct PhaseAxes {
    PhaseAxis x;
    PhaseAxis y;
};

/// Every curve, each delayed variable, and the rates or the next values of a small model.
std::vector<PhaseAxis> phaseAxisChoices(const Model& model);

/// The view's choice where the model has it, and otherwise the model's own.
PhaseAxes phaseAxesOf(const Model& model, const View& view);

/// Whether the axes are x and x(t+1) of a recurrence that has no other variable.
bool isCobweb(const Model& model, const PhaseAxes& axes);

/// The shortest delay with which the rates read a variable.
double delayOf(const Model& model, std::span<const double> inputs, int variable);

} // namespace epi
