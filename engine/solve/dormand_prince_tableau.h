#pragma once

#include <array>
#include <cstddef>
#include <utility>

/// The Runge-Kutta pair 5(4) of Dormand and Prince, for single runs and for the lanes of a sweep.
namespace epi::tableau {

inline constexpr std::size_t stages = 7;
/// One coefficient for the rate of each stage.
using Weights = std::array<double, stages>;

/// The nodes c of the Butcher tableau: the time of each stage, as a share of the step.
inline constexpr std::array<double, stages> nodes{0, 1.0 / 5, 3.0 / 10, 4.0 / 5, 8.0 / 9, 1, 1};
/// The rows of the Butcher tableau's matrix A. The last row gives the step's result.
inline constexpr std::array<Weights, stages> rows{
    {{},
     {1.0 / 5},
     {3.0 / 40, 9.0 / 40},
     {44.0 / 45, -56.0 / 15, 32.0 / 9},
     {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
     {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
     {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84}}};
/// The weights of the error estimate: those of order 5 minus those of order 4.
inline constexpr Weights error{71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40};
/// The coefficient of θ⁴ in the interpolant. The others follow from the values and rates at both ends.
inline constexpr Weights quartic{-12715105075.0 / 11282082432,  0,
                                 87487479700.0 / 32700410799,   -10690763975.0 / 1880347072,
                                 701980252875.0 / 199316789632, -1453857185.0 / 822651844,
                                 69997945.0 / 29380423};

/// The sum of `Row[stage] * rateOf(stage)`, written out at compile time without its zeros.
template <Weights Row, class Rates>
inline double weighted(const Rates& rateOf) {
    double sum = -0.0; // the compiler can drop an addition to −0.0, but not to +0.0
    [&]<std::size_t... Stage>(std::index_sequence<Stage...>) {
        ((sum += Row[Stage] == 0 ? -0.0 : Row[Stage] * rateOf(Stage)), ...);
    }(std::make_index_sequence<stages>());
    return sum;
}

/// Calls `take` for each stage but the first, whose rate is known, with its number as a compile-time constant.
template <class Action>
inline void forLaterStages(const Action& take) {
    [&]<std::size_t... Before>(std::index_sequence<Before...>) {
        (take(std::integral_constant<std::size_t, Before + 1>()), ...);
    }(std::make_index_sequence<stages - 1>());
}

} // namespace epi::tableau
