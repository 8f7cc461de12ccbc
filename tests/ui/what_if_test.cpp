#include "core/store/catalogue.h"
#include "tests/ui/window_fixture.h"
#include "ui/export/picture.h"
#include "ui/style/theme.h"

namespace epi {

TEST_F(Window, PlayingGrowsTheCurvesWhileTheSlidersStayLive) {
    click(find<QToolButton>("hideFuture"));
    EXPECT_EQ(report().headlines[1].value, "?");
    EXPECT_EQ(timePlot().figure().curves[1].span.high, 0);
    click(find<QToolButton>("play"));
    waitUntil([&] { return timePlot().figure().curves[1].span.high > 0; });
    type("R0", "5");
    click(find<QToolButton>("play"));
    EXPECT_EQ(timePlot().figure().curves[1].span.high, phasePlot().cursorTime());
    find<Slider>("@cursor").setFocus();
    key(Qt::Key_End);
    EXPECT_EQ(report().headlines[0].value, "4.97");
}

TEST_F(Window, PinnedRunsStayAndSayWhatDiffers) {
    click(find<QToolButton>("pin"));
    type("vacc", "20");
    const auto& pinned = find<HeadlineStrip>().pinned();
    ASSERT_EQ(pinned.size(), 1);
    EXPECT_EQ(pinned[0].difference, "p = 0 %");
    EXPECT_EQ(pinned[0].headlines[1].value, "471 on day 19");
    EXPECT_EQ(report().headlines[1].value, "250 on day 24");
    EXPECT_NEAR(timePlot().figure().curves[1].at(30).y, 193.28, 0.01);
    for (int more = 0; more < 7; ++more)
        key(Qt::Key_K, Qt::ControlModifier);
    document().open(Scenario::of(builtInModel("seir")));
    settle();
    EXPECT_EQ(timePlot().figure().curves.size(), 4 + 8 * 3);
    EXPECT_EQ(phasePlot().figure().curves.size(), 1 + 8);
    EXPECT_THAT(pinned[0].difference, HasSubstr("SIR epidemic"));
}

TEST_F(Window, ALockdownIsDraggedUntilItBringsASecondWave) {
    pick("whatIf", "addPeriod");
    EXPECT_EQ(document().scenario().periods, (std::vector<Period>{{"beta", 0.6, 9, 39}}));
    EXPECT_EQ(timePlot().figure().bands.at(0).label.plain(), "β 40 % lower, days 9–39");
    const auto at = [&](double t) { return timePlot().projection().toPixels({t, 1500}); };
    drag(timePlot(), at(25), at(28));
    drag(timePlot(), at(42), at(32));
    auto& factor = find<Slider>("period0.factor");
    drag(factor, factor.pointOf(0.6), factor.pointOf(0.3));
    EXPECT_NEAR(document().scenario().periods[0].from, 12, 0.5);
    EXPECT_NEAR(document().scenario().periods[0].to, 32, 0.5);
    EXPECT_THAT(report().sentence, HasSubstr("2 waves"));
    EXPECT_EQ(document().history().count(), 4);

    type("period0.to", "5");
    EXPECT_THAT(mistakeAt("period0"), HasSubstr("before it starts"));
    click(find<QToolButton>("period0.remove"));
    settle();
    EXPECT_EQ(report().headlines[1].value, "471 on day 19");
    EXPECT_FALSE(timePlot().outOfDate());
}

TEST_F(Window, AVaccinationDayAndACapacityLine) {
    pick("whatIf", "capacity");
    EXPECT_THAT(notes(), HasSubstr("I is above the capacity of 200 for 18.7 days"));
    const Projection plot = timePlot().projection();
    drag(timePlot(), plot.toPixels({70, 200}), plot.toPixels({70, 600}));
    EXPECT_THAT(notes(), HasSubstr("stays within"));
    pick("whatIf", "addTransfer");
    type("transfer0.share", "120");
    EXPECT_THAT(mistakeAt("transfer0"), HasSubstr("from 0 to 100 %"));
    type("transfer0.share", "100");
    EXPECT_EQ(timePlot().figure().curves[0].at(20).y, 0);
}

TEST_F(Window, ChanceShowsHowOftenAnOutbreakFizzles) {
    open("sir-scaled");
    type("@until", "60");
    pick("whatIf", "chance");
    type("chance.people", "100");
    type("chance.runs", "20000");
    EXPECT_THAT(notes(), hasPattern("20,000 random runs of 100 people, by Gillespie.* 4[01][.0-9]* % fizzled"));
    const std::string first = notes();
    click(find<QToolButton>("chance.again"));
    settle();
    EXPECT_NE(notes(), first);
    key(Qt::Key_Z, Qt::ControlModifier);
    settle();
    EXPECT_EQ(notes(), first);
    EXPECT_EQ(timePlot().figure().areas.size(), 3);
    EXPECT_GT(find<PlotView>("histogram").figure().areas.size(), 10);
}

TEST_F(Window, RandomRunsDoNotOutliveTheirModel) {
    document().changeView([](View& view) { view.chance = {true, 500'000}; });
    waitUntil([&] { return !timePlot().figure().areas.empty(); });
    document().open(Scenario::of(builtInModel("sir-age")));
    settle();
    EXPECT_TRUE(timePlot().figure().areas.empty());
}

TEST_F(Window, ANegativeRateInARandomRunIsExplained) {
    writeModel("A -> B : 1 - B/2.5\nA(0) = 50\nB(0) = 0");
    pick("whatIf", "chance");
    EXPECT_THAT(notes(), HasSubstr("cannot be negative"));
}

TEST_F(Window, TheFlowDiagramFillsWithTheCursorAndExports) {
    pick("whatIf", "flowDiagram");
    const auto removed = [&] {
        return pixelsOf(find<QWidget>("flows").grab().toImage(), paled(theme().colour(2), 0.35));
    };
    const int atStart = removed();
    find<Slider>("@cursor").setFocus();
    key(Qt::Key_End);
    EXPECT_GT(removed(), atStart + 2000);
    key(Qt::Key_E, Qt::ControlModifier);
    EXPECT_GT(pixelsOf(QImage(folder.filePath("sir-1.png")).copy(1400, 0, 520, 1080), paled(theme().colour(2), 0.35)),
              4000);
}

} // namespace epi
