#include "engine/solve/stepper.h"
#include "tests/core/support.h"

namespace epi {
namespace {

struct Known {
    std::string text;
    double until;
    /// Of x at the end.
    double value;
    double absolute = 0;
};

void expectKnown(const std::vector<Known>& cases, double relative = 1e-6) {
    for (const Known& known : cases) {
        const ResultPtr result = solved(known.text, known.until);
        EXPECT_EQ(result->solution.failure, std::nullopt) << known.text;
        EXPECT_NEAR(lastOf(result, "x"), known.value, relative * std::abs(known.value) + known.absolute) << known.text;
    }
}

TEST(Solve, FixedStepMethodsHaveTheirOrder) {
    const auto error = [](Method method, double step) {
        return lastOf(solved("x' = x*cos(t); x(0) = 1", 1, {}, method, step), "x") - std::exp(std::sin(1));
    };
    EXPECT_NEAR(error(Method::Euler, 0.01) / error(Method::Euler, 0.005), 2, 0.05);
    EXPECT_NEAR(error(Method::RungeKutta, 0.02) / error(Method::RungeKutta, 0.01), 16, 0.5);
    EXPECT_EQ(lastOf(solved("x' = -x; x(0) = 1", 3, {}, Method::Euler, 3), "x"), -2);
}

TEST(Solve, AdaptiveMethodsHaveOrderFive) {
    const ModelPtr model = orThrow(buildModel("x' = x*(1 - x); x(0) = 0.1"));
    for (const auto make : {makeDormandPrince, makeRadau}) {
        const auto error = [&](int steps) {
            const Trajectory trajectory(State{0.1});
            System system(model->dynamics, inputsOf(*model, {}), trajectory);
            const auto stepper = make(1);
            StepStart now{0, {0.1}, {0.09}};
            Trial trial(1);
            for (int step = 1; step <= steps; ++step) {
                EXPECT_TRUE(stepper->attempt(system, now, 2.0 * step / steps, {1e-14}, trial));
                now = {2.0 * step / steps, trial.state, trial.rate};
            }
            return now.state[0] - 1 / (1 + 9 * std::exp(-2));
        };
        EXPECT_NEAR(std::log2(std::abs(error(10) / error(20))), 5, 0.5);
    }
}

TEST(Solve, IsAccurateRelativeToTinyValuesAndOverLongRuns) {
    expectKnown({{"x' = -x; x(0) = 1", 600, std::exp(-600)},
                 {"x' = (t - 30)*x; x(0) = 1", 60, 1},
                 {"x' = y; y' = -x; x(0) = 1; y(0) = 0", 1000, std::cos(1000)},
                 {"x' = y - z; y' = -y; z' = -z; x(0) = 0; y(0) = 0.1 + 0.2; z(0) = 0.3", 10, 0, 1e-15}});
}

TEST(Solve, StiffProblemsTakeFewSteps) {
    const std::string robertson =
        "x' = -0.04*x + 1e4*y*z; y' = 0.04*x - 1e4*y*z - 3e7*y^2; z' = 3e7*y^2; x(0) = 1; y(0) = 0; z(0) = 0";
    expectKnown({{robertson, 1e11, 2.083340149701e-8},
                 {"x' = y; y' = ((1 - x^2)*y - x)/1e-6; x(0) = 2; y(0) = 0", 2, 1.706167732},
                 {"x' = -1e9*(x - cos(t)) - sin(t); x(0) = 1", 100, std::cos(100)},
                 {"y' = -1e6*y; x' = y - x; y(0) = 1; x(0) = 0", 100, std::exp(-100) / (1e6 - 1)}});
    const ResultPtr result = solved(robertson, 1e11);
    EXPECT_TRUE(result->solution.stiff);
    EXPECT_LT(result->trajectory().steps(), 5000);
}

TEST(Solve, AThousandVariables) {
    const std::string chain =
        "y[1]' = -y[1]; y[i]' = y[i-1] - y[i] for i = 2..1000; y[i](0) = if(i == 1, 1, 0) for i = 1..1000; x = y[1000]";
    const std::string heat =
        "y[i]' = 1e6*(y[i-1] - 2*y[i] + y[i+1]) for i = 1..1000; y[0] = 0; y[1001] = 0; y[i](0) = sin(pi*i/1001) for i = 1..1000; x = y[1]";
    expectKnown({{chain, 1000, std::exp(999 * std::log(1000) - 1000 - std::lgamma(1000))},
                 {heat, 1, std::sin(pi / 1001) * std::exp(-4e6 * std::pow(std::sin(pi / 2002), 2))}});
}

TEST(Solve, AThousandFastStagesEmptyWithinTheStepLimit) {
    expectKnown(
        {{"y[1]' = -1e6*y[1]; y[i]' = 1e6*(y[i-1] - y[i]) for i = 2..1000; x' = 1e6*y[1000]; x(0) = 0; y[i](0) = if(i == 1, 1, 0) for i = 1..1000",
          1, 1}});
}

TEST(Solve, Delays) {
    expectKnown({{"x' = -x(t - τ); τ = 0; x(0) = 1", 10, std::exp(-10)},
                 {"x' = -x(t - 1e-9); x(0) = 1", 10, std::exp(-10)},
                 {"x' = -x(t - 1) - x(t - 2); x(0) = 1", 2, -2},
                 {"x' = -y(t - 1); y = 2*x; x(0) = 1", 2, -1},
                 {"x' = -1e4*x + 9e3*x(t - 1); x(0) = 1", 20.5, std::pow(0.9, 21)},
                 {"x' = x(t - 1); x(0) = 0; @history x, is -t", 1, 0.5},
                 {"x' = -sign(x(t - 1)); x(0) = 1", 10.5, -0.5}});
}

TEST(Solve, NoPulseIsSkipped) {
    const double wallis = std::exp(std::lgamma(10'001) - 2 * std::lgamma(5001) - 1e4 * std::numbers::ln2);
    expectKnown({{"x' = exp(-((t - 50)/1e-4)^2); x(0) = 0", 100, 1e-4 * std::sqrt(pi)},
                 {"x' = if(mod(t, 1) < 1e-3, 1, 0); x(0) = 0", 1000, 1},
                 {"x' = step(sin(t) - 0.999999); x(0) = 0", 20 * pi, 20 * std::acos(0.999999)},
                 {"x' = max(0, 1 - 1000*abs(t - 50)); x(0) = 0", 100, 1e-3},
                 {"x' = sin(t)^10000; x(0) = 1", 100 * pi, 1 + 100 * pi * wallis}});
}

TEST(Solve, StateSwitchesAreLocatedAndSlidAlong) {
    expectKnown({{"x' = floor(x); x(0) = 1", 2, 14.0 / 3},
                 {"x' = if(x > 1, -3, 1); x(0) = 0", 5, 1},
                 {"x' = -sign(x) + sin(t)/2; x(0) = 1", 30, 0, 1e-9},
                 {"x' = v; v' = -x - sign(v)/10; x(0) = 1.05; v(0) = 0", 30, -0.05},
                 {"x' = if(x > 0, -sqrt(x), 0); x(0) = 1", 3, 0, 1e-9}});
}

std::optional<Failure> endOf(const std::string& text, Method method = Method::Automatic) {
    return solved(text, 3, {}, method, 0.25)->solution.failure;
}

TEST(Solve, BothSwitchesOfASignSlideTogether) {
    // The orbit meets x + y = 0 at t = √(1 + 2x(0)) − 1, stays on it, and then x' = −x.
    for (const double start : {0.1, 0.2, 0.3, 0.4, 0.5, 0.7, 1.1}) {
        const double met = std::sqrt(1 + 2 * start) - 1;
        const ResultPtr result = solved("x' = y; y' = -sign(x + y); x(0) = 1; y(0) = 0", 10, {{"x(0)", start}});
        EXPECT_THAT(lastOf(result, "x"), closeTo(met * std::exp(met - 10))) << start;
    }
    const ResultPtr overshoot = solved("x' = y; y' = -sign(x + y); x(0) = 3; y(0) = 0", 10);
    EXPECT_THAT(lastOf(overshoot, "x"), closeTo(valueAt(overshoot, "x", 3) * std::exp(-7)));
}

TEST(Solve, SlidesAlongSeveralSurfacesAtOnce) {
    const std::string first = "y' = if(y > 1, -1, 1); y(0) = 0; x(0) = 0; ";
    expectKnown({{first + "x' = if(x > 1, -2, 1)", 5, 1},
                 {first + "x' = if(x > 2, -2, 1) + if(y > 1, 1, 0)", 5, 2},
                 {first + "x' = if(x > 1, t - 4, 1)", 6, 3}});
}

TEST(Solve, EndlessSwitchingIsReported) {
    // A bouncing motion whose switches pile up at a finite time.
    EXPECT_EQ(solved("x' = v; v' = -sign(x) - sign(v)/2; x(0) = 1; v(0) = 0", 20)->solution.failure.value().kind,
              Fault::Chatter);
}

TEST(Solve, AnEarlyEndNamesTheVariableAndTheTime) {
    using enum Fault;
    EXPECT_THAT(endOf("a' = 1; x' = x^2; a(0) = 0; x(0) = 1"), failsWith(BlowUp, {"x", "1"}));
    EXPECT_THAT(endOf("x' = -1/x; x(0) = 1"), failsWith(Singular, {"x", "0.5"}));
    EXPECT_THAT(endOf("x' = 1/x; x(0) = 0"), failsWith(Undefined, {"x", "0"}));
    EXPECT_THAT(endOf("a' = x; x' = sqrt(1 - t); a(0) = 0; x(0) = 0"), failsWith(Undefined, {"x", "1"}));
    EXPECT_THAT(endOf("a' = x; x' = sqrt(1 - t); a(0) = 0; x(0) = 0", Method::RungeKutta),
                failsWith(Undefined, {"x", "1"}));
    EXPECT_THAT(valueAt(solved("x' = x^2; x(0) = 1", 2), "x", 0.9), closeTo(10));
}

TEST(Solve, NeverStepsAcrossAPole) {
    EXPECT_THAT(endOf("x' = tan(t); x(0) = 0"), failsWith(Fault::Singular, {"x", "1.5708"}));
    for (const std::string text : {"a' = -a; x' = 1/(1 - t); a(0) = 1; x(0) = 0", "x' = 1/(t - 1); x(0) = 5"})
        EXPECT_THAT(endOf(text).value().arguments, testing::ElementsAre("x", "1"));
}

TEST(Solve, AReturnFromUnderflowIsReportedNotLost) {
    for (const double mu : {1e-5, 1e-6}) {
        const Failure failure = solved("sir-vital", 2 / mu, {{"mu", mu}})->solution.failure.value();
        EXPECT_EQ(failure.kind, Fault::Underflow);
        EXPECT_EQ(failure.arguments[0], "I");
    }
    EXPECT_EQ(lastOf(solved("sir", 1e9), "I"), 0);
}

TEST(Solve, RefusesWorkBeyondItsLimits) {
    using enum Fault;
    const ModelPtr sir = builtInModel("sir");
    const auto refusal = [&](const SolveOptions& options) {
        return checkSolveOptions(options, sir->dynamics).failure();
    };
    EXPECT_THAT(refusal({0}), failsWith(NotAbove, {"until", "0", "0"}));
    EXPECT_THAT(refusal({1e101}), failsWith(AboveMaximum, {"until", "1e+101", "1e+100"}));
    EXPECT_THAT(refusal({80, Method::Euler, 1e-9}), failsWith(TooManyFixedSteps, {"1e-09", "8e10", "2,000,000"}));
    const ResultPtr costly = solved("x[i]' = cos(t) for i = 1..5000; x[i](0) = 2 for i = 1..5000", 1e6);
    EXPECT_EQ(costly->solution.failure.value().kind, TooCostly);
    EXPECT_EQ(costly->trajectory().steps(), stepLimit(5000));
}

} // namespace
} // namespace epi
