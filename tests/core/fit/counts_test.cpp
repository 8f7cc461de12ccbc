#include "core/data/data_selection.h"
#include "engine/fit/cautions.h"
#include "tests/core/support.h"

#include <numeric>

namespace epi {
namespace {

using testing::ElementsAre;
using testing::Field;
using testing::HasSubstr;
using testing::IsEmpty;

/// Boys in bed in a boarding school of 763 (British Medical Journal, 4 March 1978).
FitRequest boardingSchool(CountNoise counts, double population = 763) {
    const std::vector<double> inBed{3, 8, 26, 76, 225, 298, 258, 233, 189, 128, 68, 29, 14, 4};
    std::vector<double> days(inBed.size());
    std::iota(days.begin(), days.end(), 0.0);
    return {.scenario = scenarioOf("sir", {{"N", population}, {"I(0)", 3}}),
            .observations = {{"I", false, days, inBed}},
            .free = {"beta", "gamma"},
            .counts = counts};
}

// The expected values are those of SciPy's optimiser and distributions.
TEST(Counts, APoissonFitAgreesWithAnIndependentOne) {
    const Fit found = orThrow(fit(boardingSchool(CountNoise::Poisson)));
    EXPECT_THAT(found.estimates[0].value, closeTo(0.0022548445, 1e-4));
    EXPECT_THAT(found.estimates[1].low, closeTo(0.4552567, 1e-3));
    EXPECT_THAT(found.estimates[1].high, closeTo(0.4981457, 1e-3));
    EXPECT_THAT(found.logLikelihood, closeTo(-73.82628948));
    EXPECT_THAT(found.aic, closeTo(2 * 73.82628948 + 4));
    EXPECT_THAT(found.notes, ElementsAre(Field(&Failure::kind, Fault::Overdispersed)));
}

TEST(Counts, ANegativeBinomialFitAgreesWithAnIndependentOne) {
    const Fit found = orThrow(fit(boardingSchool(CountNoise::NegativeBinomial)));
    EXPECT_THAT(found.estimates[0].value, closeTo(0.002298902, 1e-4));
    EXPECT_THAT(found.estimates[1].low, closeTo(0.4657040, 1e-3));
    EXPECT_THAT(found.estimates[1].high, closeTo(0.6210551, 1e-3));
    EXPECT_THAT(found.dispersion, closeTo(13.103042, 1e-3));
    EXPECT_THAT(found.aic, closeTo(2 * 60.43662583 + 6));
    EXPECT_THAT(found.notes, IsEmpty());
    EXPECT_THAT(
        describeBasis(*builtInModel("sir"), found),
        ElementsAre(HasSubstr("Held fixed: N = 763, I(0) = 3."), HasSubstr("28 % (k = 13.1)"), HasSubstr("ρ is")));
}

TEST(Counts, LeastSquaresSaysThatItsIntervalsAreTooNarrow) {
    FitRequest request = boardingSchool(CountNoise::None);
    EXPECT_THAT(orThrow(fit(request)).notes, ElementsAre(Failure{Fault::PlainOnCounts}));
    Observation& seen = request.observations[0];
    std::partial_sum(seen.values.begin(), seen.values.end(), seen.values.begin());
    seen.series = "R";
    EXPECT_THAT(orThrow(fit(request)).notes, ElementsAre(Failure{Fault::FitOfRunningTotal, {"R"}}));
}

TEST(Counts, MustBeWholeAndPossible) {
    FitRequest request = boardingSchool(CountNoise::Poisson);
    request.observations[0].values[2] = 26.5;
    EXPECT_THAT(fit(request).failure(), failsWith(Fault::NotCounts, {"I", "26.5"}));
    const FitRequest impossible{.scenario = scenarioOf("x' = -k*x; y = if(t > 2.5, 0, x); k = 1; x(0) = 9"),
                                .observations = {{"y", false, {0, 1, 2, 3}, {9, 4, 1, 2}}},
                                .free = {"k"},
                                .counts = CountNoise::Poisson};
    EXPECT_THAT(fit(impossible).failure(), failsWith(Fault::ImpossibleCount, {"y", "3", "2"}));
}

TEST(Counts, TooSmallAPopulationIsNamed) {
    const auto doubtsAt = [](double population) {
        const FitRequest request = boardingSchool(CountNoise::None, population);
        return doubtsAboutData(request.scenario, request.observations);
    };
    EXPECT_THAT(doubtsAt(100), ElementsAre(Failure{Fault::PopulationTooSmall, {"N", "100", "I", "298"}}));
    EXPECT_THAT(doubtsAt(763), IsEmpty());
    EXPECT_THAT(doubtsAboutData(scenarioOf("sir"), {{"incidence", false, {0, 1, 2}, {900, 900, 900}}}),
                ElementsAre(Failure{Fault::PopulationTooSmall, {"N", "2,000", "incidence", "2,700"}}));
}

TEST(Counts, AWholeCountryIsFound) {
    const ResultPtr truth = solved("sir", 120, {{"N", 1.4e9}, {"R0", 2.2}, {"gamma", 0.25}});
    Observation seen{"incidence", false, {}, {}};
    for (int day = 0; day <= 120; day += 2) {
        seen.times.push_back(day);
        seen.values.push_back(std::round(valueAt(truth, "incidence", day)));
    }
    for (const CountNoise counts : {CountNoise::None, CountNoise::Poisson, CountNoise::NegativeBinomial}) {
        const Fit found = orThrow(fit({.scenario = scenarioOf("sir", {{"N", 1.4e9}}),
                                       .observations = {seen},
                                       .free = {"beta", "gamma"},
                                       .counts = counts}));
        EXPECT_THAT(found.estimates.at(2).value, closeTo(2.2, 1e-3));
        EXPECT_TRUE(found.estimates[2].determined);
    }
}

TEST(Counts, ARowCoversTheUsualStepUnlessItIncludesTheGap) {
    const Scenario line = scenarioOf("x' = b; b = 1; x(0) = 0");
    const Table table{"t", false, {0, 1, 2, 5, 6, 7}, {{"n", {4, 4, 4, 4, 4, 4}}}};
    const auto observed = [&](bool included) {
        return selectData(table, *line.model,
                          {.gapsIncluded = included, .matches = {{.columns = {"n"}, .series = "x", .increase = true}}})
            .observations;
    };
    EXPECT_THAT(orThrow(fit({line, observed(false), {"b"}})).estimates[0].value, closeTo(4));
    EXPECT_THAT(doubtsAboutData(line, observed(false)), ElementsAre(Failure{Fault::RowsAbsent, {"1", "5", "1"}}));
    EXPECT_THAT(orThrow(fit({line, observed(true), {"b"}})).estimates[0].value, closeTo(28.0 / 13));
    EXPECT_THAT(doubtsAboutData(line, observed(true)), IsEmpty());
}

} // namespace
} // namespace epi
