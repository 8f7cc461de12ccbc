#include "engine/fit/bands.h"
#include "tests/core/support.h"

#include <numeric>

namespace epi {
namespace {

FitBand bandAt(const FitRequest& request, const std::vector<double>& times) {
    Observation wanted = request.observations[0];
    wanted.times = times;
    const FitBands found = orThrow(bandsOf(request, orThrow(fit(request)), {wanted}));
    EXPECT_TRUE(found.complete);
    return found.bands.at(0);
}

/// Daily new cases of an SIR wave with ℛ₀ = 2.5, of which a share is reported, and the request to fit them.
FitRequest reportedWave(int days, double share) {
    const Scenario scenario = Scenario::of(orThrow(buildModel(
        "S -> I : βSI/N; I -> R : γI; C = N - S; β = 0.5; γ = 0.2; N = 100000; I(0) = 50; S(0) = N - I(0); R(0) = 0\n"
        "@time 80\n@slider β, min 0\n@slider N, min 0")));
    const ResultPtr truth = orThrow(run(scenario));
    Observation seen{"C", true, {0}, {notANumber}, 0, 1};
    for (int day = 1; day <= days; ++day) {
        seen.times.push_back(day);
        seen.values.push_back(std::round(share * (valueAt(truth, "C", day) - valueAt(truth, "C", day - 1))));
    }
    return {.scenario = scenario, .observations = {seen}, .free = {"beta"}, .counts = CountNoise::Poisson};
}

TEST(Bands, OfAStraightLineAreThoseOfRegression) {
    const Observation seen{"x", false, {0, 1, 2, 3, 4, 5}, {1.3, 2.6, 5.4, 6.7, 9.4, 10.6}};
    const FitRequest request{Scenario::of(orThrow(buildModel("x' = b; b = 1; x(0) = 2"))), {seen}, {"b", "x(0)"}};
    const double deviation = std::sqrt(orThrow(fit(request)).residuals.rss / 4);
    const FitBand band = bandAt(request, {0, 1, 2.5, 5, 10, 30});
    ASSERT_EQ(band.rows.size(), 6);
    for (const FitBand::Row& row : band.rows) {
        constexpr double student = 2.776445;
        const double leverage = 1.0 / 6 + std::pow(row.time - 2.5, 2) / 17.5;
        for (const double half : {row.curve.high - row.value, row.value - row.curve.low})
            EXPECT_THAT(half, closeTo(student * deviation * std::sqrt(leverage), 0.015)) << row.time;
        EXPECT_THAT(row.observation.high - row.value, closeTo(student * deviation * std::sqrt(1 + leverage), 0.015));
    }
}

TEST(Bands, OfASteadyCountAreThoseOfItsLikelihood) {
    const Observation seen{"x", false, {0, 1, 2, 3}, {8, 13, 9, 10}};
    const FitBand::Row row =
        bandAt({.scenario = Scenario::of(orThrow(buildModel("x' = 0; x(0) = 5\n@slider x(0), min 0"))),
                .observations = {seen},
                .free = {"x(0)"},
                .counts = CountNoise::Poisson},
               {9})
            .rows.at(0);
    for (const double mean : {row.curve.low, row.curve.high})
        EXPECT_NEAR(2 * (40 * std::log(10 / mean) - 40 + 4 * mean), 3.84, 0.08);
    // A Poisson count of mean 10 lies from 4 to 17, and the doubt about the mean adds a little.
    EXPECT_THAT(row.observation.low, testing::AnyOf(3, 4));
    EXPECT_EQ(row.observation.high, 18);
}

TEST(Bands, ShowThatEarlyGrowthDoesNotTellThePeak) {
    std::vector<double> days(60);
    std::iota(days.begin(), days.end(), 0);
    const auto widthAtDay25 = [&](int fitted) {
        FitRequest request = reportedWave(fitted, 1);
        request.free = {"beta", "N"};
        const FitBand band = bandAt(request, days);
        const double truth = reportedWave(25, 1).observations[0].values.back();
        EXPECT_TRUE(band.at(25)->curve.low < truth && truth < band.at(25)->curve.high);
        return band.at(25)->curve.high / band.at(25)->curve.low;
    };
    EXPECT_GT(widthAtDay25(7), 10);
    EXPECT_LT(widthAtDay25(40), 1.05);
}

TEST(ReportedShare, IsFoundWhereThePopulationIsKnown) {
    FitRequest request = reportedWave(60, 0.2);
    request.free.emplace_back(reportedShareName);
    const Fit found = orThrow(fit(request));
    EXPECT_NEAR(found.reportedShare, 0.2, 1e-3);
    EXPECT_NEAR(found.values.at("beta"), 0.5, 1e-3);
    EXPECT_THAT(describe(*request.scenario.model, found.estimates.at(1), found),
                testing::StartsWith("Reported share = 20 %, with"));
    request.free = {"beta", std::string(reportedShareName), "N", "I(0)"};
    EXPECT_FALSE(orThrow(fit(request)).estimates.at(1).determined)
        << "fewer people, better reported, give the same curve";
}

TEST(ReportedShare, CanBeHeldAndIsThenNamed) {
    FitRequest request = reportedWave(60, 0.2);
    request.observations[0].reportedShare = 0.2;
    const Fit found = orThrow(fit(request));
    EXPECT_NEAR(found.values.at("beta"), 0.5, 1e-3);
    EXPECT_THAT(describeBasis(*request.scenario.model, found).at(0), testing::HasSubstr("Reported share = 20 %"));
    request.observations[0].reportedShare = 1.5;
    EXPECT_THAT(attempt([&] { orThrow(fit(request)); }), failsWith(Fault::BadReportedShare, {"150 %"}));
}

} // namespace
} // namespace epi
