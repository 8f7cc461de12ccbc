#include "engine/fit/reproduction.h"

#include "tests/core/support.h"

namespace epi {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using testing::IsNan;

/// Cases that grow by 4 % a day, in rows of so many days. With the serial interval 4.8 ± 2.3, Rt is 1.20658.
struct GrowingCases {
    GrowingCases(int rows, int spacing) {
        for (int row = 0; row < rows; ++row) {
            days.push_back(row * spacing);
            cases.push_back(1e6 * std::exp(0.04 * row * spacing));
        }
    }
    [[nodiscard]] Expected<RtEstimate> estimate(double from = -infinity) const {
        return estimateRt({days, cases, 4.8, 2.3, 5, from});
    }

    std::vector<double> days;
    std::vector<double> cases;
};
constexpr double growingNumber = 1.2065833888;

RtPoint pointOn(const RtEstimate& estimate, double day) {
    return estimate.points.at(std::ranges::find(estimate.points, day, &RtPoint::day) - estimate.points.begin());
}

std::vector<std::string> argumentsOfNote(const RtEstimate& estimate, Fault kind) {
    const auto note = std::ranges::find(estimate.notes, kind, &Failure::kind);
    return note == estimate.notes.end() ? std::vector<std::string>{"no such note"} : note->arguments;
}

TEST(Reproduction, EarlierRowsAreHistory) {
    const RtEstimate estimate = orThrow(GrowingCases(100, 1).estimate(60));
    EXPECT_EQ(estimate.points.front().day, 60);
    EXPECT_THAT(estimate.points.front().mean, closeTo(growingNumber, 2e-5));
    EXPECT_FALSE(estimate.points.front().early);
    EXPECT_THAT(orThrow(GrowingCases(100, 1).estimate(99)).points, testing::SizeIs(1));
}

TEST(Reproduction, EstimatesAtTheStartOfAWaveAreMarked) {
    const RtEstimate estimate = orThrow(GrowingCases(60, 1).estimate());
    for (const RtPoint& point : estimate.points)
        EXPECT_TRUE(point.early || point.mean < 1.02 * growingNumber) << point.day;
    EXPECT_TRUE(estimate.points.front().early);
    EXPECT_FALSE(pointOn(estimate, 20).early);
    EXPECT_THAT(argumentsOfNote(estimate, Fault::RtEarly), ElementsAre("13"));
}

TEST(Reproduction, IsEmptyWithoutCases) {
    GrowingCases over(60, 1);
    over.cases.assign(60, 0);
    std::ranges::fill(std::span(over.cases).first(10), 3);
    const RtEstimate estimate = orThrow(over.estimate());
    EXPECT_GT(pointOn(estimate, 9).mean, 1);
    for (const RtPoint& point : estimate.points) {
        EXPECT_FALSE(point.day > 15 && point.mean > 1) << point.day;
        EXPECT_TRUE(point.day < 22 || std::isnan(point.mean)) << point.day;
    }
    EXPECT_THAT(estimate.notes, ElementsAre(testing::Field(&Failure::kind, Fault::RtSparse)));
}

TEST(Reproduction, ABadDayCostsOnlyItsNeighbourhood) {
    for (const double bad : {notANumber, -40.0, infinity, 0.0}) {
        GrowingCases data(100, 1);
        data.cases[40] = bad;
        if (bad == 0) {
            data.days.erase(data.days.begin() + 40);
            data.cases.erase(data.cases.begin() + 40);
        }
        const RtEstimate estimate = orThrow(data.estimate(30));
        ASSERT_EQ(estimate.points.size(), 70);
        EXPECT_THAT(pointOn(estimate, 39).mean, closeTo(growingNumber, 1e-4));
        EXPECT_THAT(pointOn(estimate, 40).mean, IsNan());
        EXPECT_THAT(pointOn(estimate, 50).high, IsNan());
        EXPECT_THAT(pointOn(estimate, 55).mean, closeTo(growingNumber, 1e-4));
        EXPECT_THAT(argumentsOfNote(estimate, Fault::RtBadDays), ElementsAre("40"));
    }
}

TEST(Reproduction, WeeklyCountsGiveTheSameNumber) {
    GrowingCases weekly(20, 7);
    EXPECT_THAT(pointOn(orThrow(weekly.estimate()), 70).mean, closeTo(growingNumber, 1e-5));
    EXPECT_TRUE(pointOn(orThrow(weekly.estimate()), 7).early);
    weekly.cases[5] = -1;
    EXPECT_THAT(pointOn(orThrow(weekly.estimate()), 42).mean, IsNan());
    EXPECT_THAT(pointOn(orThrow(weekly.estimate()), 56).mean, closeTo(growingNumber, 0.01));
}

TEST(Reproduction, WeeklyCountsFollowTheDailyOnesThroughAWave) {
    const ResultPtr wave = solved("sir", 140, {{"N", 1e7}, {"R0", 1.8}, {"I(0)", 1000}});
    GrowingCases daily(140, 1);
    GrowingCases weekly(20, 7);
    weekly.cases.assign(20, 0);
    for (int day = 0; day < 140; ++day)
        weekly.cases[day / 7] += daily.cases[day] = valueAt(wave, "incidence", day);
    const RtEstimate byDay = orThrow(daily.estimate());
    for (const RtPoint& point : orThrow(weekly.estimate(21)).points)
        EXPECT_THAT(point.mean, closeTo(pointOn(byDay, point.day + 6).mean, 0.02)) << point.day;
}

TEST(Reproduction, SaysThatARunningTotalLooksCumulative) {
    GrowingCases data(60, 1);
    double total = 0;
    for (int day = 0; day < 60; ++day)
        data.cases[day] = 20 + day % 7;
    EXPECT_THAT(argumentsOfNote(orThrow(data.estimate()), Fault::RtCumulative), ElementsAre("no such note"));
    for (double& count : data.cases)
        count = total += count;
    EXPECT_THAT(argumentsOfNote(orThrow(data.estimate()), Fault::RtCumulative), IsEmpty());
}

TEST(Reproduction, WaitsForAMeanSerialInterval) {
    const GrowingCases data(48, 1);
    const RtEstimate estimate = orThrow(estimateRt({data.days, data.cases, 14.9, 3.9, 15}));
    EXPECT_THAT(pointOn(estimate, 13).mean, IsNan());
    EXPECT_GT(pointOn(estimate, 14).mean, 0);
}

TEST(Reproduction, RefusesByCause) {
    GrowingCases uneven(20, 7);
    uneven.days[19] += 1;
    EXPECT_THAT(uneven.estimate().failure(), failsWith(Fault::RtOffStep, {"134", "7"}));
    uneven.days[19] = 7e7;
    EXPECT_EQ(uneven.estimate().failure().value().kind, Fault::RtTooLong);
    EXPECT_THAT(GrowingCases(20, 30).estimate().failure(), failsWith(Fault::RtSpacing, {"30", "14"}));
    EXPECT_THAT(GrowingCases(7, 1).estimate().failure(), failsWith(Fault::TooFewDays, {"8", "7"}));
    EXPECT_THAT(GrowingCases(1, 1).estimate().failure(), failsWith(Fault::TooFewDays, {"8", "1"}));
    EXPECT_THAT(estimateRt({uneven.days, uneven.cases, 1, 2, 5}).failure(),
                failsWith(Fault::BadSerialInterval, {"1", "2"}));
}

} // namespace
} // namespace epi
