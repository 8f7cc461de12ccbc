#include "tests/ui/window_fixture.h"

namespace epi {
namespace {

using Ends = UncertaintyChoice::Ends;

class HowSure : public Window {
protected:
    /// Through the slider's own menu, by mouse.
    void toggleRange(const QString& name) {
        auto& slider = find<Slider>(name);
        reveal(slider);
        QContextMenuEvent request(QContextMenuEvent::Mouse, {20, 5}, slider.mapToGlobal(QPoint(20, 5)));
        QApplication::sendEvent(&slider, &request);
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        ASSERT_NE(menu, nullptr);
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(menu->actions().first()).center());
        menu->close();
        activate();
        settle();
    }

    Ends rangeOf(const std::string& name) { return document().view().uncertainty.ranges.at(name); }
};

TEST_F(HowSure, StoppingTheBandsLeavesNoOldPlotLookingCurrent) {
    toggleRange("R0");
    find<QAction>("methods").trigger();
    settle();
    ASSERT_FALSE(find<PlotView>("error").outOfDate());
    const QObject listener;
    QObject::connect(&document().solver(), &LiveSolver::solved, &listener,
                     [this] { find<QAction>("cancel").trigger(); });
    type("I(0)", "300");
    EXPECT_EQ(timePlot().figure().curves[1].at(0).y, 300);
    EXPECT_TRUE(timePlot().figure().areas.empty());
    EXPECT_TRUE(find<PlotView>("error").outOfDate());
}

TEST_F(HowSure, ARangeGivesBandsAndHeadlinesAndItsHandlesDrag) {
    EXPECT_TRUE(timePlot().figure().areas.empty());
    toggleRange("R0");
    EXPECT_EQ(rangeOf("R0"), (Ends{2, 3}));
    EXPECT_EQ(timePlot().figure().areas.size(), 3);
    EXPECT_THAT(report().headlines[0].range, HasSubstr("2.04–2.9"));
    EXPECT_THAT(notes(), HasSubstr("256 runs with ℛ₀ = 2–3"));
    EXPECT_TRUE(find<PlotView>("ranking").isHidden());

    auto& slider = find<Slider>("R0");
    drag(slider, slider.pointOf(3) + QPointF(2, 0), slider.pointOf(6));
    EXPECT_NEAR(rangeOf("R0").high, 6, 0.15);
    EXPECT_NEAR(value("R0"), 2.5, 1e-9);
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(rangeOf("R0"), (Ends{2, 3}));

    dragSlider("R0", 5);
    EXPECT_NEAR(rangeOf("R0").low, value("R0") - 0.5, 1e-9);
    type("beta", "1e-4");
    EXPECT_THAT(notes(), HasSubstr("outside its range"));
    toggleRange("R0");
    EXPECT_TRUE(timePlot().figure().areas.empty());
    EXPECT_EQ(report().headlines[0].range, "");
}

TEST_F(HowSure, EndsAreTypedAndASecondRangeBringsTheRanking) {
    toggleRange("R0");
    type("range of R0.low", "-1");
    EXPECT_THAT(mistakeAt("range of R0"), HasSubstr("0"));
    type("range of R0.low", "3.5");
    type("range of R0.high", "4");
    EXPECT_EQ(rangeOf("R0"), (Ends{3.5, 4}));
    toggleRange("beta"); // it is linked to ℛ₀
    EXPECT_EQ(document().view().uncertainty.ranges.size(), 1);

    toggleRange("gamma");
    auto& chart = find<PlotView>("ranking");
    ASSERT_TRUE(chart.isVisible());
    EXPECT_THAT(chart.figure().y.names, testing::ElementsAre("γ", "ℛ₀"));
    choose("ranges.measure", "peak_time:I");
    EXPECT_THAT(chart.figure().y.names, testing::ElementsAre("ℛ₀", "γ"));

    const Scenario before = document().scenario();
    saveAs("sure.epiphase");
    open(folder.filePath("sure.epiphase"));
    EXPECT_EQ(document().view().uncertainty, before.view.uncertainty);
    EXPECT_TRUE(find<PlotView>("ranking").isVisible());
    click(find<QToolButton>("range of gamma.remove"));
    settle();
    EXPECT_TRUE(find<PlotView>("ranking").isHidden());
}

TEST_F(HowSure, ARangeGoesWithItsIntervention) {
    key(Qt::Key_I, Qt::ControlModifier);
    toggleRange("period0.factor");
    EXPECT_EQ(timePlot().figure().areas.size(), 3);
    click(find<QToolButton>("period0.remove"));
    settle();
    EXPECT_TRUE(document().view().uncertainty.ranges.empty());
    key(Qt::Key_Z, Qt::ControlModifier);
    settle();
    EXPECT_EQ(timePlot().figure().areas.size(), 3);
}

TEST_F(Window, TheFirstMapThatIsOfferedHasValues) {
    click(find<QToolButton>("sweepPage"));
    const auto& second = find<QComboBox>("sweepY.name");
    EXPECT_EQ(second.itemData(1), "vacc");
    EXPECT_EQ(second.findData("beta"), -1);
    choose("sweepY.name", "vacc");
    EXPECT_THAT(notes(), testing::Not(HasSubstr("hatched")));
}

TEST_F(Window, ALockdownIsSweptAndItsBestCellMarked) {
    key(Qt::Key_I, Qt::ControlModifier);
    const Period before = document().scenario().periods.at(0);
    click(find<QToolButton>("sweepPage"));
    choose("sweepX.name", "scale1.start");
    EXPECT_EQ(find<QComboBox>("sweepX.name").currentText(), "Start of period 1");
    EXPECT_TRUE(find<PlotView>("bifurcation").isHidden());
    EXPECT_EQ(find<QComboBox>("sweepY.name").itemData(1), "scale1.factor");
    choose("sweepY.name", "scale1.factor");
    EXPECT_THAT(notes(), HasSubstr("Peak of I is lowest"));

    auto& map = find<PlotView>("outcome0");
    const auto best = std::ranges::find(map.figure().marks, Mark::Shape::Diamond, &Mark::shape);
    ASSERT_NE(best, map.figure().marks.end());
    const Point at = best->at;
    const double peak = document().result()->infectious.peak;
    click(map, map.projection().toPixels(at));
    settle();
    const Period after = document().scenario().periods[0];
    EXPECT_NEAR(after.from, at.x, 0.2);
    EXPECT_NEAR(after.factor, at.y, 0.01);
    EXPECT_NEAR(after.to - after.from, before.to - before.from, 1e-9);
    EXPECT_LT(document().result()->infectious.peak, peak);

    key(Qt::Key_Z, Qt::ControlModifier);
    document().change([](Scenario& next) { next.periods.clear(); });
    settle();
    EXPECT_EQ(find<QComboBox>("sweepX.name").currentData(), "R0");
}

TEST_F(Window, ABifurcationDiagramNamesItsPoints) {
    writeModel("x' = x*(1 - x) - h\nh = 0.1\nx(0) = 0.8\n@slider h, range 0..0.4");
    click(find<QToolButton>("sweepPage"));
    settle();
    const Figure& diagram = find<PlotView>("bifurcation").figure();
    ASSERT_EQ(diagram.marks.size(), 1);
    EXPECT_NEAR(diagram.marks[0].at.x, 0.25, 1e-6);
    EXPECT_EQ(diagram.marks[0].label.plain(), "Fold");
    EXPECT_EQ(diagram.curves.size(), 2);
    EXPECT_THAT(notes(), HasSubstr("As h rises through 0.25, a stable and an unstable equilibrium meet and vanish."));
}

} // namespace
} // namespace epi
