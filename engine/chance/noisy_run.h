#pragma once

#include "engine/chance/chance_plan.h"
#include "engine/chance/random_generator.h"
#include "engine/evaluate/evaluator.h"

namespace epi {

/// Simulates single runs of a model with white noise, in Itô's sense. Each thread needs its own.
class NoisyRun {
public:
    NoisyRun(const ChancePlan& plan, const Progress& progress);

    /// The outcome depends on the plan and `run` alone.
    Status simulate(int run);
    /// The same, with `draw` giving the standard normal numbers, step by step.
    Status simulateWith(const std::function<double()>& draw);

    /// The variables at the end.
    [[nodiscard]] std::span<const double> counts() const { return std::span(state_).first(size_); }
    /// By variable, then by sample.
    [[nodiscard]] std::span<const double> samples() const { return samples_; }
    /// The variable whose steps were too long in the last run, or −1.
    [[nodiscard]] int tooCoarse() const;

private:
    /// Sums over the steps of a run, for one variable.
    struct Effort {
        double moves = 0;
        /// What Heun's correction added, and what a like correction of the noise would have.
        double corrections = 0;
        double noiseChanges = 0;
    };

    template <class Draw>
    Status advance(const Draw& draw);
    void step(double t, double h);
    /// Fills in the samples up to `to`, along a line from `before_` at the time `from`.
    void record(double from, double to);

    const ChancePlan& plan_;
    const ChancePlan::Noise& noise_;
    const Progress& progress_;
    std::size_t size_;
    Evaluator formulas_;
    /// The variables, then the noises.
    std::vector<double> state_;
    std::vector<double> before_;
    std::vector<double> firstRates_;
    std::vector<Effort> efforts_;
    std::vector<double> samples_;
    std::size_t nextSample_ = 0;
};

/// Completes a plan for a model with noise. Unless the scenario names a method and its step, the step is halved until
/// trial runs are smooth enough.
Status planNoise(const Scenario& scenario, ChancePlan& plan, const Progress& progress);

} // namespace epi
