#include "core/base/error.h"
#include "core/store/catalogue.h"
#include "core/store/scenario_io.h"
#include "tests/ui/window_fixture.h"
#include "ui/data/cell_table.h"
#include "ui/data/data_controller.h"

namespace epi {
namespace {

/// Cumulative recoveries of an SIR epidemic with ℛ₀ = 3 in 50,000 people, on top of 7,000 earlier ones.
QByteArray ministryFile() {
    Scenario truth = Scenario::of(builtInModel("sir"));
    truth.values = orThrow(applySettings(*truth.model, {}, {{"N", 50'000}, {"R0", 3}, {"I(0)", 20}}, LinkPolicy::Any));
    const ResultPtr result = orThrow(run(truth));
    QByteArray text = "\xef\xbb\xbfRecoveries by day\r\nDate,Tests,Discharged\r\n";
    for (int day = -30; day <= 70; ++day)
        text += QDate(2022, 1, 15).addDays(day).toString("yyyy/M/d").toUtf8() + ",5," +
                QByteArray::number(7000 + qRound(result->reader().value(2, std::max(day, 0)))) + "\r\n";
    return text;
}

} // namespace

TEST_F(Window, TheDataViewIsNeverEmptyAndChangesNothingUnasked) {
    click(find<QToolButton>("dataPage"));
    settle();
    EXPECT_GT(find<PlotView>("data0").figure().marks.size(), 20);
    EXPECT_EQ(document().history().count(), 0);
    const std::string before = notes();
    type("R0", "2");
    EXPECT_THAT(notes(), testing::AllOf(HasSubstr("Misfit"), testing::Ne(before)));
}

TEST_F(Window, AnExampleIsFittedInOneUndoStep) {
    key(Qt::Key_3, Qt::ControlModifier);
    pick("examples", "us-census");
    click(find<QPushButton>("fit.start"));
    settle();
    EXPECT_NEAR(value("K"), 315.5, 2);
    EXPECT_THAT(notes(), HasSubstr("95 % interval"));
    document().history().undo();
    settle();
    EXPECT_EQ(value("K"), 200);
    EXPECT_THAT(notes(), testing::Not(HasSubstr("95 % interval")));
}

TEST_F(Window, FromADownloadedFileToAFittedWave) {
    open(fileWith("退院.csv", ministryFile()));
    choose("match0.column0", "Discharged");
    choose("match0.conversion", "3");
    choose("match0.series", "R");
    const auto day = [](int offset) {
        return static_cast<double>(QDate(1970, 1, 1).daysTo(QDate(2022, 1, 15)) + offset);
    };
    auto& plot = find<PlotView>("data0");
    drag(plot, plot.projection().toPixels({day(-30), 9000}), plot.projection().toPixels({day(0), 9000}));
    EXPECT_EQ(shown("range.from"), "2022-01-15");
    type("range.to", "2021/1/1");
    EXPECT_THAT(mistakeAt("range"), HasSubstr("is empty"));
    type("range.to", "2022/3/19");
    choose("range.every", "7");

    click(find<QToolButton>("step2"));
    document().changeView([](View& view) { view.data.free = {"N", "I(0)"}; });
    pick("fit.free", "R0");
    click(find<QPushButton>("fit.start"));
    settle();
    EXPECT_NEAR(value("R0"), 3, 0.01);
    EXPECT_NEAR(value("N"), 50'000, 20);
    EXPECT_THAT(notes(), testing::AllOf(HasSubstr("over 10 points"), HasSubstr("Quick estimate")));
    click(find<QWidget>("fit.more"));
    type("fit.deathCount", "470");
    EXPECT_THAT(notes(), HasSubstr("Deaths per removed: 1 %"));
    key(Qt::Key_E, Qt::ControlModifier);
    EXPECT_EQ(QImage(folder.filePath("sir-1.png")).width(), 1920);
}

TEST_F(Window, AmbiguousPastedDatesAreAskedAbout) {
    QApplication::clipboard()->setText("date\tcases\n01/02/2021\t3\n03/04/2021\t\n05/06/2021\t9\n");
    key(Qt::Key_3, Qt::ControlModifier);
    key(Qt::Key_V, Qt::ControlModifier);
    settle();
    EXPECT_THAT(mistakeAt("dataProblem"), HasSubstr("01/02/2021"));
    EXPECT_FALSE(find<PlotView>("data0").isVisible());
    choose("reading.dates", "1");
    EXPECT_EQ(mistakeAt("dataProblem"), "");
    EXPECT_EQ(shown("range.from"), "2021-02-01");
    EXPECT_EQ(find<PlotView>("data0").figure().marks.size(), 2);
}

TEST_F(Window, RowsAreFilteredAndColumnsAdded) {
    open(fileWith("a.csv", "region,year,men,women\nA,1990,1,2\nB,1990,10,20\nA,1995,3,4\nB,1995,30,40\n"));
    EXPECT_THAT(mistakeAt("dataProblem"), HasSubstr("region"));
    choose("filter.region", "B");
    choose("match0.column1", "women");
    EXPECT_EQ(find<PlotView>("data0").figure().marks.at(1).at, (Point{1995, 70}));
    open(fileWith("b.xls", "\xd0\xcf\x11\xe0...."));
    EXPECT_THAT(mistakeAt("dataProblem"), HasSubstr("save it as CSV"));
}

TEST_F(Window, SteadyCasesGiveAReproductionNumberOfOne) {
    QByteArray text = "date,cases\n";
    for (int day = 0; day < 80; ++day)
        text += QDate(2021, 7, 1).addDays(day).toString(Qt::ISODate).toUtf8() + ",1000\n";
    open(fileWith("cases.csv", text));
    click(find<QToolButton>("step3"));
    settle();
    for (const Curve& estimate : std::span(find<PlotView>("data0").figure().curves).first(2))
        EXPECT_NEAR(estimate.at(estimate.span.high).y, 1, 1e-3);
    EXPECT_THAT(notes(), HasSubstr("estimates up to 2021-07-15 are too high"));
    type("range.from", "2021-08-10");
    const Curve& cori = find<PlotView>("data0").figure().curves.at(1);
    EXPECT_NEAR(cori.at(cori.span.low).y, 1, 1e-3);
    EXPECT_EQ(cori.at(cori.span.low).x, QDate(1970, 1, 1).daysTo(QDate(2021, 8, 10)));
    EXPECT_THAT(notes(), testing::Not(HasSubstr("too high")));
}

TEST_F(Window, ARunningTotalIsOfferedAsItsIncreasesAndFittedAsCounts) {
    open(fileWith("退院.csv", ministryFile()));
    choose("match0.column0", "Discharged");
    choose("match0.series", "R");
    type("range.from", "2022-01-15");
    click(find<QToolButton>("step2"));
    EXPECT_EQ(find<QComboBox>("fit.scale").currentData(), "plain");
    click(find<QWidget>("offers.increases"));
    settle();
    EXPECT_FALSE(find<QWidget>("offers.increases").isVisible());
    EXPECT_EQ(find<QComboBox>("fit.scale").currentData(), "negbin");
    EXPECT_THAT(notes(), HasSubstr("The population N is 2,000"));
    document().changeView([](View& view) { view.data.free = {"R0", "N", "I(0)"}; });
    click(find<QPushButton>("fit.start"));
    settle();
    EXPECT_NEAR(value("R0"), 3, 0.01);
    EXPECT_THAT(notes(), testing::AllOf(HasSubstr("Held fixed: γ = 0.2."), testing::Not(HasSubstr("The population"))));
}

TEST_F(Window, ACountAfterAGapCanBeSaidToIncludeIt) {
    open(fileWith("a.csv", "day,cases\n0,1\n1,2\n2,3\n5,12\n6,5\n7,6\n"));
    click(find<QToolButton>("step2"));
    choose("match0.series", "+R");
    EXPECT_THAT(notes(), HasSubstr("Rows are absent in 1 place"));
    choose("offers.gaps", "included");
    EXPECT_THAT(notes(), testing::Not(HasSubstr("Rows are absent")));
}

TEST_F(Window, TheBandsOfAFitAreGoneBeforeAnotherColumnIsDrawn) {
    drop(fileWith("a.csv", "day,ill,well\n0,10,0\n5,42,22\n10,160,113\n15,385,383\n20,465,828\n25,330,1240\n"));
    click(find<QToolButton>("step2"));
    click(find<QPushButton>("fit.start"));
    settle();
    const auto& controller = find<DataController>();
    ASSERT_TRUE(controller.scene().bands);
    std::vector<bool> hadBands;
    const QObject listener;
    QObject::connect(&controller, &DataController::selectionChanged, &listener,
                     [&] { hadBands.push_back(controller.scene().bands != nullptr); });
    type("range.from", "abc");
    click(find<QAbstractButton>("range.add"));
    settle();
    EXPECT_EQ(controller.choice().matches.size(), 2U);
    EXPECT_THAT(hadBands, testing::ElementsAre(false));
}

TEST_F(Window, StoppingWhileAnEditedTableIsReadLosesNothing) {
    drop(fileWith("a.csv", "day,cases\n1,2\n2,5\n3,9\n4,4\n"));
    auto& cells = find<CellTable>();
    click(*cells.viewport(), cells.visualRect(cells.model()->index(2, 1)).center());
    // No event is handled between these two, so the reading cannot have ended.
    QTest::keyClick(&cells, Qt::Key_Delete);
    find<QAction>("cancel").trigger();
    settle();
    EXPECT_NE(mistakeAt("dataProblem"), "");
    EXPECT_FALSE(find<PlotView>("data0").isVisible());
    type("gamma", "0.3");
    EXPECT_EQ(mistakeAt("dataProblem"), "");
    EXPECT_EQ(find<PlotView>("data0").figure().marks.size(), 3U);
}

TEST_F(Window, AClassTypesItsOwnTableAndCanUndo) {
    key(Qt::Key_3, Qt::ControlModifier);
    click(find<QToolButton>("newTable"));
    settle();
    EXPECT_EQ(mistakeAt("dataProblem"), "");
    EXPECT_THAT(notes(), HasSubstr("In each row, type"));
    const auto enter = [&](const QString& text, Qt::Key end) {
        for (const QChar character : text)
            QTest::keyClick(window->windowHandle(), character.toLatin1());
        QTest::keyClick(window->windowHandle(), end);
        QApplication::processEvents();
    };
    for (const auto& [date, count] : {std::pair{"2025-01-09", "3"}, {"2025-01-10", "5"}, {"2025-01-11", "g8"}}) {
        enter(date, Qt::Key_Tab);
        enter(count, Qt::Key_Return);
    }
    settle();
    const auto counts = [&] {
        std::vector<double> values;
        for (const Mark& mark : find<PlotView>("data0").figure().marks)
            values.push_back(mark.at.y);
        return values;
    };
    EXPECT_THAT(counts(), testing::ElementsAre(3, 5));
    EXPECT_THAT(notes(), HasSubstr("g8"));
    auto& cells = find<CellTable>();
    click(*cells.viewport(), cells.visualRect(cells.model()->index(3, 1)).center());
    enter("8", Qt::Key_Return);
    settle();
    EXPECT_THAT(counts(), testing::ElementsAre(3, 5, 8));
    click(*cells.viewport(), cells.visualRect(cells.model()->index(1, 1)).center());
    enter("", Qt::Key_Delete);
    settle();
    EXPECT_THAT(counts(), testing::ElementsAre(5, 8));
    key(Qt::Key_Z, Qt::ControlModifier);
    settle();
    EXPECT_THAT(counts(), testing::ElementsAre(3, 5, 8));
    EXPECT_EQ(decodeScenarioFile(savedForm(), "f").shown.scenario.view.data.import, document().view().data.import);
}

TEST_F(Window, RepeatedTimesAreOfferedAsCasesOrReplicates) {
    open(fileWith("list.csv", "onset,age\n2020-04-01,20\n2020-04-03,30\n2020-04-03,50\n"));
    EXPECT_THAT(mistakeAt("dataProblem"), HasSubstr("2020-04-03"));
    choose("rows.repeats", "1");
    EXPECT_EQ(find<PlotView>("data0").figure().marks.at(1).at.y, 0);
    EXPECT_EQ(find<PlotView>("data0").figure().marks.at(2).at.y, 2);
    choose("rows.repeats", "2");
    click(find<QToolButton>("step2"));
    EXPECT_THAT(notes(), HasSubstr("over 3 points"));
    click(find<QToolButton>("step3"));
    settle();
    EXPECT_THAT(mistakeAt("dataProblem"), HasSubstr("one row for each time"));
}

TEST_F(Window, WeeksCanBeSaidToBeginOnSunday) {
    open(fileWith("weeks.csv", "week,cases\n202052,1\n202053,2\n"));
    EXPECT_EQ(shown("range.from"), "2020-12-21");
    choose("reading.weeks", "2");
    EXPECT_EQ(shown("range.from"), "2020-12-20");
}

TEST_F(Window, TheFirstWeeksAreFittedAndTheRestUncovered) {
    key(Qt::Key_3, Qt::ControlModifier);
    pick("examples", "tokyo-2021");
    type("range.to", "2021-08-29");
    click(find<QWidget>("fit.forecast"));
    click(find<QPushButton>("fit.start"));
    settle();
    const auto figure = [&]() -> const Figure& { return find<PlotView>("data0").figure(); };
    EXPECT_EQ(shown("fit.ahead"), "35");
    EXPECT_EQ(figure().marks.size(), 56);
    ASSERT_EQ(figure().areas.size(), 2);
    EXPECT_EQ(std::ranges::max(figure().areas[0].outline, {}, &Point::x).x, figure().x.extent.high);
    EXPECT_THAT(notes(), testing::Not(HasSubstr("later values")));
    click(find<QWidget>("fit.uncover"));
    settle();
    EXPECT_EQ(std::ranges::count(figure().marks, Mark::Shape::Ring, &Mark::shape), 35);
    EXPECT_THAT(notes(), testing::AllOf(HasSubstr("of the 35 later values"), HasSubstr("95 % interval")));
    type("R0", "2");
    EXPECT_TRUE(figure().areas.empty());
}

TEST_F(Window, TheReportedShareIsFittedInTheSameUndoStep) {
    key(Qt::Key_3, Qt::ControlModifier);
    pick("examples", "tokyo-2021");
    type("N", "14000000");
    pick("fit.free", "N");
    pick("fit.free", "@reported");
    click(find<QPushButton>("fit.start"));
    settle();
    EXPECT_NEAR(document().view().data.reportedShare, 0.025, 0.005);
    EXPECT_THAT(notes(), HasSubstr("Reported share = 2."));
    EXPECT_EQ(find<PlotView>("data0").figure().areas.size(), 2);
    document().history().undo();
    EXPECT_EQ(document().view().data.reportedShare, 1);
}

} // namespace epi
