#include "tests/core/scenario/second_opinion.h"

#include "engine/numeric/matrix.h"

#include <boost/numeric/odeint/stepper/runge_kutta_cash_karp54_classic.hpp>

namespace epi {
namespace {

using Amounts = std::vector<double>;

class PlainRates {
public:
    explicit PlainRates(const Result& result)
        : evaluator_(result.model().dynamics.rates, result.inputs), past_(result.reader()) {}

    void operator()(const Amounts& state, Amounts& rate, double t) {
        evaluator_.load(t, state);
        for (const auto& [target, variable, delay] : evaluator_.program().delays)
            evaluator_[target] =
                evaluator_[delay] == 0 ? state[variable] : past_.value(variable, t - evaluator_[delay]);
        evaluator_.run();
        for (std::size_t i = 0; i < rate.size(); ++i)
            rate[i] = evaluator_.output(i);
    }

private:
    Evaluator evaluator_;
    SeriesReader past_;
};

/// For stiff equations: the linearly implicit Euler method, extrapolated to order 6. Odeint's own stiff stepper does
/// not compile as C++20.
struct ExtrapolatedEuler {
    static constexpr int order = 6;

    static Matrix differenceJacobian(PlainRates& rates, const Amounts& state, double t) {
        const auto size = static_cast<int>(state.size());
        Matrix jacobian(size, size);
        Amounts here(size);
        Amounts there(size);
        rates(state, here, t);
        for (int column = 0; column < size; ++column) {
            Amounts moved = state;
            const double nudge = 1e-7 * (std::abs(state[column]) + 1e-4);
            moved[column] += nudge;
            rates(moved, there, t);
            for (int row = 0; row < size; ++row)
                jacobian(row, column) = (there[row] - here[row]) / nudge;
        }
        return jacobian;
    }

    static Amounts inParts(PlainRates& rates, Matrix jacobian, Amounts state, double t, double h, int parts) {
        const auto size = static_cast<int>(state.size());
        Matrix identity(size, size);
        for (double& entry : jacobian.entries)
            entry = -entry;
        for (int i = 0; i < size; ++i) {
            identity(i, i) = 1;
            jacobian(i, i) += parts / h;
        }
        const std::optional<Matrix> inverse = solveLinear(jacobian, identity);
        Amounts rate(size);
        for (int part = 0; part < parts; ++part) {
            rates(state, rate, t + h * part / parts);
            for (int row = 0; row < size; ++row)
                for (int column = 0; column < size; ++column)
                    state[row] += inverse ? (*inverse)(row, column) * rate[column] : notANumber;
        }
        return state;
    }

    static void step(PlainRates& rates, const Amounts& state, double t, Amounts& next, double h, Amounts& error) {
        const Matrix jacobian = differenceJacobian(rates, state, t);
        std::array<Amounts, order> table;
        for (int row = 0; row < order; ++row) {
            table[row] = inParts(rates, jacobian, state, t, h, row + 1);
            for (int earlier = row - 1; earlier >= 0; --earlier) // Aitken and Neville
                for (std::size_t i = 0; i < state.size(); ++i)
                    table[earlier][i] = table[earlier + 1][i] +
                                        (table[earlier + 1][i] - table[earlier][i]) * (earlier + 1) / (row - earlier);
        }
        next = table[0];
        std::ranges::transform(table[0], table[1], error.begin(), std::minus{});
    }
};

template <class Step>
SecondOpinion followSteps(const Result& result, std::span<const double> times, double tolerance, double floor,
                          int budget, const Step& step) {
    SecondOpinion opinion{{}, floor};
    PlainRates rates(result);
    Amounts state = initialStateOf(result.model(), result.constants);
    Amounts next(state.size());
    Amounts error(state.size());
    double t = 0;
    double h = 1e-6;
    for (const double stop : times) {
        while (t < stop) {
            if (--budget < 0)
                return opinion;
            const double end = std::min(t + h, stop);
            step(rates, state, t, next, end - t, error);
            double ratio = 0;
            for (std::size_t i = 0; i < state.size(); ++i) {
                const double own = std::abs(error[i]) / (std::abs(state[i]) + std::abs(next[i]) + floor) / tolerance;
                ratio = std::isnan(own) ? infinity : std::max(ratio, own);
            }
            h = (end - t) * std::clamp(0.85 * std::pow(ratio, -0.2), 0.1, 4.0);
            if (ratio > 1)
                continue;
            t = end;
            state.swap(next);
            for (double& amount : state) // subnormal numbers are slow, and decaying ones stay there
                amount = std::abs(amount) < 1e-305 ? 0 : amount;
        }
        opinion.states.push_back(state);
    }
    return opinion;
}

} // namespace

SecondOpinion secondOpinionOf(const Result& result, std::span<const double> times) {
    boost::numeric::odeint::runge_kutta_cash_karp54_classic<Amounts> cashKarp;
    const auto explicitStep = [&](PlainRates& rates, const Amounts& state, double t, Amounts& next, double h,
                                  Amounts& error) { cashKarp.do_step(std::ref(rates), state, t, next, h, error); };
    if (result.model().variableCount() > 32)
        return followSteps(result, times, 1e-10, 1e-40, 50'000, explicitStep);
    SecondOpinion opinion =
        followSteps(result, times, 1e-13, 1e-285, result.solution.stiff ? 150'000 : 2'000'000, explicitStep);
    if (opinion.states.size() < times.size() && result.solution.stiff)
        return followSteps(result, times, 1e-11, 1e-40, 300'000, ExtrapolatedEuler::step);
    return opinion;
}

} // namespace epi
