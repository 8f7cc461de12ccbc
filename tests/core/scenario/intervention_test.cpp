#include "engine/analysis/time_above.h"
#include "engine/report/report.h"
#include "tests/core/support.h"

namespace epi {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Scenario whatIf(const std::string& source, double until, std::vector<Period> periods,
                std::vector<Transfer> transfers = {}, const Settings& settings = {}) {
    Scenario scenario = scenarioOf(source, settings);
    scenario.until = until;
    scenario.periods = std::move(periods);
    scenario.transfers = std::move(transfers);
    return scenario;
}

ResultPtr checkedRun(const Scenario& scenario) {
    orThrow(scenario.check());
    ResultPtr result = orThrow(run(scenario));
    EXPECT_EQ(result->solution.failure, std::nullopt);
    return result;
}

/// The final size of sir as it opens, given the people who are susceptible, infected and were once infected.
double finalSizeFrom(double susceptible, double infected, double recovered) {
    return finalSizeOf(2.5, susceptible / 2000, infected / 2000) + recovered / 2000;
}

TEST(Periods, AgreeWithTheReference) {
    const Settings settings{{"N", 1}, {"beta", 0.3}, {"gamma", 0.1}, {"I(0)", 0.001}};
    const ResultPtr day = checkedRun(whatIf("sir", 40, {{"beta", 0, 30, 31}}, {}, settings));
    EXPECT_THAT(valueAt(day, "I", 30), closeTo(0.205656978515));
    EXPECT_THAT(lastOf(day, "S"), closeTo(0.334008583248));
    EXPECT_THAT(lastOf(day, "I"), closeTo(0.281224538459));
    for (const char* name : {"beta", "R0", "beta0"}) {
        const ResultPtr outlasting = checkedRun(whatIf("sir", 60, {{name, 0.5, 30, 100}}, {}, settings));
        EXPECT_THAT(valueAt(outlasting, "S", 45), closeTo(0.43088771908));
        EXPECT_THAT(lastOf(outlasting, "I"), closeTo(0.0782359350304));
        EXPECT_THAT(lastOf(outlasting, "R"), closeTo(0.58724164188));
        EXPECT_THAT(valueAt(outlasting, "Rt", 45), closeTo(1.5 * 0.43088771908));
        EXPECT_THAT(outlasting->constants[outlasting->model().find("R0")], closeTo(3));
    }
}

TEST(Periods, ChangeNothingWithTheFactorOne) {
    const Scenario idle = whatIf("sir", 80, {{"beta", 1, 10, 30}}, {{"S", "R", 0, 20}});
    EXPECT_FALSE(idle.intervened());
    EXPECT_EQ(orThrow(idle.solvedModel()), idle.model);
    const ResultPtr plain = solved("sir", 80);
    EXPECT_EQ(checkedRun(idle)->trajectory().stateAt(80), plain->trajectory().stateAt(80));
    EXPECT_EQ(reportOn(*orThrow(run(idle)), {}), reportOn(*plain, {}));
}

TEST(Periods, OverlapAndMayBeVeryShort) {
    const ResultPtr result =
        checkedRun(whatIf("x' = a; a = 1; x(0) = 0", 10,
                          {{"a", 2, 1, 4}, {"a", 3, 3, 5}, {"a", 1e9, 6, 6 + 0x1p-30}, {"a", 0, 9, infinity}}));
    EXPECT_THAT(lastOf(result, "x"), closeTo(1 + 4 + 6 + 3 + 4 + 1e9 * 0x1p-30));
}

TEST(Periods, ScaleOnlyTheNamedValue) {
    const std::string text = "x' = b; y' = c; z' = a + z(0); a = 1; b = a; c = a; x(0) = 0; y(0) = 0; z(0) = a";
    const ResultPtr alias = checkedRun(whatIf(text, 1, {{"b", 3, 0, 1}}));
    EXPECT_THAT(alias->trajectory().stateAt(1), ElementsAre(closeTo(3), closeTo(1), closeTo(3)));
    const ResultPtr both = checkedRun(whatIf(text, 1, {{"b", 3, 0, 1}, {"a", 2, 0, 1}}));
    EXPECT_THAT(both->trajectory().stateAt(1), ElementsAre(closeTo(6), closeTo(2), closeTo(4)));
    // Half the infectious period is twice γ.
    EXPECT_EQ(lastOf(checkedRun(whatIf("sir", 80, {{"period", 0.5, 5, 30}})), "R"),
              lastOf(checkedRun(whatIf("sir", 80, {{"gamma", 2, 5, 30}})), "R"));
}

TEST(Periods, WorkOnEveryBuiltInModelAndOnNewSliders) {
    for (const ModelPtr& model : builtInModels()) {
        Scenario scenario = Scenario::of(model);
        scenario.until /= 8;
        scenario.periods = {{scalableParameters(*model).at(0), 0.9, 0, scenario.until / 2}};
        EXPECT_FALSE(reportOn(*checkedRun(scenario), {}).sentence.empty()) << model->id;
    }
    Scenario typed = Scenario::of(orThrow(buildModel("x' = k; x(0) = 0", UnknownNames::BecomeSliders)));
    typed.periods = {{"k", 2, 0, 5}};
    EXPECT_THAT(lastOf(checkedRun(typed), "x"), closeTo(25));
}

TEST(Periods, WithdrawClosedForms) {
    const std::string text = "x' = r*x*season; r = 1; x(0) = 1; season = cos(t); exact = exp(r*sin(t))";
    const ModelPtr model = orThrow(whatIf(text, 2, {{"r", 0.5, 1, 2}}).solvedModel());
    EXPECT_TRUE(model->quantities[model->find("exact")].look.hidden);
    EXPECT_FALSE(model->quantities[model->find("season")].look.hidden);
}

TEST(Interventions, AreListedAndWorded) {
    const ModelPtr sir = builtInModel("sir");
    EXPECT_THAT(scalableParameters(*sir), ElementsAre("beta", "R0", "beta0", "gamma", "period"));
    EXPECT_EQ(scalableParameters(*builtInModel("sir-age")).at(0), "q");
    EXPECT_THAT(scalableParameters(*builtInModel("logistic-delay")), testing::UnorderedElementsAre("r", "K"));
    EXPECT_EQ(describe(*sir, Period{"beta", 0.7, 30, 60}), "β 30 % lower, days 30–60");
    EXPECT_EQ(describe(*builtInModel("sir-scaled"), Period{"R0", 1.5, 3, 6}), "R₀ 50 % higher, t = 3–6");
    EXPECT_EQ(describe(*sir, Transfer{"S", "R", 0.4, 20}), "40 % of S → R, day 20");
}

TEST(Interventions, AreRefusedByNameAndValue) {
    const auto refusal = [](std::vector<Period> periods, std::vector<Transfer> transfers = {},
                            const std::string& source = "sir") {
        return attempt([&] { orThrow(whatIf(source, 80, periods, transfers).check()); });
    };
    EXPECT_THAT(refusal({{"beta", 0.5, 30, 20}}), failsWith(Fault::PeriodBackwards, {"beta", "30", "20"}));
    EXPECT_THAT(refusal({{"beta", -1, 3, 20}}), failsWith(Fault::BadFactor, {"beta", "-1"}));
    EXPECT_THAT(refusal({{"beta", 1, -3, 20}}), failsWith(Fault::BadMoment, {"beta", "-3"}));
    EXPECT_THAT(refusal({{"N", 2, 3, 20}}), failsWith(Fault::NotScalable, {"N", "beta, R0, beta0, gamma, period"}));
    EXPECT_THAT(refusal({{"tau", 2, 3, 20}}, {}, "logistic-delay"), failsWith(Fault::ScaledDelay, {"tau"}));
    EXPECT_THAT(refusal({{"period", 0, 3, 20}}), failsWith(Fault::Consequence, {"period × 0", "period", "0", "0"}));
    EXPECT_THAT(refusal({{"p", 2, 0, 5}, {"p", 2, 4, 9}}, {}, "x' = p; p = 0.4; x(0) = 0\n@slider p, max 1"),
                failsWith(Fault::Consequence, {"p × 2, p × 2", "p", "1.6", "1"}));
    EXPECT_THAT(refusal({}, {{"S", "R", 1.2, 5}}), failsWith(Fault::BadShare, {"S", "120 %"}));
    EXPECT_THAT(refusal({}, {{"S", "Rt", 0.2, 5}}), failsWith(Fault::UnknownClass, {"Rt", "S, I, R"}));
    EXPECT_THAT(refusal({}, {{"S", "S", 0.2, 5}}), failsWith(Fault::SameClass, {"S"}));
    EXPECT_THAT(refusal({}, std::vector<Transfer>(101, {"S", "R", 0.2, 5})),
                failsWith(Fault::TooManyInterventions, {"101", "100"}));
}

TEST(Interventions, AreDroppedWhereAnEditedModelHasNoPlaceForThem) {
    const Scenario edited =
        whatIf("seir", 80, {{"sigma", 2, 1, 2}, {"beta", 2, 1, 2}}, {{"E", "R", 1, 1}, {"S", "R", 1, 1}})
            .withModel(builtInModel("sir"));
    EXPECT_THAT(edited.periods, ElementsAre(Period{"beta", 2, 1, 2}));
    EXPECT_THAT(edited.transfers, ElementsAre(Transfer{"S", "R", 1, 1}));
}

TEST(Transfers, JumpInTheirOrder) {
    const ResultPtr result =
        checkedRun(whatIf("A -> : A; B -> : 0*B; C -> : 0*C; A(0) = 8; B(0) = 0; C(0) = 0", 2, {},
                          {{"A", "B", 1, 5}, {"A", "B", 0.5, 1}, {"B", "C", 1, 1}, {"A", "B", 0.5, 0}}));
    EXPECT_FALSE(result->model().dynamics.timeSwitches.outputs.empty());
    EXPECT_EQ(valueAt(result, "A", 0), 4);
    EXPECT_THAT(result->trajectory().stateAt(2),
                ElementsAre(closeTo(2 * std::exp(-2)), 0, closeTo(4 + 2 * std::exp(-1))));
}

TEST(Transfers, SplitAFixedStep) {
    Scenario scenario =
        whatIf("x' = -x/2; y' = 0; x(0) = 1; y(0) = 0", 2, {}, {{"x", "y", 0.5, 0.5}, {"x", "y", 0.5, 1}});
    scenario.method = Method::Euler;
    scenario.step = 1;
    const ResultPtr euler = checkedRun(scenario);
    EXPECT_THAT(std::vector(euler->trajectory().times().begin(), euler->trajectory().times().end()),
                ElementsAre(0, 0.5, 1, 2));
    EXPECT_EQ(lastOf(euler, "x"), 0.75 * 0.5 * 0.75 * 0.5 * 0.5);
    scenario.method = Method::RungeKutta;
    scenario.step = 0.03;
    EXPECT_THAT(lastOf(checkedRun(scenario), "x"), closeTo(std::exp(-1) / 4));
}

TEST(Transfers, ComeBackThroughADelayAndEndSliding) {
    const ResultPtr delayed = checkedRun(
        whatIf("a' = 0; x' = 0; y' = x(t - 0.7); a(0) = 2; x(0) = 0; y(0) = 0", 3, {}, {{"a", "x", 0.5, 1.1}}));
    EXPECT_THAT(lastOf(delayed, "y"), closeTo(1.2, 1e-12));
    const ResultPtr sliding =
        checkedRun(whatIf("x' = if(x < 1, 1, -1); y' = 0; x(0) = 0; y(0) = 0", 4, {}, {{"x", "y", 1, 2}}));
    EXPECT_THAT(valueAt(sliding, "x", 2.5), closeTo(0.5));
    EXPECT_THAT(lastOf(sliding, "x"), closeTo(1));
}

TEST(InterventionFigures, FindPeaksAtJumps) {
    const double before = valueAt(solved("sir", 80), "I", 17);
    const ResultPtr cut = checkedRun(whatIf("sir", 80, {}, {{"I", "R", 0.5, 17}}));
    EXPECT_THAT(extremesOf(cut, "I").peak, closeTo(before));
    EXPECT_THAT(extremesOf(cut, "I").peakTime, closeTo(17, 1e-12));
    const ResultPtr raised = checkedRun(whatIf("sir", 80, {}, {{"S", "I", 1, 17}}));
    EXPECT_THAT(extremesOf(raised, "I").peak, closeTo(2000 - valueAt(raised, "R", 17)));
    EXPECT_THAT(extremesOf(raised, "I").peakTime, closeTo(17, 1e-12));
    EXPECT_THAT(raised->epidemic->finalSize, testing::Optional(closeTo(1)));
}

TEST(InterventionFigures, SeeASecondWaveBeyondThePlot) {
    const Scenario scenario = whatIf("sir", 60, {{"beta", 0.1, 8, 120}});
    const ResultPtr result = checkedRun(scenario);
    const std::vector<double> lifted = checkedRun(whatIf("sir", 120, scenario.periods))->trajectory().stateAt(120);
    EXPECT_THAT(result->epidemic->finalSize,
                testing::Optional(closeTo(finalSizeFrom(lifted[0], lifted[1], lifted[2]))));
    const Report report = reportOn(*result, {});
    EXPECT_THAT(report.sentence, HasSubstr("2 waves. The last peaks after"));
    EXPECT_EQ(report.headlines.at(1).note, "a higher wave comes later");
}

TEST(InterventionFigures, CountPeopleMovedIntoAnInfectedClass) {
    const ResultPtr seeded = checkedRun(whatIf("sir", 80, {}, {{"S", "I", 0.01, 500}}, {{"I(0)", 0}}));
    EXPECT_THAT(seeded->epidemic->finalSize, testing::Optional(closeTo(finalSizeFrom(1980, 20, 0))));
    EXPECT_THAT(reportOn(*seeded, {}).sentence, HasSubstr("one wave. It peaks after"));
    // Those who lose their immunity may be infected twice, so infections are no share of the people.
    const ResultPtr waned = checkedRun(whatIf("sir", 200, {}, {{"R", "S", 1, 80}}));
    EXPECT_EQ(waned->epidemic->finalSize, std::nullopt);
    EXPECT_THAT(reportOn(*waned, {}).sentence, HasSubstr("2 waves"));
}

TEST(InterventionFigures, TellTheStartFromTheDiseaseItself) {
    const ResultPtr result = checkedRun(whatIf("sir", 80, {{"beta", 0.5, 0, infinity}}, {{"S", "R", 0.4, 0}}));
    const EpidemicFigures& figures = result->epidemic.value();
    EXPECT_THAT(figures.basicNumber, closeTo(2.5));
    EXPECT_THAT(figures.herdImmunity(), closeTo(0.6));
    EXPECT_THAT(figures.numberAtStart, closeTo(1.25 * 0.6 * 0.995));
    EXPECT_THAT(figures.immuneAtStart, closeTo(796));
    EXPECT_THAT(figures.finalSize, testing::Optional(closeTo(finalSizeOf(1.25, 0.597, 0.005))));
    EXPECT_THAT(reportOn(*result, {}).sentence, HasSubstr("no wave"));
}

TEST(TimeAbove, IsExactForCrossingsCrestsAndJumps) {
    const auto above = [](const ResultPtr& result, const std::string& name, double level) {
        SeriesReader reader = result->reader();
        return timeAbove(reader, seriesOf(result, name), level);
    };
    const ResultPtr wave = solved("x' = v; v' = -x; x(0) = 0; v(0) = 1; twice = 2*x", 4 * pi);
    EXPECT_THAT(above(wave, "x", 0.5), closeTo(4 * pi / 3));
    EXPECT_THAT(above(wave, "twice", 1), closeTo(4 * pi / 3));
    EXPECT_THAT(above(wave, "x", 0.99999), closeTo(4 * std::acos(0.99999), 1e-4));
    EXPECT_THAT(above(wave, "twice", 2 * 0.99999), closeTo(4 * std::acos(0.99999), 1e-4));
    EXPECT_THAT(above(wave, "twice", -2 * 0.99999), closeTo(4 * pi - 4 * std::acos(0.99999)));
    EXPECT_EQ(above(wave, "x", 2), 0);
    const ResultPtr jumps = checkedRun(whatIf("x' = a; y' = 0; a = 1; x(0) = 0; y(0) = 0; rate = a + 0*x", 5,
                                              {{"a", 2, 4, 4.001}}, {{"x", "y", 1, 3}}));
    EXPECT_THAT(above(jumps, "x", 1), closeTo(3));
    EXPECT_THAT(above(jumps, "rate", 1), closeTo(0.001));
    EXPECT_EQ(above(jumps, "y", 3.5), 0);
}

} // namespace
} // namespace epi
