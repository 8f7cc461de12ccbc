#include "core/store/spreadsheet.h"
#include "engine/fit/fit.h"
#include "engine/phase/cycle.h"
#include "engine/phase/equilibria.h"
#include "engine/phase/orbit_diagram.h"
#include "engine/sweep/sweep.h"
#include "engine/text/typeset.h"
#include "tests/core/solve/kinds_support.h"

#include <random>

namespace epi {
namespace {

TEST(Recurrences, EqualAPlainLoopToTheLastBit) {
    std::mt19937 random(16);
    for (int trial = 0; trial < 20; ++trial) {
        const double r = std::uniform_real_distribution(2.5, 4.0)(random);
        const ResultPtr result = solved("x(t+1) = r*x*(1 - x); r = 3; x(0) = 0.1", 200, {{"r", r}});
        double x = 0.1;
        for (int step = 0; step <= 200; ++step, x = r * x * (1 - x))
            ASSERT_EQ(valueAt(result, "x", step), x) << r << " at " << step;
    }
}

TEST(Recurrences, StepAllVariablesAtOnceAndHoldBetweenSteps) {
    const ResultPtr result = solved("a(t+1) = b; b(t+1) = a; a(0) = 1; b(0) = 2; c = a + t", 3.5);
    EXPECT_EQ(valueAt(result, "a", 1), 2);
    EXPECT_EQ(valueAt(result, "b", 1), 1);
    EXPECT_EQ(valueAt(result, "c", 1.9), 3);
    EXPECT_EQ(lastOf(result, "a"), 2);
    EXPECT_EQ(extremesOf(result, "c").peak, 5);
    EXPECT_EQ(extremesOf(result, "c").peakTime, 3);
}

TEST(Recurrences, AreWrittenAsInABook) {
    for (const std::string text :
         {"F(t+2) = F(t+1) + F(t); F(0) = 1; F(1) = 1", "F(n+2) = F(n+1) + F(n); F(0) = 1; F(1) = F(0)",
          "F(t + 1) = F(t) + F(t - 1); F(0) = 1\n@history F, is 0",
          "F(t+3) = 2F(t+1) + F; F(0) = 1; F(1) = 1; F(2) = F(1) + 1",
          "G(t+1) = F + G; F(t+1) = G(t+1) - F; F(0) = 1; G(0) = 1",
          "x[i](t+1) = x[2] + if(i == 2, x[1], 0) for i = 1..2; x(0) = [1 1]; F = x[1]"})
        EXPECT_EQ(lastOf(solved(text, 40), "F"), 165'580'141) << text;
    EXPECT_EQ(lastOf(solved("x(t+1) = 2; x(0) = 0", 3), "x"), 2);
    EXPECT_EQ(typesetEquations(*builtInModel("fibonacci"), 8).at(0).plain(), "F(t+2) = s F(t+1) + b F(t)");
}

TEST(Recurrences, RefuseMistakesByCause) {
    using enum Fault;
    for (const auto& [text, fault] :
         std::vector<std::pair<std::string, Fault>>{{"x(t+1) = y; y' = x; x(0) = 1; y(0) = 1", MixedTime},
                                                    {"F(n) = F(n-1) + F(n-2); F(0) = 1", BackwardRecurrence},
                                                    {"F(t+2) = F(t+1) + F; F(0) = 1", MissingStart},
                                                    {"x(t+1) = x; x(0) = 1; x(1) = 2", NeedlessStart},
                                                    {"x' = x; x(0) = 1; x(1) = 2", NeedlessStart},
                                                    {"x(t+1) = y(t+2); y(t+1) = x; x(0) = 1; y(0) = 1", TooFarAhead},
                                                    {"x(t+1) = x(t+1); x(0) = 1", Circular},
                                                    {"F(t+2) = F; F(0) = 1; F(1) = 1; at 3: F = 0", LaterStepsFixed},
                                                    {"x(t+1) = x(t - 0.5); x(0) = 1", FractionalLag},
                                                    {"x(t+101) = x; x(0) = 1", AboveMaximum},
                                                    {"x(t+0.5) = x; x(0) = 1", NotAStatement},
                                                    {"x(n+1) = n*x; n = 2; x(0) = 1", Reserved}})
        EXPECT_EQ(faultIn(text), fault) << text;
    Scenario scenario = scenarioOf("logistic-map");
    scenario.method = Method::Euler;
    EXPECT_THAT(scenario.check().failure(), failsWith(Fault::MethodOfRecurrence, {}));
    EXPECT_THAT(solved("x(t+1) = x^2; x(0) = 2", 20)->solution.failure, failsWith(Fault::BlowUp, {"x", "9"}));
}

TEST(Recurrences, JudgeFixedPointsByTheUnitCircle) {
    using enum EquilibriumKind;
    const auto lastPoint = [](const std::string& text) { return orThrow(findEquilibria(*solved(text, 30))).back(); };
    for (const auto& [text, kind] : std::vector<std::pair<std::string, EquilibriumKind>>{
             {"x(t+1) = 2.5x(1 - x); x(0) = 0.1", StableNode},
             {"x(t+1) = 3.2x(1 - x); x(0) = 0.1", UnstableNode},
             {"x(t+1) = 3x(1 - x); x(0) = 0.1", Degenerate},
             {"x(t+1) = 1 - 1.4x^2 + y; y(t+1) = 0.3x; x(0) = 0; y(0) = 0", Saddle},
             {"x(t+1) = 1.9x(1 - x(t - 1)); x(0) = 0.1", StableFocus},
             {"x(t+2) = 2.1x(t+1)*(1 - x); x(0) = 0.1; x(1) = 0.1", UnstableFocus}})
        EXPECT_EQ(lastPoint(text).kind, kind) << text;
    EXPECT_THAT(lastPoint("x(t+1) = 2.5x(1 - x); x(0) = 0.1").eigenvalues.at(0).real(), closeTo(-0.5));
    EXPECT_THAT(std::norm(lastPoint("x(t+1) = 1.9x(1 - x(t - 1)); x(0) = 0.1").eigenvalues.at(0)), closeTo(0.9));
}

TEST(Recurrences, FindOnlyCyclesThatAttract) {
    const auto periodOf = [](const std::string& source, const Settings& settings = {}) {
        const std::optional<Cycle> cycle = orThrow(findCycle(*solved(source, 10, settings)));
        return cycle ? cycle->period : 0;
    };
    for (const auto& [r, period] : {std::pair{2.8, 0}, {3.0, 0}, {3.2, 2}, {3.55, 8}, {3.9, 0}})
        EXPECT_EQ(periodOf("logistic-map", {{"r", r}}), period) << r;
    EXPECT_EQ(periodOf("x(t+1) = -x; x(0) = 1"), 0);
}

TEST(Recurrences, AreAnEpidemicLikeEulersMethod) {
    const ResultPtr steps = solved("sir-discrete", 300);
    const ResultPtr euler = solved("sir", 300, {}, Method::Euler, 1);
    EXPECT_THAT(valueAt(steps, "I", 25), closeTo(valueAt(euler, "I", 25), 1e-12));
    EXPECT_THAT(steps->epidemic.value().basicNumber, closeTo(2.5));
    EXPECT_THAT(steps->epidemic.value().finalSize.value(), closeTo(lastOf(euler, "R") / 2000, 1e-9));
}

TEST(Recurrences, TakeInterventionsAndEvents) {
    Scenario scenario = scenarioOf("x(t+1) = r*x; y(t+1) = y; r = 2; x(0) = 1; y(0) = 0\nwhen x >= 9: r = 1");
    scenario.periods = {{"r", 1.5, 1, 2}};
    scenario.transfers = {{"x", "y", 0.25, 1.5}};
    const ResultPtr result = orThrow(run(scenario));
    EXPECT_EQ(valueAt(result, "x", 2), 4.5);
    EXPECT_EQ(lastOf(result, "y"), 1.5);
    EXPECT_EQ(lastOf(result, "x"), 9);
    EXPECT_EQ(lastOf(solved("x(t+1) = x; x(0) = 0; every 0.25: x = x + 1", 3), "x"), 12);
}

TEST(Recurrences, AreSweptFittedAndTabulated) {
    const Scenario scenario = scenarioOf("fibonacci");
    const SweepGrid grid = orThrow(sweep({scenario, {{"F(1)", 1, 2, 2}}, {{Measure::Kind::Last, "F"}}}));
    EXPECT_THAT(grid.values[0], testing::ElementsAre(233, 377));

    const Spreadsheet sheet = spreadsheetOf(*orThrow(run(scenario)), {});
    ASSERT_EQ(sheet.columns.size(), 3);
    EXPECT_EQ(sheet.columns[1].values.size(), 13);

    const ResultPtr truth = solved("sir-discrete", 40, {{"beta", 0.7}});
    Observation seen;
    seen.series = "I";
    for (int day = 0; day <= 40; ++day) {
        seen.times.push_back(day);
        seen.values.push_back(valueAt(truth, "I", day));
    }
    FitRequest request;
    request.scenario = scenarioOf("sir-discrete");
    request.observations = {seen};
    request.free = {"beta"};
    EXPECT_THAT(orThrow(fit(request)).values.at("beta"), closeTo(0.7, 1e-5));
}

TEST(OrbitDiagrams, FindThePeriodOfTheClock) {
    for (const auto& [text, period] :
         std::vector<std::pair<std::string, double>>{{"x' = cos(2πt/365) - x", 365},
                                                     {"x' = x*sin(3t) + cos(2t)", 2 * pi},
                                                     {"x' = steps(mod(t, 7), 0: 1, 5: 0) - x", 7},
                                                     {"x' = -x; every 2.5: x = x + 1", 2.5},
                                                     {"x' = sin(πt) - x; every 3: x = 0", 6},
                                                     {"x' = t*sin(t) - x", 0},
                                                     {"x' = sin(t) + sin(sqrt(2)*t)", 0},
                                                     {"x' = sin(x)", 0}}) {
        const ModelPtr model = orThrow(buildModel(text + "; x(0) = 1"));
        EXPECT_THAT(forcingPeriodOf(*model, inputsOf(*model, {})).value_or(0), closeTo(period, 1e-12)) << text;
    }
}

TEST(OrbitDiagrams, SampleOnceInEachPeriodAfterItsPulse) {
    const Scenario scenario = scenarioOf("x' = -x; every T: x = x + 1; T = 1; x(0) = 0");
    ASSERT_TRUE(hasOrbitDiagram(scenario));
    const std::vector<OrbitColumn> columns = orThrow(orbitColumns(scenario, "T", std::array{0.7, 2.0, -1.0}));
    for (const OrbitColumn& column : std::span(columns).first(2))
        EXPECT_THAT(column.samples.at(0), testing::Each(closeTo(1 / (1 - std::exp(-column.value)), 1e-3)));
    EXPECT_TRUE(columns[2].samples.empty());
    EXPECT_FALSE(hasOrbitDiagram(scenarioOf("sir")));
}

} // namespace
} // namespace epi
