// Radau IIA of order 5 (Hairer and Wanner, Solving Ordinary Differential Equations II, section IV.8).
// It is written here because delays, switches and peaks need the collocation polynomial of every step,
// which the stiff steppers of GSL do not give.

#include "engine/solve/stepper.h"

#include <algorithm>

namespace epi {
namespace {

using Complex = std::complex<double>;
using Triple = std::array<double, 3>;

constexpr double root6 = 2.449489742783178;
constexpr Triple nodes{(4 - root6) / 10, (4 + root6) / 10, 1};
constexpr Triple errorWeights{(-13 - 7 * root6) / 3, (-13 + 7 * root6) / 3, -1.0 / 3};

// The inverse of the method's matrix has one real and two complex eigenvalues. In its eigenvectors,
// Newton's iteration splits into a real and a complex system of the model's size.
constexpr double realEigenvalue = 3.637834252744496;
constexpr Complex complexEigenvalue{2.6810828736277523, -3.050430199247411};
constexpr std::array<Triple, 3> fromEigen{{{0.09443876248897524, -0.14125529502095421, 0.03002919410514742},
                                           {0.25021312296533332, 0.20412935229379994, -0.38294211275726192},
                                           {1, 1, 0}}};
constexpr std::array<Triple, 3> toEigen{{{4.17871859155190428, 0.32768282076106237, 0.52337644549944951},
                                         {-4.17871859155190428, -0.32768282076106237, 0.47662355450055044},
                                         {0.50287263494578682, -2.57192694985560522, 0.59603920482822492}}};
/// From the stages' increments to the coefficients of θ, θ² and θ³.
constexpr std::array<Triple, 3> toPolynomial{{{(13 + 7 * root6) / 3, (13 - 7 * root6) / 3, 1.0 / 3},
                                              {(-23 - 22 * root6) / 3, (-23 + 22 * root6) / 3, -8.0 / 3},
                                              {10.0 / 3 + 5 * root6, 10.0 / 3 - 5 * root6, 10.0 / 3}}};

double dot(const Triple& a, const Triple& b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

Triple times(const std::array<Triple, 3>& matrix, const Triple& x) {
    return {dot(matrix[0], x), dot(matrix[1], x), dot(matrix[2], x)};
}

class Radau : public Stepper {
public:
    explicit Radau(int size)
        : size_(size), real_(size), complex_(size), scale_(size), stageState_(size), stageRate_(size), realPart_(size),
          complexPart_(size), increments_(size), stageRates_(size) {}

    [[nodiscard]] int errorOrder() const override { return 4; }

    bool attempt(System& system, const StepStart& start, double end, const State& allowed, Trial& trial) override {
        const double h = end - start.t;
        if (!factor(system, start, h) || hidesRegrowth(start.state))
            return false;
        guessStages(start, h, trial);
        previousEnd_ = notANumber;
        if (!iterate(system, start, end, allowed))
            return false;
        for (int i = 0; i < size_; ++i) {
            const Triple c = times(toPolynomial, increments_[i]);
            trial.piece[i] = {{start.state[i], c[0], c[1], c[2], 0}};
            trial.state[i] = start.state[i] + increments_[i][2];
        }
        estimateError(system, start, h, trial);
        system.rates(end, trial.state, trial.rate);
        previousStart_ = start.t;
        previousEnd_ = end;
        return true;
    }

private:
    /// Factorises the two linear systems. Each variable is scaled by its own size, or pivoting would swamp a tiny one.
    bool factor(System& system, const StepStart& start, double h) {
        system.rates(start.t, start.state, stageRate_);
        system.jacobian(jacobian_);
        for (int i = 0; i < size_; ++i)
            scale_[i] = std::max({std::abs(start.state[i]), std::abs(h * start.rate[i]), 1e-140});
        for (MatrixEntry& entry : jacobian_)
            entry.value *= scale_[entry.column] / scale_[entry.row];
        return real_.factor(realEigenvalue / h, jacobian_) && complex_.factor(complexEigenvalue / h, jacobian_);
    }

    /// Whether the step would hide the growth of a variable that has underflowed. A long implicit step damps growth as
    /// well as decay, and the error estimate misses it in such a variable. If the growth rate exceeds the shift, the
    /// solution of the real system has the opposite sign to its right-hand side.
    bool hidesRegrowth(const State& state) {
        const auto sign = [](double x) { return x != 0 && std::abs(x) < underflowLevel ? std::copysign(1.0, x) : 0; };
        if (std::ranges::none_of(state, sign))
            return false;
        std::ranges::transform(state, realPart_.begin(), sign);
        real_.solveInPlace(realPart_);
        double alignment = 0;
        for (int i = 0; i < size_; ++i)
            if (sign(state[i]) != 0)
                alignment += sign(state[i]) * realPart_[i];
        return alignment < 0;
    }

    /// Starts Newton's iteration from the polynomial of the last attempt, if that ended or began at this step's start.
    void guessStages(const StepStart& start, double h, const Trial& previous) {
        const bool usable = previousEnd_ == start.t || (previousStart_ == start.t && previousEnd_ > start.t);
        const auto theta = [&](double node) {
            return (start.t + node * h - previousStart_) / (previousEnd_ - previousStart_);
        };
        for (int i = 0; i < size_; ++i)
            for (int stage = 0; stage < 3; ++stage)
                increments_[i][stage] =
                    usable ? previous.piece[i].at(theta(nodes[stage])) - previous.piece[i].at(theta(0)) : 0;
    }

    bool iterate(System& system, const StepStart& start, double end, const State& allowed) {
        constexpr int mostIterations = 8;
        const double h = end - start.t;
        double previousChange = infinity;
        for (int iteration = 0; iteration < mostIterations; ++iteration) {
            evaluateStages(system, start, end);
            for (int i = 0; i < size_; ++i) {
                const Triple f = times(toEigen, stageRates_[i]);
                const Triple w = times(toEigen, increments_[i]);
                realPart_[i] = (f[0] - realEigenvalue / h * w[0]) / scale_[i];
                complexPart_[i] = (Complex(f[1], f[2]) - complexEigenvalue / h * Complex(w[1], w[2])) / scale_[i];
            }
            real_.solveInPlace(realPart_);
            complex_.solveInPlace(complexPart_);
            double change = 0;
            for (int i = 0; i < size_; ++i) {
                const Triple update = times(fromEigen, {realPart_[i], complexPart_[i].real(), complexPart_[i].imag()});
                for (int stage = 0; stage < 3; ++stage)
                    increments_[i][stage] += update[stage] * scale_[i];
                const double moved = (std::abs(update[0]) + std::abs(update[1]) + std::abs(update[2])) * scale_[i];
                if (!std::isfinite(moved))
                    return false;
                change = std::max(change, moved / (allowed[i] + 1e-8 * std::abs(increments_[i][2])));
            }
            const double contraction = change / previousChange;
            if (change < 0.01 || (iteration > 0 && contraction < 0.5 && change * contraction < 0.005))
                return true;
            if (iteration > 1 && contraction > 0.9)
                return change < 1; // down to rounding, or diverging
            previousChange = change;
        }
        return false;
    }

    void evaluateStages(System& system, const StepStart& start, double end) {
        for (int stage = 0; stage < 3; ++stage) {
            for (int i = 0; i < size_; ++i)
                stageState_[i] = start.state[i] + increments_[i][stage];
            system.rates(std::lerp(start.t, end, nodes[stage]), stageState_, stageRate_);
            for (int i = 0; i < size_; ++i)
                stageRates_[i][stage] = stageRate_[i];
        }
    }

    /// The embedded estimate judges only the step's end. In a very stiff run that allows steps over which the
    /// polynomial is wrong, so its defect between two stages is measured as well.
    void estimateError(System& system, const StepStart& start, double h, Trial& trial) {
        constexpr double theta = 0.4;
        for (int i = 0; i < size_; ++i) {
            trial.error[i] = (start.rate[i] + dot(errorWeights, increments_[i]) / h) / scale_[i];
            stageState_[i] = trial.piece[i].at(theta);
        }
        system.rates(start.t + theta * h, stageState_, stageRate_);
        for (int i = 0; i < size_; ++i)
            realPart_[i] = (stageRate_[i] - trial.piece[i].slope(theta) / h) / scale_[i];
        real_.solveInPlace(trial.error);
        real_.solveInPlace(realPart_);
        for (int i = 0; i < size_; ++i)
            trial.error[i] = (std::abs(trial.error[i]) + std::abs(realPart_[i])) * scale_[i];
    }

    int size_;
    ShiftedSystem<double> real_;
    ShiftedSystem<Complex> complex_;
    std::vector<MatrixEntry> jacobian_;
    State scale_;
    State stageState_;
    State stageRate_;
    State realPart_;
    std::vector<Complex> complexPart_;
    std::vector<Triple> increments_;
    std::vector<Triple> stageRates_;
    double previousStart_ = notANumber;
    double previousEnd_ = notANumber;
};

} // namespace

std::unique_ptr<Stepper> makeRadau(int size) {
    return std::make_unique<Radau>(size);
}

} // namespace epi
