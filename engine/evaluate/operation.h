#pragma once

#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>
#include <string_view>

namespace epi {

inline constexpr double notANumber = std::numeric_limits<double>::quiet_NaN();
inline constexpr double infinity = std::numeric_limits<double>::infinity();

// clang-format off
enum class Op : std::uint8_t {
    // Leaves
    Constant, Input, State, Time, Delayed,
    Add, Subtract, Multiply, Divide, Power, Min, Max, Atan2,
    Fallback, ///< a, or b if a is NaN: an initial value that follows its formula until it is set
    Select,   ///< b if a, else c
    Negate, Abs, Sqrt, Exp, Log, Sin, Cos, Tan, Asin, Acos, Atan, Sinh, Cosh, Tanh, Asinh, Acosh, Atanh, Erf, LambertW,
    // Switches: piecewise constant in a, so the solver must stop where they change
    Positive, NonNegative, Zero, Floor,
};
// clang-format on

constexpr bool isLeaf(Op op) {
    return op <= Op::Delayed;
}

constexpr bool isArithmetic(Op op) {
    return (op >= Op::Add && op <= Op::Divide) || op == Op::Negate;
}

constexpr bool isSwitch(Op op) {
    return op >= Op::Positive;
}

double applyRare(Op op, double a, double b, double c);

/// NaN passes through every operation, so that an undefined condition is never taken for a false one.
inline double apply(Op op, double a, double b, double c) {
    switch (op) {
    case Op::Add: return a + b;
    case Op::Subtract: return a - b;
    case Op::Multiply: return a * b;
    case Op::Divide: return a / b;
    case Op::Negate: return -a;
    default: return applyRare(op, a, b, c);
    }
}

/// The derivatives of an operation's result with respect to its operands.
struct Partials {
    double a = 0;
    double b = 0;
    double c = 0;
};
Partials partialsOf(Op op, double a, double b, double result);

struct Interval {
    double low = 0;
    double high = 0;
};
/// Encloses the results for all operands in the intervals; unbounded where it cannot tell.
Interval applyToIntervals(Op op, Interval a, Interval b, Interval c);

} // namespace epi
