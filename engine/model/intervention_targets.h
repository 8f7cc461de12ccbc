#pragma once

#include "engine/model/model.h"

namespace epi {

/// The value that is multiplied when another is scaled: itself, or the parameter that its slider moves.
struct ScalingTarget {
    int quantity = -1;
    /// The scaled value is proportional to this power of the target: −1 for a period 1/γ.
    double degree = 1;

    [[nodiscard]] double factorFor(double factor) const { return degree == 1 ? factor : std::pow(factor, 1 / degree); }
};

/// Which values of a model can be scaled. A quantity may be −1, as for an unknown name.
class ScalingTargets {
public:
    explicit ScalingTargets(const Model& model);

    [[nodiscard]] std::optional<ScalingTarget> of(int quantity) const;
    [[nodiscard]] bool setsDelay(int quantity) const;
    /// A failure if the model is too large to be written out with its factors. Nothing can be scaled then.
    [[nodiscard]] const Status& status() const { return status_; }

private:
    Status status_;
    const Model& model_;
    /// Per quantity.
    std::vector<bool> inRates_;
    std::vector<bool> inDelays_;
};

} // namespace epi
