#include "engine/evaluate/operation.h"

#include "engine/numeric/quiet_policy.h"

#include <boost/math/special_functions/lambert_w.hpp>

#include <algorithm>
#include <numbers>

namespace epi {
namespace {

constexpr Interval anything{-infinity, infinity};

Interval hull(std::initializer_list<double> values) {
    if (std::ranges::any_of(values, [](double value) { return std::isnan(value); }))
        return anything;
    return {std::min(values), std::max(values)};
}

/// The principal branch. An argument that rounding has put just below −1/e counts as −1/e.
double lambertW(double x) {
    constexpr double branchPoint = -1 / std::numbers::e;
    if (x <= branchPoint)
        return x > branchPoint - 1e-15 ? -1 : notANumber;
    return std::isinf(x) ? x : boost::math::lambert_w0(x, QuietPolicy());
}

bool holdsZero(Interval a) {
    return a.low <= 0 && a.high >= 0;
}

/// Whether the interval holds phase + k·period for some whole k.
bool holdsPhase(Interval a, double phase, double period) {
    return std::ceil((a.low - phase) / period) * period + phase <= a.high;
}

Interval powerOfIntervals(Interval a, Interval b) {
    const Interval corners =
        hull({std::pow(a.low, b.low), std::pow(a.low, b.high), std::pow(a.high, b.low), std::pow(a.high, b.high)});
    if (!holdsZero(a))
        return corners;
    return b.low > 0 ? hull({corners.low, corners.high, 0}) : anything;
}

} // namespace

double applyRare(Op op, double a, double b, double c) {
    if (std::isnan(a))
        return op == Op::Fallback ? b : a;
    switch (op) {
    case Op::Power: return std::pow(a, b);
    case Op::Min: return a < b ? a : b;
    case Op::Max: return a > b ? a : b;
    case Op::Atan2: return std::atan2(a, b);
    case Op::Fallback: return a;
    case Op::Select: return a != 0 ? b : c;
    case Op::Abs: return std::abs(a);
    case Op::Sqrt: return std::sqrt(a);
    case Op::Exp: return std::exp(a);
    case Op::Log: return std::log(a);
    case Op::Sin: return std::sin(a);
    case Op::Cos: return std::cos(a);
    case Op::Tan: return std::tan(a);
    case Op::Asin: return std::asin(a);
    case Op::Acos: return std::acos(a);
    case Op::Atan: return std::atan(a);
    case Op::Sinh: return std::sinh(a);
    case Op::Cosh: return std::cosh(a);
    case Op::Tanh: return std::tanh(a);
    case Op::Asinh: return std::asinh(a);
    case Op::Acosh: return std::acosh(a);
    case Op::Atanh: return std::atanh(a);
    case Op::Erf: return std::erf(a);
    case Op::LambertW: return lambertW(a);
    case Op::Positive: return a > 0 ? 1 : 0;
    case Op::NonNegative: return a >= 0 ? 1 : 0;
    case Op::Zero: return a == 0 ? 1 : 0;
    case Op::Floor: return std::floor(a);
    default: return notANumber;
    }
}

Partials partialsOf(Op op, double a, double b, double result) {
    switch (op) {
    case Op::Add: return {1, 1};
    case Op::Subtract: return {1, -1};
    case Op::Multiply: return {b, a};
    case Op::Divide: return {1 / b, -result / b};
    case Op::Power: return {b == 0 ? 0 : b * std::pow(a, b - 1), a > 0 ? result * std::log(a) : 0};
    case Op::Min:
    case Op::Max:
    case Op::Fallback: return result == a ? Partials{1, 0} : Partials{0, 1};
    case Op::Atan2: return {b / (a * a + b * b), -a / (a * a + b * b)};
    case Op::Select: return a != 0 ? Partials{0, 1, 0} : Partials{0, 0, 1};
    case Op::Negate: return {-1};
    case Op::Abs: return {a < 0 ? -1.0 : 1.0};
    case Op::Sqrt: return {0.5 / result};
    case Op::Exp: return {result};
    case Op::Log: return {1 / a};
    case Op::Sin: return {std::cos(a)};
    case Op::Cos: return {-std::sin(a)};
    case Op::Tan: return {1 + result * result};
    case Op::Asin: return {1 / std::sqrt(1 - a * a)};
    case Op::Acos: return {-1 / std::sqrt(1 - a * a)};
    case Op::Atan: return {1 / (1 + a * a)};
    case Op::Sinh: return {std::cosh(a)};
    case Op::Cosh: return {std::sinh(a)};
    case Op::Tanh: return {1 - result * result};
    case Op::Asinh: return {1 / std::sqrt(a * a + 1)};
    case Op::Acosh: return {1 / std::sqrt(a * a - 1)};
    case Op::Atanh: return {1 / (1 - a * a)};
    case Op::LambertW: return {std::exp(-result) / (1 + result)};
    case Op::Erf: return {2 * std::numbers::inv_sqrtpi * std::exp(-a * a)};
    default: return {};
    }
}

Interval applyToIntervals(Op op, Interval a, Interval b, Interval c) {
    constexpr double pi = std::numbers::pi;
    const auto corners = [&] {
        return hull({apply(op, a.low, b.low, 0), apply(op, a.low, b.high, 0), apply(op, a.high, b.low, 0),
                     apply(op, a.high, b.high, 0)});
    };
    const auto ends = [&] { return hull({apply(op, a.low, 0, 0), apply(op, a.high, 0, 0)}); };
    const auto wave = [&](double crest) {
        return Interval{holdsPhase(a, crest + pi, 2 * pi) ? -1 : ends().low,
                        holdsPhase(a, crest, 2 * pi) ? 1 : ends().high};
    };
    switch (op) {
    case Op::Add:
    case Op::Subtract:
    case Op::Multiply:
    case Op::Min:
    case Op::Max: return corners();
    case Op::Divide: return holdsZero(b) ? anything : corners();
    case Op::Power: return powerOfIntervals(a, b);
    case Op::Atan2: return holdsZero(a) && b.low <= 0 ? Interval{-pi, pi} : corners();
    case Op::Fallback: return anything; // only ever applied to constants
    case Op::Select:
        if (!holdsZero(a))
            return b;
        return a.low == a.high ? c : hull({b.low, b.high, c.low, c.high});
    case Op::Abs:
    case Op::Cosh: return holdsZero(a) ? Interval{apply(op, 0, 0, 0), ends().high} : ends();
    case Op::Sin: return wave(pi / 2);
    case Op::Cos: return wave(0);
    case Op::Tan: return holdsPhase(a, pi / 2, pi) ? anything : ends();
    case Op::Zero: return holdsZero(a) ? Interval{ends().low, 1} : ends();
    default: return ends(); // the rest are monotonic
    }
}

} // namespace epi
