#include "core/store/catalogue.h"
#include "tests/ui/window_fixture.h"
#include "ui/controls/progress_row.h"
#include "ui/style/wording.h"

namespace epi {

TEST_F(Window, AnEditKeepsSliderValuesAndLeavesTheBuiltInModelAlone) {
    type("gamma", "0.1");
    const std::string original = builtInModel("sir")->text;
    writeModel(qs(original).replace("= −βSI", "= ω*R − βSI").replace("= γI", "= γI − ω*R"));
    EXPECT_EQ(shown("gamma"), "0.1");
    EXPECT_EQ(shown("omega"), "1");
    EXPECT_THAT(mistakeAt("notes"), HasSubstr("“ω” is not defined, so it has become a new slider"));
    EXPECT_NEAR(document().result()->extremes[0].last, 400, 0.01);
    EXPECT_EQ(builtInModel("sir")->text, original);
    document().history().undo();
    EXPECT_EQ(find<ModelEditor>().text(), original);
}

TEST_F(Window, AMistakeIsUnderlinedWhileTheLastGoodPlotStays) {
    writeModel("S' = -β*S*I\nI' = S/βI\nβ = 1\nS(0) = 1\nI(0) = 1");
    EXPECT_THAT(mistakeAt("mistake"), HasSubstr("Line 2: This can be read as (S/β)*I or as S/(β*I)."));
    EXPECT_EQ(find<QPlainTextEdit>("modelText").extraSelections().at(0).cursor.selectedText(), "S/βI");
    EXPECT_TRUE(timePlot().outOfDate());
    EXPECT_EQ(document().model().id, "sir");
    writeModel("x' = x^2\nx(0) = 1");
    EXPECT_FALSE(timePlot().outOfDate());
    EXPECT_THAT(report().warnings, testing::ElementsAre(HasSubstr("x grows without bound near t = 1")));
    EXPECT_NEAR(timePlot().figure().curves[0].at(0.5).y, 2, 1e-6);
    EXPECT_LE(timePlot().frame().y.high, 100);
}

TEST_F(Window, ANewModelSavesAndOpensAgain) {
    click(find<QToolButton>("newModel"));
    writeModel("x' = -k*x\nk = 2\nx(0) = 3\n@time 1\n");
    chooseFileNext(folder.filePath("減衰.model"));
    key(Qt::Key_S, Qt::ControlModifier);
    open(folder.filePath("減衰.model"));
    EXPECT_NEAR(document().result()->extremes[0].last, 3 * std::exp(-2), 1e-7);
    EXPECT_THAT(window->windowTitle().toStdString(), HasSubstr("減衰.model"));
}

TEST_F(Window, UnsavedTextIsNotLostUnasked) {
    writeModel("x' = unfinished +");
    onNextDialog([](QWidget& question) { QTest::keyClick(&question, Qt::Key_Escape); });
    EXPECT_FALSE(window->close());
    EXPECT_EQ(find<ModelEditor>().text(), "x' = unfinished +");
}

TEST_F(Window, AFileWithAMistakeOpensInTheEditor) {
    open(fileWith("a.model", "\xef\xbb\xbfx' = -x\r\n"));
    EXPECT_THAT(mistakeAt("mistake"), HasSubstr("x has no initial value"));
    open(fileWith("b.ode", "x'=-x\nmarkov w\n"));
    EXPECT_THAT(notice(), HasSubstr("b.ode: Line 2: “markov”"));
    EXPECT_EQ(document().model().id, "sir");
}

TEST_F(Window, UndoKeepsEachTextWithItsOwnFile) {
    const QString good = fileWith("good.model", "x' = -x\nx(0) = 1\n");
    open(good);
    find<FileController>().open(fileWith("broken.model", "y' = +"));
    settle();
    document().history().undo();
    EXPECT_EQ(document().path(), good);
    EXPECT_EQ(find<ModelEditor>().text(), "x' = -x\nx(0) = 1\n");
    document().history().redo();
    EXPECT_EQ(find<ModelEditor>().text(), "y' = +");
}

TEST_F(Window, ALineThatIsCutAndPutBackKeepsItsSlider) {
    writeModel("x' = -k*x\nk = 1\nx(0) = 1");
    type("k", "2");
    writeModel("x' = -x\nx(0) = 1");
    writeModel("x' = -k*x\nx(0) = 1\nk = 1");
    EXPECT_EQ(shown("k"), "2");
}

TEST_F(Window, TheTextsOwnValuesMustBeValid) {
    type("N", "9000");
    writeModel(qs(document().model().text).replace("I(0) = 10", "I(0) = 5000"));
    EXPECT_THAT(mistakeAt("mistake"), HasSubstr("S(0) cannot be -3000"));
}

TEST_F(Window, AnXppautFileIsNeverWrittenBack) {
    open(fileWith("decay.ode", "x'=-x\ninit x=2\n@ total=1\ndone\n"));
    EXPECT_NEAR(document().result()->extremes[0].last, 2 * std::exp(-1), 1e-7);
    EXPECT_TRUE(document().path().isEmpty());
}

TEST_F(Window, ACostlyRunShowsProgressAndCanBeCancelled) {
    click(find<QToolButton>("edit"));
    replaceText(find<QPlainTextEdit>("modelText"), "x' = sum(sin(x + i*t) for i = 1..20000)\nx(0) = 1\n@time 1000");
    waitUntil([&] { return find<ProgressRow>().isVisible(); });
    EXPECT_TRUE(timePlot().outOfDate());
    click(find<QPushButton>("cancel"));
    EXPECT_EQ(document().solver().failure(), Failure{Fault::Cancelled});
    writeModel("x' = 1\nx(0) = 0\n@time 2");
    EXPECT_FALSE(find<ProgressRow>().isVisible());
    EXPECT_NEAR(document().result()->extremes[0].last, 2, 1e-12);
}

} // namespace epi
