#include "core/store/conventions.h"
#include "tests/ui/window_fixture.h"
#include "ui/editor/folding_text.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

namespace epi {

TEST_F(Window, TheEditorOpensOnTheEquationsAndUnfoldsTheRest) {
    click(find<QToolButton>("edit"));
    auto& text = find<FoldingText>();
    EXPECT_EQ(text.document()->firstBlock().text(), "dS/dt = −βSI");
    EXPECT_TRUE(!text.hides(3) && text.hides(5));
    click(find<QToolButton>("fold"));
    EXPECT_FALSE(text.hides(5));
    click(find<QToolButton>("fold"));
    EXPECT_TRUE(text.hides(5));
    text.setFocus();
    key(Qt::Key_A, Qt::ControlModifier);
    EXPECT_FALSE(text.isFolded());
}

TEST_F(Window, AMistakeInTheFoldedLinesUnfoldsThem) {
    click(find<QToolButton>("edit"));
    key(Qt::Key_End, Qt::ShiftModifier);
    key(Qt::Key_Delete);
    settle();
    EXPECT_THAT(mistakeAt("mistake"), HasSubstr("“S” is not a variable"));
    EXPECT_FALSE(find<FoldingText>().isFolded());
}

TEST_F(Window, ThreeTypedEquationsAreOneClickFromAnOutbreak) {
    writeModel("dS/dt = −βSI\ndI/dt = βSI − γI\ndR/dt = γI");
    click(find<QToolButton>("addValues"));
    settle();
    EXPECT_EQ(shown("beta"), "1.5");
    EXPECT_EQ(report().headlines.at(0).note, "ℛ₀ = 3 if all are susceptible");
    EXPECT_TRUE(find<QAction>("chance").isEnabled());
    click(find<QToolButton>("notEpidemic"));
    settle();
    EXPECT_EQ(document().result()->epidemic.has_value(), false);
    click(find<QToolButton>("diagramTab"));
    click(find<QCheckBox>("epidemic"));
    settle();
    EXPECT_TRUE(document().result()->epidemic);
}

TEST_F(Window, AReadingIsPickedAndANumberBecomesASliderByKeyboard) {
    writeModel("x' = 1/2x\nx(0) = 1\n@time 3");
    key(Qt::Key_Tab);
    key(Qt::Key_Tab);
    key(Qt::Key_Space);
    settle();
    EXPECT_NEAR(document().result()->extremes[0].last, 2, 1e-6);
    click(find<QToolButton>("number 2"));
    settle();
    EXPECT_EQ(find<ModelEditor>().text(), "x' = 1/(k*x)\nx(0) = 1\nk = 2\n@time 3");
    EXPECT_EQ(shown("k"), "2");
}

TEST_F(Window, ChangedEquationsLoseTheOldClaims) {
    writeModel(qs(document().model().text).replace("= −βSI", "= −βSI/N").replace("= βSI −", "= βSI/N −"));
    EXPECT_THAT(report().sentence, HasSubstr("No epidemic takes off"));
    EXPECT_THAT(report().warnings, testing::ElementsAre(HasSubstr("own R0 is 2.5")));
    EXPECT_TRUE(phasePlot().figure().rules.empty());
    waitUntil([&] { return window->findChildren<Slider*>("R0").empty(); });
    EXPECT_THAT(mistakeAt("outdated"), HasSubstr("written for other equations"));
    click(find<QToolButton>("removeOutdated"));
    settle();
    EXPECT_THAT(report().warnings, testing::IsEmpty());
    EXPECT_EQ(mistakeAt("outdated"), "");
}

TEST_F(Window, ATeachersOwnSentenceWaitsToBeConfirmedAfterAnEdit) {
    writeModel("x' = -x\nx(0) = 1\n@say \"It falls.\"");
    writeModel("x' = -2x\nx(0) = 1\n@say \"It falls.\"");
    EXPECT_EQ(report().sentence, "");
    EXPECT_EQ(find<ModelEditor>().text(), document().model().text);
    click(find<QToolButton>("confirmLines"));
    settle();
    EXPECT_EQ(report().sentence, "It falls.");
}

TEST_F(Window, OneSwitchWritesInfectionTheOtherWayAndIsRemembered) {
    type("N", "1万");
    const std::vector<Report::Headline> before = report().headlines;
    EXPECT_EQ(mistakeAt("unit of beta"), "per person per day");
    click(find<QAbstractButton>("more"));
    click(find<QCheckBox>("convention"));
    settle();
    EXPECT_EQ(shown("beta"), "2.5");
    EXPECT_EQ(mistakeAt("unit of beta"), "per day");
    EXPECT_EQ(report().headlines, before);
    EXPECT_THAT(report().sentence, HasSubstr("γN/β = 800"));
    open("seir");
    EXPECT_EQ(conventionOf(document().model()), Convention::PerPopulation);
}

TEST_F(Window, ATickSaysWhatItMarksWhileItsSliderMoves) {
    auto& slider = find<Slider>("vacc");
    EXPECT_EQ(slider.accessibleDescription(), "60 %: herd immunity");
    const int plain = pixelsOf(slider.grab().toImage(), theme().paper);
    press(slider, slider.pointOf(0));
    EXPECT_GT(pixelsOf(slider.grab().toImage(), theme().paper), plain + 500);
    release(slider, slider.pointOf(0));
}

TEST_F(Window, TheExportDialogShowsAndSavesAScript) {
    type("gamma", "0.125");
    key(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
    for (int entry = 0; entry < 4; ++entry)
        QTest::keyClick(&find<QComboBox>("kind"), Qt::Key_Down);
    const QString script = find<QPlainTextEdit>("script").toPlainText();
    EXPECT_THAT(script.toStdString(), HasSubstr("gamma = 0.125"));
    chooseFileNext(folder.filePath("m.py"));
    find<QPushButton>("save").click();
    QFile file(folder.filePath("m.py"));
    ASSERT_TRUE(file.open(QIODevice::ReadOnly));
    EXPECT_EQ(file.readAll(), script.toUtf8());
}

} // namespace epi
