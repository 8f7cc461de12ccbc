#include "core/solve/stepper.h"

#include <boost/numeric/odeint/stepper/runge_kutta_dopri5.hpp>

namespace epi {
namespace {

class DormandPrince : public Stepper {
public:
    explicit DormandPrince(int size) : middle_(size), sixthState_(size), sixthRate_(size) {}

    [[nodiscard]] int errorOrder() const override { return 5; }

    bool attempt(System& system, const StepStart& start, double end, const State& allowed, Trial& trial) override {
        const double h = end - start.t;
        int stage = 1;
        const auto rates = [&](const State& state, State& rate, double t) {
            system.rates(std::min(t, end), state, rate);
            if (++stage == 6) {
                sixthState_ = state;
                sixthRate_ = rate;
            }
        };
        method_.do_step(rates, start.state, start.rate, start.t, trial.state, trial.rate, h, trial.error);
        // In time from 0, so that the middle is exact however late the step is.
        method_.calc_state(h / 2, middle_, start.state, start.rate, 0.0, trial.state, trial.rate, h);

        // The last two stages are at the same time, so their difference measures the Jacobian (Hairer and Wanner).
        double rateGap = 0;
        double stateGap = 0;
        for (std::size_t i = 0; i < middle_.size(); ++i) {
            const double change = trial.state[i] - start.state[i];
            const double half = middle_[i] - start.state[i];
            const double first = h * start.rate[i];
            const double last = h * trial.rate[i];
            trial.piece[i] = {{start.state[i], first, 16 * half - 5 * change - 4 * first + last,
                               -32 * half + 14 * change + 5 * first - 3 * last,
                               16 * half - 8 * change - 2 * first + 2 * last}};
            const double weight = 1 / (allowed[i] + 1e-9 * std::abs(change));
            rateGap += std::abs(trial.rate[i] - sixthRate_[i]) * weight;
            stateGap += std::abs(trial.state[i] - sixthState_[i]) * weight;
        }
        trial.stiffness = stateGap > 0 ? h * rateGap / stateGap : 0;
        return true;
    }

private:
    boost::numeric::odeint::runge_kutta_dopri5<State> method_;
    State middle_;
    State sixthState_;
    State sixthRate_;
};

} // namespace

std::unique_ptr<Stepper> makeDormandPrince(int size) {
    return std::make_unique<DormandPrince>(size);
}

} // namespace epi
