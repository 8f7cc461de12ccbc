#include "core/data/convert.h"
#include "tests/core/support.h"

namespace epi {
namespace {

Table countsAt(const std::vector<double>& times, const std::vector<double>& values) {
    return {"day", false, times, {{"n", values}}};
}

testing::Matcher<Column> holds(const std::vector<double>& values) {
    return testing::Field(&Column::values, testing::Pointwise(testing::NanSensitiveDoubleEq(), values));
}

TEST(Convert, DailyIsMissingWhereTheDayBeforeIs) {
    const Table table = countsAt({1, 2, 3, 4, 5, 8, 9}, {2, 5, NAN, 9, 10, 20, 19});
    EXPECT_THAT(converted(table, table.columns[0], Conversion::ToDaily), holds({NAN, 3, NAN, NAN, 1, NAN, -1}));
}

TEST(Convert, MonthsOfUnequalLengthAreNoGap) {
    const Table table = countsAt({0, 31, 59, 90}, {1, 2, 4, 8});
    EXPECT_THAT(converted(table, table.columns[0], Conversion::ToDaily), holds({NAN, 1, 2, 4}));
}

TEST(Convert, CumulativeEndsWhereTheTotalIsUnknown) {
    const Table missing = countsAt({1, 2, 3, 4, 5}, {NAN, 2, 3, NAN, 1});
    EXPECT_THAT(converted(missing, missing.columns[0], Conversion::ToCumulative), holds({NAN, 2, 5, NAN, NAN}));
    const Table gap = countsAt({1, 2, 3, 6}, {1, 2, 3, 4});
    EXPECT_THAT(converted(gap, gap.columns[0], Conversion::ToCumulative), holds({1, 3, 6, NAN}));
}

TEST(Convert, FromZeroStartsAtTheFirstValue) {
    const Table table = countsAt({1, 2, 3, 4}, {NAN, 10, NAN, 14});
    EXPECT_THAT(converted(table, table.columns[0], Conversion::FromZero), holds({NAN, 0, NAN, 4}));
    EXPECT_EQ(converted(table, table.columns[0], Conversion::None), table.columns[0]);
}

TEST(Convert, WeeklyMeanNeedsAllSevenDays) {
    const Table table = countsAt({1, 2, 3, 4, 5, 6, 7, 8, 10}, {1, 2, 3, 4, 5, 6, 7, 8, 10});
    EXPECT_THAT(weeklyMean(table, table.columns[0]), holds({NAN, NAN, NAN, NAN, NAN, NAN, 4, 5, NAN}));
}

TEST(Convert, SumIsMissingWhereAPartIs) {
    const Table table{"t", false, {1, 2}, {{"New cases", {1, 2}}, {"b", {10, NAN}}}};
    EXPECT_EQ(sumOf(table, {"ｎｅｗＣＡＳＥＳ", "b"}), (Column{"New cases + b", {11, NAN}}));
    EXPECT_THAT(attempt([&] { sumOf(table, {"c"}); }), failsWith(Fault::UnknownColumn, {"c", "New cases, b"}));
}

TEST(Convert, EveryNthKeepsItsRhythmAcrossAGap) {
    EXPECT_EQ(everyNth(countsAt({0, 1, 3, 4, 5, 6}, {1, 2, 3, 4, 5, 6}), 3), countsAt({0, 3, 6}, {1, 3, 6}));
}

} // namespace
} // namespace epi
