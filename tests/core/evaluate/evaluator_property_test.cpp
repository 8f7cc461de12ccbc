#include "engine/evaluate/grouped_code.h"
#include "tests/core/support.h"

#include <rapidcheck/gtest.h>

namespace epi {
namespace {

double randomBetween(double low, double high) {
    return std::lerp(low, high, *rc::gen::resize(100, rc::gen::inRange(0, 10'001)) / 1e4);
}

/// Smooth and of moderate size for x and y within ±1.
std::string randomSmooth(int depth) {
    if (depth == 0)
        return *rc::gen::element<std::string>("x", "y", "t", "0.7");
    const auto pattern = *rc::gen::element<std::string>(
        "(%1 + %2)", "(%1 - %2)", "(%1*%2)", "(%1/(2 + sin(%2)))", "(-%1)", "(2 + cos(%1))^sin(%2)", "exp(sin(%1))",
        "log(1 + (%1)^2)", "sqrt(2 + sin(%1))", "tan(sin(%1))", "asin(sin(%1)/2)", "acos(sin(%1)/2)", "atan(%1)",
        "sinh(sin(%1))", "cosh(sin(%1))", "tanh(%1)", "asinh(%1)", "acosh(3 + sin(%1))", "atanh(sin(%1)/2)", "erf(%1)",
        "atan2(%1, 2 + sin(%2))", "abs(sin(%1) - 2)", "min(sin(%1), 3 + sin(%2))", "max(sin(%1), 3 + sin(%2))",
        "if(x < 5, %1, %2)");
    return fillIn(pattern, {randomSmooth(depth - 1), randomSmooth(depth - 1)});
}

RC_GTEST_PROP(Evaluator, DerivativesAgreeWithFiniteDifferences, ()) {
    const ModelPtr model = orThrow(buildModel("x' = " + randomSmooth(3) + "; y' = 0; x(0) = 0; y(0) = 0"));
    Evaluator evaluator(model->dynamics.rates, inputsOf(*model, {}));
    const std::array point{randomBetween(-1, 1), randomBetween(-1, 1), randomBetween(0, 1)};
    for (int source = 0; source < 3; ++source) {
        const auto shifted = [&](double by) {
            std::array moved = point;
            moved[source] += by;
            evaluator.evaluate(moved[2], moved);
            return evaluator.output(0);
        };
        const double difference = (shifted(1e-6) - shifted(-1e-6)) / 2e-6;
        shifted(0);
        double exact = 0;
        for (const Evaluator::Slope& slope : evaluator.gradient(evaluator.program().outputs[0]))
            exact += slope.source == source ? slope.value : 0;
        RC_ASSERT(std::abs(exact - difference) <= 1e-6 * (1 + std::abs(exact)));
    }
}

RC_GTEST_PROP(GroupedCode, GivesTheSameNumbersAsTheEvaluator, ()) {
    const int size = *rc::gen::resize(100, rc::gen::inRange(40, 300));
    const std::string all = " for i = 1.." + std::to_string(size) + "\n";
    const ModelPtr model = orThrow(buildModel("x[i]' = -(x[i]*x[i-1]) + (x[i] - i*t)/(2 + x[i-1]*x[i-1]) - x[1]*k" +
                                              all + "x[i](0) = 0" + all + "x[0] = t; k = 0.3"));
    const Program& program = model->dynamics.rates;
    std::vector<double> state(size);
    for (double& value : state)
        value = randomBetween(-3, 3);
    Evaluator plain(program, inputsOf(*model, {}));
    plain.load(randomBetween(0, 1), state);
    Evaluator grouped = plain;
    plain.run();
    GroupedCode::of(program).value().run(&grouped[0]);
    for (int i = 0; i < size; ++i)
        RC_ASSERT(grouped.output(i) == plain.output(i));
}

RC_GTEST_PROP(Intervals, EncloseEveryOperation, ()) {
    const auto interval = [] {
        const double low = *rc::gen::element(0.0, randomBetween(-1, 1), randomBetween(-7, 7));
        return Interval{low, low + *rc::gen::element(0.0, randomBetween(0, 1), randomBetween(0, 7))};
    };
    const Interval a = interval();
    const Interval c = interval();
    const Interval wide = interval();
    const double whole = std::round(wide.low);
    for (auto code = static_cast<int>(Op::Add); code <= static_cast<int>(Op::Floor); ++code) {
        const auto op = static_cast<Op>(code);
        const Interval b = op == Op::Power && a.low < 0 ? Interval{whole, whole} : wide;
        const Interval range = applyToIntervals(op, a, b, c);
        for (const double u : {0.0, 0.13, 0.5, 0.77, 1.0})
            for (const double v : {0.0, 0.4, 1.0}) {
                const double value =
                    apply(op, std::lerp(a.low, a.high, u), std::lerp(b.low, b.high, v), std::lerp(c.low, c.high, v));
                RC_ASSERT_FALSE(value < range.low || value > range.high);
            }
    }
}

} // namespace
} // namespace epi
