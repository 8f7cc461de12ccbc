#include "engine/numeric/matrix.h"
#include "tests/ui/window_fixture.h"
#include "ui/style/theme.h"

namespace epi {

TEST_F(Window, NullclinesAndTheFieldFollowTheSliders) {
    EXPECT_TRUE(phasePlot().figure().field.empty());
    pick("plane", "field");
    pick("plane", "nullclines");
    pick("plane", "equilibria");
    type("R0", "4");
    EXPECT_GT(phasePlot().figure().field.size(), 100);
    const auto isThreshold = [](const Curve& curve) {
        return std::abs(curve.at(0).x - 500) < 0.5 && std::abs(curve.at(curve.span.high).x - 500) < 0.5;
    };
    EXPECT_TRUE(std::ranges::any_of(phasePlot().figure().curves, isThreshold));
    EXPECT_THAT(notes(), HasSubstr("A line of equilibria"));
}

TEST_F(Window, EquilibriaAndCyclesAreNamedWithTheirNumbers) {
    open("oregonator");
    key(Qt::Key_3, Qt::AltModifier);
    key(Qt::Key_4, Qt::AltModifier);
    settle();
    EXPECT_THAT(notes(), HasSubstr("Limit cycle of period 2.986"));
    moveTo(phasePlot(), phasePlot().projection().toPixels({0.1365, 0.1365}));
    EXPECT_THAT(QToolTip::text().toStdString(),
                HasSubstr("unstable node: u = 0.137, v = 0.137; eigenvalues 18.5, 0.475"));
    type("b", "3");
    EXPECT_THAT(notes(), HasSubstr("No limit cycle"));
}

TEST_F(Window, APlaneInWhichNothingMovesHasNoEquilibriumToJudge) {
    for (const char* text : {"x' = 0*x\nx(0) = 1", "x' = 0*x\ny' = 0*y\nx(0) = 1\ny(0) = 1",
                             "x' = k*x*y\ny' = -k*x*y\nk = 0\nx(0) = 1\ny(0) = 1"}) {
        writeModel(text);
        document().changeView([](View& view) { view.equilibria = true; });
        settle();
        EXPECT_THAT(notes(), HasSubstr("equilibri"));
    }
    EXPECT_TRUE(eigenvalues(Matrix(0, 0)).empty());
}

TEST_F(Window, APlaneSaysWhatItHoldsFixed) {
    open("food-chain");
    pick("plane", "field");
    EXPECT_THAT(notes(), HasSubstr("hold N₃ = 2 fixed"));
    open("logistic-delay");
    pick("plane", "field");
    EXPECT_TRUE(phasePlot().figure().field.empty());
    EXPECT_THAT(notes(), HasSubstr("No field"));
}

TEST_F(Window, AClickAddsAnOrbitAndAnotherRemovesIt) {
    const QPointF point = phasePlot().projection().toPixels({1200, 100});
    click(phasePlot(), point);
    settle();
    ASSERT_EQ(phasePlot().figure().curves.size(), 2);
    EXPECT_NEAR(phasePlot().figure().curves[0].at(0).x, 1200, 10);
    click(phasePlot(), point);
    settle();
    EXPECT_EQ(phasePlot().figure().curves.size(), 1);
    QTest::mouseDClick(window->windowHandle(), Qt::LeftButton, {}, inWindow(phasePlot(), point));
    EXPECT_TRUE(document().view().starts.empty());
    pick("plane", "fillOrbits");
    EXPECT_GE(phasePlot().figure().curves.size(), 8);
    pick("plane", "clearOrbits");
    EXPECT_EQ(phasePlot().figure().curves.size(), 1);
}

TEST_F(Window, TheoryStandsBesideTheNumbers) {
    open("sir-scaled");
    pick("theory", "The logistic approximation");
    EXPECT_THAT(notes(), HasSubstr("= 0.48 (computed 0.8927, error 46 %)"));
    key(Qt::Key_I, Qt::ControlModifier);
    settle();
    EXPECT_THAT(notes(), HasSubstr("withdrawn"));
    EXPECT_EQ(timePlot().figure().curves.size(), 3);
}

TEST_F(Window, MethodsAreComparedWithTheirOrders) {
    pick("theory", "methods");
    type("methods.step", "4");
    EXPECT_EQ(timePlot().figure().marks.size(), 2 * 3 * 21);
    const Figure& errors = find<PlotView>("error").figure();
    EXPECT_THAT(errors.curves.at(0).label.plain(), hasPattern("slope (0\\.9[5-9]|1$|1\\.0)"));
    EXPECT_THAT(errors.curves.at(1).label.plain(), hasPattern("slope (3\\.[89]|4$|4\\.0)"));
}

TEST_F(Window, ASweepShowsOutcomesAndTheEndemicBranch) {
    open("sis");
    key(Qt::Key_2, Qt::ControlModifier);
    settle();
    const Figure& diagram = find<PlotView>("bifurcation").figure();
    const auto endemic = std::ranges::find_if(
        diagram.curves, [](const Curve& curve) { return std::abs(curve.at(curve.span.high).y - 1800) < 1e-3; });
    ASSERT_NE(endemic, diagram.curves.end());
    EXPECT_EQ(endemic->stroke.dash, Dash::Solid);
    EXPECT_NEAR(endemic->at(0).x, 1, 0.1);
    type("N", "1000");
    EXPECT_NEAR(find<PlotView>("outcome0").figure().y.extent.high, 900, 0.2);
    type("sweepX.high", "-1");
    EXPECT_THAT(mistakeAt("sweepX"), HasSubstr("is empty"));
}

TEST_F(Window, AClickOnTheHeatMapMovesTheSlidersAndItExports) {
    open("sir-scaled");
    click(find<QToolButton>("sweepPage"));
    choose("sweepY.name", "vacc");
    auto& map = find<PlotView>("outcome0");
    ASSERT_TRUE(map.figure().map);
    EXPECT_THAT(find<QLineEdit>("sweepY.high").text().toStdString(), testing::EndsWith("%"));
    type("sweepY.high", "100");
    EXPECT_THAT(notes(), HasSubstr("201 hatched cells"));
    click(map, map.projection().toPixels({6, 40}));
    EXPECT_NEAR(value("R0"), 6, 0.05);
    EXPECT_NEAR(value("vacc"), 0.4, 0.01);
    key(Qt::Key_E, Qt::ControlModifier);
    settle();
    EXPECT_GT(pixelsOf(QImage(folder.filePath("sir-scaled-1.png")), QRgb(0x440154)), 100'000);
}

} // namespace epi
