#include "engine/sweep/contours.h"
#include "tests/core/support.h"

namespace epi {
namespace {

using testing::UnorderedElementsAre;

std::vector<double> distancesOnGrid() {
    std::vector<double> values;
    for (int x = 0; x < 30; ++x)
        for (int y = 0; y < 20; ++y)
            values.push_back(std::hypot(x - 15, y - 9));
    return values;
}

TEST(Contours, CloseRoundAHollow) {
    const auto lines = contourLines(distancesOnGrid(), 30, 20, 5);
    ASSERT_EQ(lines.size(), 1);
    EXPECT_EQ(lines[0].front(), lines[0].back());
    for (const Point& point : lines[0])
        EXPECT_NEAR(std::hypot(point.x - 15, point.y - 9), 5, 0.03);
}

TEST(Contours, StopAtFailedCells) {
    std::vector<double> values = distancesOnGrid();
    values[20 * 20 + 9] = notANumber;
    const auto lines = contourLines(values, 30, 20, 5.2);
    ASSERT_EQ(lines.size(), 1);
    EXPECT_THAT((std::array{lines[0].front().y, lines[0].back().y}), UnorderedElementsAre(8, 10));
}

TEST(Contours, LetTheCentreDecideASaddle) {
    const std::array values{1.0, 0.0, 0.0, 1.0};
    EXPECT_THAT(contourLines(values, 2, 2, 0.25),
                UnorderedElementsAre(UnorderedElementsAre(Point{0.75, 0}, Point{1, 0.25}),
                                     UnorderedElementsAre(Point{0, 0.75}, Point{0.25, 1})));
    EXPECT_THAT(contourLines(values, 2, 2, 0.75),
                UnorderedElementsAre(UnorderedElementsAre(Point{0.25, 0}, Point{0, 0.25}),
                                     UnorderedElementsAre(Point{1, 0.75}, Point{0.75, 1})));
    EXPECT_TRUE(contourLines(values, 2, 2, 2).empty());
    EXPECT_TRUE(contourLines(values, 4, 1, 0.5).empty());
}

} // namespace
} // namespace epi
