// The stages are written out here, and not left to Boost.Odeint, so that those of a small model become straight code
// around its rates.

#include "engine/solve/dormand_prince_tableau.h"
#include "engine/solve/stepper.h"

#include <algorithm>

namespace epi {
namespace {

/// `Size` is the number of variables, or std::dynamic_extent for any.
template <std::size_t Size>
class DormandPrince : public Stepper {
public:
    explicit DormandPrince(int size) {
        if constexpr (Size == std::dynamic_extent) {
            rates_.fill(State(size));
            sixthState_.resize(size);
        }
    }

    [[nodiscard]] int errorOrder() const override { return 5; }

    [[gnu::flatten]] bool attempt(System& system, const StepStart& start, double end, const State& allowed,
                                  Trial& trial) override {
        const double h = end - start.t;
        const std::span<double, Size> state = system.stateInPlace<Size>();
        forIndices(state, [&](std::size_t i) { rates_[0][i] = start.rate[i]; });
        tableau::forLaterStages([&]<std::size_t Stage>(std::integral_constant<std::size_t, Stage>) {
            forIndices(state, [&](std::size_t i) {
                state[i] = start.state[i] + h * weightedRate<tableau::rows[Stage]>(i);
                if constexpr (Stage == 5)
                    sixthState_[i] = state[i];
            });
            system.ratesInPlace<Size>(std::min(start.t + tableau::nodes[Stage] * h, end), rates_[Stage]);
        });

        // The last two stages are at the same time, so their difference measures the Jacobian (Hairer and Wanner).
        double rateGap = 0;
        double stateGap = 0;
        forIndices(state, [&](std::size_t i) {
            const double change = state[i] - start.state[i];
            const double first = h * rates_[0][i];
            const double last = h * rates_[6][i];
            const double top = h * weightedRate<tableau::quartic>(i);
            const double weight = 1 / (allowed[i] + 1e-9 * std::abs(change));
            rateGap += std::abs(rates_[6][i] - rates_[5][i]) * weight;
            stateGap += std::abs(state[i] - sixthState_[i]) * weight;
            trial.error[i] = h * weightedRate<tableau::error>(i);
            trial.state[i] = state[i];
            trial.rate[i] = rates_[6][i];
            trial.piece[i] = {
                {start.state[i], first, 3 * change - 2 * first - last + top, first + last - 2 * change - 2 * top, top}};
        });
        trial.stiffness = stateGap > 0 ? h * rateGap / stateGap : 0;
        return true;
    }

private:
    using Vector = std::conditional_t<Size == std::dynamic_extent, State, std::array<double, Size>>;

    template <tableau::Weights Row>
    [[nodiscard]] double weightedRate(std::size_t variable) const {
        return tableau::weighted<Row>([&](std::size_t stage) { return rates_[stage][variable]; });
    }

    std::array<Vector, tableau::stages> rates_{};
    Vector sixthState_{};
};

} // namespace

std::unique_ptr<Stepper> makeDormandPrince(int size) {
    // Small models get unrolled code. Size 4 is for SIR with the case counter that its final size needs.
    switch (size) {
    case 2: return std::make_unique<DormandPrince<2>>(size);
    case 3: return std::make_unique<DormandPrince<3>>(size);
    case 4: return std::make_unique<DormandPrince<4>>(size);
    default: return std::make_unique<DormandPrince<std::dynamic_extent>>(size);
    }
}

} // namespace epi
