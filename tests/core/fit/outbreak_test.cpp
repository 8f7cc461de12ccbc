#include "core/data/data_selection.h"
#include "core/data/import.h"
#include "core/store/examples.h"
#include "engine/fit/fit.h"
#include "engine/fit/quick_estimates.h"
#include "engine/fit/reproduction.h"
#include "tests/core/support.h"

#include <QStringList>

#include <numeric>

namespace epi {
namespace {

using SampleColumn = std::vector<double>;

SampleColumn daysUpTo(std::size_t count) {
    SampleColumn days(count);
    std::iota(days.begin(), days.end(), 0);
    return days;
}

SampleColumn countsOf(const Example& example) {
    SampleColumn counts;
    for (const QString& line : QString::fromStdString(example.csv).trimmed().split('\n').mid(1))
        counts.push_back(line.section(',', 1).toDouble());
    return counts;
}

TEST(QuickEstimates, GiveTheLessonsFigures) {
    EXPECT_THAT(populationFromPeak(395'024, 2.5), closeTo(1.08e6, 5e-3));
    EXPECT_THAT(populationFromPeak(1'295'922, 5), closeTo(4.03e6, 5e-3));
    EXPECT_THAT(populationFromPeak(100, 1), testing::IsNan());
    EXPECT_THAT(deathsPerRemoved(SampleColumn{notANumber, 10, 13}, SampleColumn{0, 1000, 3000}), closeTo(0.0015));
    EXPECT_THAT(deathsPerRemoved(SampleColumn{1, 2}, SampleColumn{5, 5}), testing::IsNan());
}

TEST(QuickEstimates, FindAPeakOnlyWithinTheData) {
    const SampleColumn days = daysUpTo(61);
    SampleColumn removed;
    for (const double day : days)
        removed.push_back(5000 + 1000 * std::tanh((day - 30) / 10));
    const PeakOfWave peak = peakOfWave(days, removed).value();
    EXPECT_EQ(peak.time, 30);
    EXPECT_THAT(peak.removed, closeTo(1000 * std::tanh(3)));
    EXPECT_FALSE(peakOfWave(std::span(days).first(25), std::span(removed).first(25)));
    EXPECT_FALSE(peakOfWave(days, days));
    EXPECT_FALSE(peakOfWave({}, {}));
}

TEST(Reproduction, AgreesWithEpiEstimOnTheSchool) {
    const SampleColumn cases = countsOf(bundledExamples().at(0));
    const std::vector<RtPoint> points = orThrow(estimateRt({daysUpTo(cases.size()), cases, 2.6, 1.5, 7})).points;
    ASSERT_EQ(points.size(), 25);
    EXPECT_EQ(points[0].day, 7);
    EXPECT_THAT(points[0].mean, closeTo(1.735798));
    EXPECT_THAT(points[0].low, closeTo(1.0287437));
    EXPECT_THAT(points[0].high, closeTo(2.6247813));
    EXPECT_THAT(points[5].simple, testing::IsNan());
    EXPECT_THAT(points[6].simple, closeTo(50.0 / 15));
}

TEST(Examples, EachFitsBetterThanItStarts) {
    const std::vector<Example> examples = bundledExamples();
    ASSERT_EQ(examples.size(), 8);
    for (const Example& example : examples) {
        SCOPED_TRACE(example.id);
        EXPECT_FALSE(example.title.ja.empty() || example.credit.ja.empty());
        const Table table = importTable(example.csv, example.id, {}).table.value();
        const Observation data = selectData(table, *scenarioFor(example).model, choiceFor(example)).observations.at(0);
        const Fit found = orThrow(fit({scenarioOf(example.model, example.start), {data}, example.free}));
        const Residuals before = residualsOf(*solved(example.model, found.until, example.start), {data}, false);
        EXPECT_LT(found.residuals.relative, 0.2);
        EXPECT_GT(before.relative, 1.2 * found.residuals.relative);
    }
}

} // namespace
} // namespace epi
