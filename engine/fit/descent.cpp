#include "engine/fit/descent.h"

#include <Eigen/Cholesky>

#include <algorithm>
#include <numeric>

namespace epi {
namespace {

Eigen::MatrixXd normalMatrix(const Slopes& slopes) {
    Eigen::MatrixXd normal(slopes.size(), slopes.size());
    for (int column = 0; column < normal.cols(); ++column)
        std::ranges::copy(projectOnto(slopes, slopes[column]), normal.col(column).data());
    return normal;
}

std::vector<double> solveDamped(Eigen::MatrixXd normal, const std::vector<double>& right, double damping) {
    normal.diagonal().array() += damping;
    const Eigen::VectorXd x = normal.ldlt().solve(Eigen::Map<const Eigen::VectorXd>(right.data(), normal.rows()));
    return {x.data(), x.data() + x.size()};
}

/// Takes out the coordinates that press against an end of their range, so that the others can slide along it.
void dropBlocked(Slopes& slopes, const std::vector<FreeValue>& free, const Guess& guess,
                 const std::vector<double>& residuals) {
    const std::vector<double> gradient = projectOnto(slopes, residuals);
    for (std::size_t index = 0; index < free.size(); ++index)
        if (gradient[index] > 0 ? guess[index] <= free[index].low : guess[index] >= free[index].high)
            std::ranges::fill(slopes[index], 0);
}

/// Subtracts `step` from the guess, within the bounds. Returns an empty guess if the step is too long to trust.
Guess stepBack(const std::vector<FreeValue>& free, Guess guess, const std::vector<double>& step) {
    constexpr double longestStep = 2;
    for (std::size_t index = 0; index < free.size(); ++index) {
        if (!(std::abs(step[index]) <= longestStep))
            return {};
        guess[index] = std::clamp(guess[index] - step[index], free[index].low, free[index].high);
    }
    return guess;
}

} // namespace

std::vector<double> projectOnto(const Slopes& slopes, const std::vector<double>& vector) {
    std::vector<double> products;
    for (const std::vector<double>& column : slopes)
        products.push_back(std::inner_product(column.begin(), column.end(), vector.begin(), 0.0));
    return products;
}

std::vector<double> solveNormal(const Slopes& slopes, const std::vector<double>& right, double ridge) {
    return solveDamped(normalMatrix(slopes), right, ridge);
}

Slopes slopesAt(const ResidualFunction& function, const std::vector<FreeValue>& free, const Guess& guess,
                const std::vector<double>& residuals, int held) {
    Slopes slopes(free.size(), std::vector<double>(residuals.size()));
    for (int index = 0; index < std::ssize(free); ++index) {
        // Near the origin a step in u moves the value so little that the solver's error would drown its effect.
        const double length = 2e-6 + 1e-3 / std::cosh(guess[index]);
        for (const double step : {length, -length}) {
            Guess moved = guess;
            moved[index] += step;
            if (index == held || moved[index] < free[index].low || moved[index] > free[index].high)
                continue;
            const std::vector<double> other = function(moved);
            for (std::size_t row = 0; row < other.size(); ++row)
                slopes[index][row] = (other[row] - residuals[row]) / step;
            if (!other.empty())
                break;
        }
    }
    return slopes;
}

Candidate descend(const ResidualFunction& function, const std::vector<FreeValue>& free, Guess guess,
                  const DescentOptions& options) {
    std::vector<double> residuals = function(guess);
    Candidate best{std::move(guess), sumOfSquares(residuals)};
    double damping = 1e-3 * best.rss;
    int smallGains = 0;
    for (int iteration = 0; iteration < options.iterations && !residuals.empty() && smallGains < 2; ++iteration) {
        Slopes slopes = slopesAt(function, free, best.guess, residuals, options.held);
        dropBlocked(slopes, free, best.guess, residuals);
        const std::vector<double> gradient = projectOnto(slopes, residuals);
        const Eigen::MatrixXd normal = normalMatrix(slopes);
        const double negligible = std::max(options.tolerance * best.rss, options.smallGain);
        damping = std::max({damping, 1e-15 * normal.diagonal().maxCoeff(), 1e-300});
        double gain = 0;
        for (int trial = 0, solved = 0; trial < 200 && solved < 12; ++trial, damping *= 3) {
            const std::vector<double> step = solveDamped(normal, gradient, damping);
            Guess next = stepBack(free, best.guess, step);
            if (next.empty())
                continue;
            ++solved;
            std::vector<double> found = function(next);
            if (const double rss = sumOfSquares(found); rss < best.rss) {
                gain = best.rss - rss;
                best = {std::move(next), rss};
                residuals = std::move(found);
                damping /= 5;
                break;
            }
            if (std::inner_product(step.begin(), step.end(), gradient.begin(), 0.0) < negligible)
                break;
            damping *= solved;
        }
        if (gain == 0)
            break;
        // One small gain may only mean too much damping.
        smallGains = gain < negligible ? smallGains + 1 : 0;
    }
    return best;
}

} // namespace epi
