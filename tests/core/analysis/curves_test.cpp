#include "engine/analysis/polyline.h"
#include "tests/core/support.h"

namespace epi {
namespace {

TEST(Extremes, OfEqualPeaksTheFirstCounts) {
    const Extremes found = extremesOf(solved("x' = y; y' = -x; x(0) = 0; y(0) = 1", 50), "x");
    EXPECT_THAT(found.peak, closeTo(1));
    EXPECT_THAT(found.peakTime, closeTo(pi / 2));
}

TEST(Extremes, ACurveThatLevelsOffPeaksAtItsEnd) {
    EXPECT_EQ(extremesOf(solved("sir", 2000), "R").peakTime, 2000);
}

TEST(Extremes, APulseInADerivedQuantityIsFound) {
    for (const std::string pulse : {"exp(-(1000*(t - 7.01))^2)", "step(t - 7.01)*step(7.02 - t)"}) {
        const Extremes found = extremesOf(solved("x' = 0; x(0) = 0; y = " + pulse, 20), "y");
        EXPECT_THAT(found.peak, closeTo(1)) << pulse;
        EXPECT_THAT(found.peakTime, closeTo(7.01)) << pulse;
        EXPECT_TRUE(std::isnan(found.undefinedAt));
    }
}

TEST(Extremes, SayWhenADerivedQuantityIsUndefined) {
    for (const std::string formula : {"sqrt(x)", "1/x", "1/x^2"})
        EXPECT_THAT(extremesOf(solved("x' = -1; x(0) = 1.1; y = " + formula, 3), "y").undefinedAt, closeTo(1.1))
            << formula;
}

std::vector<Polyline> traced(const std::function<Point(double)>& curve, double until) {
    return tracePolylines(curve, knotsBetween({}, 0, until), {0, 0, 1000, 1000}, 0.25);
}

TEST(Polylines, AStraightLineIsOnePieceCutAtTheBox) {
    const auto lines = traced([](double t) { return Point{t, 500}; }, 2000);
    EXPECT_THAT(lines, testing::ElementsAre(Polyline{{0, 500}, {1000, 500}}));
}

TEST(Polylines, ACircleStaysWithinTheToleranceWithFewPoints) {
    const auto lines = traced([](double t) { return Point{500 + 400 * std::cos(t), 500 + 400 * std::sin(t)}; }, 2 * pi);
    ASSERT_EQ(lines.size(), 1);
    const Polyline& line = lines[0];
    EXPECT_LT(line.size(), 250);
    for (std::size_t i = 1; i < line.size(); ++i)
        EXPECT_NEAR(std::hypot((line[i - 1].x + line[i].x) / 2 - 500, (line[i - 1].y + line[i].y) / 2 - 500), 400,
                    0.25);
}

TEST(Polylines, GapsAndPolesAreNotBridged) {
    const auto gap = traced([](double t) { return Point{t, std::abs(t - 500) < 100 ? notANumber : 1}; }, 1000);
    ASSERT_EQ(gap.size(), 2);
    EXPECT_NEAR(gap[0].back().x, 400, 0.01);
    EXPECT_NEAR(gap[1].front().x, 600, 0.01);
    EXPECT_EQ(traced([](double t) { return Point{t, 500 + 1000 / (t - 333.3)}; }, 1000).size(), 2);
}

} // namespace
} // namespace epi
