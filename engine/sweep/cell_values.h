#pragma once

#include "engine/evaluate/evaluator.h"
#include "engine/sweep/plan.h"

namespace epi {

/// Works out the inputs and the initial state of one cell after another. One per thread.
///
/// applySettings() costs more than a batched run, so the plain case is done here without names or allocations: at most
/// two links, each moving its first choice, and all values valid. Every other case is left to applySettings().
class CellValues {
public:
    /// `ticks` has the values of each axis. Both arguments must outlive this.
    CellValues(const SweepPlan& plan, const std::vector<std::vector<double>>& ticks);

    /// Fails if the cell's values are invalid.
    Status moveTo(int cell);
    [[nodiscard]] std::span<const double> inputs() const { return inputs_; }
    [[nodiscard]] std::span<const double> initial() const { return initial_; }

private:
    struct Link {
        int setting;
        /// The quantity that is adjusted to meet the setting.
        int moved;
    };

    bool applySettingsQuickly();
    /// Takes one step of Newton's method. Returns false once it has converged or is stuck.
    bool newtonStep();
    [[nodiscard]] bool holdsClearly(const Link& link) const;

    const SweepPlan& plan_;
    const Model& model_;
    const std::vector<std::vector<double>>& ticks_;
    std::vector<Setting> settings_;
    /// The quantity of each setting.
    std::vector<int> targets_;
    /// The settings that are inputs themselves.
    std::vector<int> direct_;
    std::vector<Link> links_;
    bool plain_ = true;
    std::vector<double> base_;
    std::vector<double> inputs_;
    std::vector<double> initial_;
    Evaluator evaluator_;
};

} // namespace epi
