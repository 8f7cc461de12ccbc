#include "engine/fit/fit.h"

#include "engine/base/language.h"
#include "tests/core/support.h"

#include <random>

namespace epi {
namespace {

using testing::ElementsAre;
using testing::IsNan;

constexpr const char* straightLine = "x' = b\nb = 1\nx(0) = 1";

Observation sampledFrom(Scenario scenario, const std::string& series, int rows, double spacing) {
    scenario.until = (rows - 1) * spacing;
    const ResultPtr result = orThrow(run(scenario));
    Observation observation{series, false, {}, {}};
    for (int row = 0; row < rows; ++row) {
        observation.times.push_back(row * spacing);
        observation.values.push_back(valueAt(result, series, row * spacing));
    }
    return observation;
}

/// Nearly normal, and the same with every standard library.
Observation withNoise(Observation observation, double deviation, int seed) {
    std::mt19937 engine(seed);
    for (double& value : observation.values)
        for (int term = 0; term < 12; ++term)
            value += deviation * (static_cast<double>(engine()) / 0x1p32 - 0.5);
    return observation;
}

Estimate estimateNamed(const Fit& found, const std::string& name) {
    return found.estimates.at(std::ranges::find(found.estimates, name, &Estimate::name) - found.estimates.begin());
}

TEST(Residuals, LeaveOutWhatCannotBeCompared) {
    const ResultPtr result = solved(straightLine, 3);
    const Observation data{"x", false, {0, 1, 2, 3, 4}, {0, notANumber, 5, 4, 9}};
    const Residuals plain = residualsOf(*result, {data}, false);
    EXPECT_THAT(plain.rss, closeTo(5));
    EXPECT_THAT(plain.relative, closeTo(std::sqrt(5.0 / 3) / 9));
    EXPECT_EQ(plain.count, 3);
    EXPECT_EQ(plain.leftOut, 1);
    EXPECT_THAT(plain.residuals[0][1], IsNan());
    const Residuals logarithmic = residualsOf(*result, {data}, true);
    EXPECT_THAT(logarithmic.relative, closeTo(std::log(5.0 / 3) / std::sqrt(2)));
    EXPECT_EQ(logarithmic.leftOut, 2);
    EXPECT_EQ(residualsOf(*result, {{"gone", false, {0}, {1}}}, false).leftOut, 1);
}

TEST(Residuals, CompareAFirstIncreaseOnlyWithinTheSolution) {
    const ResultPtr result = solved("x' = 2*t\nx(0) = 0", 5);
    EXPECT_THAT(residualsOf(*result, {{"x", true, {0, 1, 3}, {7, 1, 8}}}, false).fitted[0],
                ElementsAre(IsNan(), closeTo(1), closeTo(8)));
    EXPECT_THAT(residualsOf(*result, {{"x", true, {3, 5}, {8, 16}}}, false).fitted[0],
                ElementsAre(closeTo(8), closeTo(16)));
}

TEST(Fit, AgreesWithLinearRegression) {
    // y = 10 − 2t plus residuals that are orthogonal to 1 and t: rss 10, Σ(t − 2)² = 10, t(3) = 3.182446.
    const Fit found =
        orThrow(fit({scenarioOf(straightLine), {{"x", false, {0, 1, 2, 3, 4}, {11, 6, 6, 6, 1}}}, {"b", "x(0)"}}));
    const double slopeError = 3.182446 * std::sqrt(10.0 / 3 / 10);
    const double startError = 3.182446 * std::sqrt(10.0 / 3 * (0.2 + 0.4));
    EXPECT_THAT(found.residuals.rss, closeTo(10));
    EXPECT_EQ(found.until, 4);
    ASSERT_EQ(found.estimates.size(), 2);
    EXPECT_THAT(found.estimates[0].value, closeTo(-2, 1e-4));
    EXPECT_NEAR(found.estimates[0].low, -2 - slopeError, 1e-3);
    EXPECT_NEAR(found.estimates[0].high, -2 + slopeError, 1e-3);
    EXPECT_NEAR(found.estimates[1].low, 10 - startError, 1e-3);
    EXPECT_NEAR(found.estimates[1].high, 10 + startError, 1e-3);
}

TEST(Fit, IntervalsCoverTheTruthNineteenTimesInTwenty) {
    const Scenario scenario = scenarioOf("x' = -k*x\nk = 0.05\nx(0) = 10");
    const Observation exact = sampledFrom(scenario, "x", 10, 1);
    int covered = 0;
    for (int seed = 0; seed < 100; ++seed) {
        const Estimate rate = orThrow(fit({scenario, {withNoise(exact, 0.5, seed)}, {"k"}})).estimates[0];
        covered += rate.low < 0.05 && rate.high > 0.05 ? 1 : 0;
    }
    EXPECT_THAT(covered, testing::AllOf(testing::Ge(90), testing::Le(99)));
}

TEST(Fit, ADerivedIntervalIsThatOfTheSameValueWhenFree) {
    const Observation data = withNoise(sampledFrom(scenarioOf("sir", {{"R0", 4}}), "I", 20, 2), 25, 1);
    const Fit byRates = orThrow(fit({scenarioOf("sir"), {data}, {"β", "gamma"}}));
    const Estimate derived = estimateNamed(byRates, "R0");
    const Estimate direct = estimateNamed(orThrow(fit({scenarioOf("sir"), {data}, {"R0", "gamma"}})), "R0");
    EXPECT_TRUE(derived.derived && derived.determined && !direct.derived);
    EXPECT_THAT(derived.low, closeTo(direct.low, 1e-3));
    EXPECT_THAT(derived.high, closeTo(direct.high, 1e-3));
    EXPECT_THAT(estimateNamed(byRates, "rho").low, closeTo(2000 / direct.high, 1e-3));
}

TEST(Fit, ReachesANationFromAClassOfTwoThousand) {
    const Scenario nation = scenarioOf("sir", {{"N", 4e6}, {"R0", 3}, {"gamma", 0.1}, {"I(0)", 5e4}});
    const Fit found =
        orThrow(fit({scenarioOf("sir"), {sampledFrom(nation, "R", 10, 7)}, {"N", "gamma", "beta", "I(0)"}}));
    EXPECT_THAT(found.values.at("N"), closeTo(4e6, 1e-3));
    // Even exact cumulative counts are matched within 1 % by very different epidemics.
    const Estimate r0 = estimateNamed(found, "R0");
    EXPECT_THAT(r0.value, closeTo(3, 1e-3));
    EXPECT_FALSE(r0.determined);
    EXPECT_TRUE(std::ranges::is_sorted(r0.profile, {}, &Point::x));
    EXPECT_LT(r0.closeLow, 1.5);
    EXPECT_GT(r0.closeHigh, 6);
    const ScopedLanguage english(Language::English);
    EXPECT_THAT(describe(*nation.model, r0, found), testing::StartsWith("The data do not determine ℛ₀: every value"));
}

TEST(Fit, OnlyAProductIsNotDetermined) {
    const Scenario scenario = scenarioOf("x' = -a*b*x\na = 1\nb = 0.2\nx(0) = 10");
    const Fit found = orThrow(fit({scenario, {withNoise(sampledFrom(scenario, "x", 10, 1), 0.1, 1)}, {"a", "b"}}));
    EXPECT_FALSE(found.estimates[0].determined || found.estimates[1].determined);
    EXPECT_THAT(found.estimates[0].high, IsNan());
}

TEST(Fit, NamesARivalMinimum) {
    const Scenario scenario = scenarioOf("x' = (a - 1)*(a - 2)\na = 0.8\nx(0) = 0");
    const Estimate found = orThrow(fit({scenario, {{"x", false, {1, 2, 3}, {0.24, 0.48, 0.72}}}, {"a"}})).estimates[0];
    EXPECT_FALSE(found.determined);
    EXPECT_THAT(found.value, closeTo(0.8));
    EXPECT_THAT(found.rival, closeTo(2.2, 1e-4));
}

TEST(Fit, StopsAtTheValidRange) {
    const Scenario scenario = scenarioOf(std::string(straightLine) + "\n@slider b, range 0..2, min 0");
    const Estimate slope =
        orThrow(fit({scenario, {{"x", false, {1, 2, 3, 4}, {1.1, 0.8, 1.1, 0.9}}}, {"b"}})).estimates[0];
    EXPECT_EQ(slope.value, 0);
    EXPECT_EQ(slope.low, 0);
    EXPECT_TRUE(slope.determined);
}

TEST(Fit, KeepsHeldSettingsAndInterventions) {
    Scenario truth = scenarioOf("sir", {{"R0", 3}, {"gamma", 0.4}});
    Scenario start = scenarioOf("sir", {{"R0", 3}});
    truth.periods = start.periods = {{.parameter = "beta", .factor = 0.5, .from = 5, .to = 12}};
    const Fit found =
        orThrow(fit({start, {sampledFrom(truth, "R", 15, 2)}, {"gamma"}, true, {{"R0", 3}, {"gamma", 1}}}));
    EXPECT_THAT(found.values.at("gamma"), closeTo(0.4));
    EXPECT_THAT(constantOf(*start.model, found.values, "R0"), closeTo(3));
    EXPECT_EQ(found.residuals.leftOut, 1);
}

TEST(Fit, FindsADelayAlikeOnAnyNumberOfThreads) {
    const Observation data = sampledFrom(scenarioOf("logistic-delay", {{"r", 0.9}, {"tau", 2}}), "N", 13, 1);
    FitRequest request{scenarioOf("logistic-delay", {{"r", 0.9}}), {data}, {"tau"}, false, {}, 1};
    const Fit alone = orThrow(fit(request));
    request.threads = 3;
    const Fit together = orThrow(fit(request));
    EXPECT_THAT(alone.values.at("tau"), closeTo(2, 1e-4));
    EXPECT_EQ(alone.values, together.values);
    EXPECT_EQ(alone.estimates[0].profile, together.estimates[0].profile);
}

TEST(Fit, ReportsRisingProgressAndCanBeCancelled) {
    const FitRequest request{scenarioOf(straightLine), {{"x", false, {0, 1, 2}, {1, 3, 4}}}, {"b"}};
    std::vector<double> shares;
    orThrow(fit(request, {{}, [&](double share) { shares.push_back(share); }}));
    EXPECT_TRUE(std::ranges::is_sorted(shares));
    StopSource source;
    EXPECT_THAT(attempt([&] { orThrow(fit(request, {source.token(), [&](double) { source.requestStop(); }})); }),
                failsWith(Fault::Cancelled, {}));
}

TEST(Fit, RefusesByCause) {
    const Observation data = sampledFrom(scenarioOf("sir"), "I", 8, 5);
    const auto refusal = [](const Observation& observation, const std::vector<std::string>& free) {
        return attempt([&] { orThrow(checkFit({scenarioOf("sir"), {observation}, free})); });
    };
    EXPECT_THAT(refusal(data, {}), failsWith(Fault::NothingToFit, {}));
    EXPECT_EQ(refusal(data, {"kappa"}).value().kind, Fault::UnknownSetting);
    EXPECT_EQ(refusal({"X", false, {0}, {1}}, {"beta"}).value().kind, Fault::UnknownSeries);
    EXPECT_THAT(refusal(data, {"beta", "β"}), failsWith(Fault::RepeatedFree, {"β"}));
    EXPECT_THAT(refusal(data, {"lambda"}), failsWith(Fault::NoEffectOnFit, {"lambda"}));
    EXPECT_THAT(refusal(data, {"period", "gamma"}), failsWith(Fault::TiedFree, {"period"}));
    EXPECT_THAT(refusal({"I", false, {0, 1}, {1, notANumber}}, {"beta"}), failsWith(Fault::TooFewPoints, {"1", "1"}));
    EXPECT_THAT(refusal({"I", false, {2, 1}, {1, 1}}, {"beta"}), failsWith(Fault::BadDataTime, {"2", "1"}));
    EXPECT_THAT(refusal({"I", false, {1, 2}, {0, 0}}, {"beta"}), failsWith(Fault::AllZeroData, {}));
}

TEST(Fit, OffersNames) {
    EXPECT_THAT(usualFreeNames(*builtInModel("sir")), ElementsAre("beta", "gamma"));
    EXPECT_THAT(fittableNames(*builtInModel("sir")), testing::IsSupersetOf({"R0", "N", "I(0)", "S(0)"}));
}

} // namespace
} // namespace epi
