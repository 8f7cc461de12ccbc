#include "core/base/files.h"
#include "core/store/catalogue.h"
#include "core/store/scenario_io.h"
#include "tests/ui/window_fixture.h"
#include "ui/style/theme.h"
#include "ui/window/start.h"

namespace epi {
namespace {

QStringList recoveryCopies() {
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
    QStringList paths;
    for (const QFileInfo& copy : folder.entryInfoList({"*.epiphase"}))
        paths << copy.filePath();
    return paths;
}

} // namespace

TEST_F(Window, AScenarioOpensAsItWasSaved) {
    key(Qt::Key_K, Qt::ControlModifier);
    type("R0", "4");
    key(Qt::Key_I, Qt::ControlModifier);
    drop(fileWith("症例.csv", "day,cases\n0,1\n1,3\n2,8\n3,20\n"));
    key(Qt::Key_1, Qt::ControlModifier);
    settle();
    click(find<Slider>("@cursor"), QPointF(100, 10));
    timePlot().zoom(2);
    settle();
    const Frame frame = timePlot().frame();
    const Report figures = report();
    const std::string before = savedForm();
    EXPECT_EQ(window->windowTitle(), "SIR epidemic* – epiphase");
    saveAs("第3回");
    EXPECT_EQ(window->windowTitle(), "第3回.epiphase – epiphase");

    open(folder.filePath("第3回.epiphase"));
    EXPECT_EQ(savedForm(), before);
    EXPECT_EQ(timePlot().frame(), frame);
    EXPECT_EQ(report(), figures);
    EXPECT_EQ(find<HeadlineStrip>().pinned().at(0).headlines.at(1).value, "471 on day 19");
    EXPECT_EQ(document().view().data.source->name.get(), "症例.csv");
    EXPECT_TRUE(window->close());
}

TEST_F(Window, SavingAgainNeedsNoNameAndARecentFileOpensFromTheMenu) {
    saveAs("week 3.2");
    type("R0", "4");
    key(Qt::Key_S, Qt::ControlModifier);
    open("logistic");
    QMenu* recent = find<QAction>("recent").menu();
    emit recent->aboutToShow();
    EXPECT_THAT(recent->actions().at(0)->text().toStdString(), HasSubstr("week 3.2.epiphase"));
    recent->actions().at(0)->trigger();
    EXPECT_NEAR(value("R0"), 4, 1e-12);
}

TEST_F(Window, ADamagedOrNewerFileLeavesTheWorkUntouched) {
    type("R0", "4");
    const Scenario before = document().scenario();
    const QByteArray whole = QByteArray::fromStdString(savedForm());
    drop(fileWith("cut.epiphase", whole.left(whole.size() / 2)));
    EXPECT_THAT(notice(), HasSubstr("cut.epiphase is damaged or cut short"));
    drop(fileWith("next.epiphase", R"({"format": "epiphase", "version": 3})"));
    EXPECT_THAT(notice(), HasSubstr("newer epiphase"));
    ASSERT_TRUE(window->grab().save(folder.filePath("photo.png")));
    drop(folder.filePath("photo.png"));
    EXPECT_THAT(notice(), HasSubstr("photo.png carries no scenario"));
    EXPECT_EQ(document().scenario(), before);
}

TEST_F(Window, ClosingAsksAboutUnsavedWorkAndAFailedSaveKeepsItOpen) {
    ASSERT_TRUE(QDir(folder.path()).mkdir("stick"));
    saveAs("stick/a");
    type("R0", "4");
    answerNext(QMessageBox::Cancel);
    EXPECT_FALSE(window->close());
    ASSERT_TRUE(QDir(folder.path()).rename("stick", "gone"));
    answerNext(QMessageBox::Save);
    EXPECT_FALSE(window->close());
    EXPECT_THAT(notice(), HasSubstr("Cannot write"));
    ASSERT_TRUE(QDir(folder.path()).rename("gone", "stick"));
    answerNext(QMessageBox::Save);
    EXPECT_TRUE(window->close());
    open(folder.filePath("stick/a.epiphase"));
    EXPECT_NEAR(value("R0"), 4, 1e-12);
}

TEST_F(Window, ReopeningTheOpenFileShowsWhatWasSavedOnTheWay) {
    saveAs("a");
    type("R0", "4");
    answerNext(QMessageBox::Save);
    drop(folder.filePath("a.epiphase"));
    EXPECT_NEAR(value("R0"), 4, 1e-12);
}

TEST_F(Window, TheModelBesideABrokenFileIsNotWrittenOverItUnasked) {
    const QString path = fileWith("mine.model", "x' = -");
    drop(path);
    writeModel("x' = -x\nx(0) = 1");
    document().history().undo();
    onNextDialog([](QWidget& chooser) { chooser.close(); });
    find<QAction>("save").trigger();
    EXPECT_EQ(readTextFile(path.toStdString(), 10'000), "x' = -");
}

TEST_F(Window, DataBroughtIntoALessonCountAsWork) {
    open("lesson-first-epidemic");
    type("R0", "4");
    EXPECT_FALSE(find<FileController>().modified());
    drop(fileWith("a.csv", "day,cases\n0,1\n1,3\n"));
    answerNext(QMessageBox::Cancel);
    click(find<QToolButton>("nextStep"));
    EXPECT_EQ(document().lesson().place.step, 0);
    click(find<QToolButton>("closeLesson"));
    EXPECT_TRUE(find<FileController>().modified());
}

TEST_F(Window, AnotherModelAsksOnlyAboutWorkThatSlidersCannotBringBack) {
    type("R0", "4");
    emit find<ModelChooser>().chosen("seir");
    EXPECT_EQ(document().model().id, "seir");
    key(Qt::Key_I, Qt::ControlModifier);
    answerNext(QMessageBox::Cancel);
    emit find<ModelChooser>().chosen("sis");
    EXPECT_EQ(document().model().id, "seir");
}

TEST_F(Window, WorkComesBackAfterACrashWithItsUnfinishedText) {
    type("R0", "4");
    writeModel("x' = unfinished +");
    waitUntil(
        [] { return !recoveryCopies().empty() && !readScenarioFile(recoveryCopies()[0].toStdString()).draft.empty(); });
    {
        const MainWindow second;
        EXPECT_FALSE(second.findChild<QAction*>("unsaved")->isVisible()) << "its window is still open";
    }
    // An orderly end removes the window's own copy, and leaves this one as a crash would.
    const QString left = recoveryCopies()[0] + ".left.epiphase";
    ASSERT_TRUE(QFile::copy(recoveryCopies()[0], left));
    open("sir");
    EXPECT_EQ(recoveryCopies(), QStringList{left});
    EXPECT_THAT(notice(), HasSubstr("Unsaved work"));
    click(find<QToolButton>("offer"));
    settle();
    EXPECT_NEAR(value("R0"), 4, 1e-12);
    EXPECT_EQ(find<ModelEditor>().text(), "x' = unfinished +");
    EXPECT_THAT(window->windowTitle().toStdString(), HasSubstr("*"));
    waitUntil([&] { return recoveryCopies().size() == 1 && recoveryCopies()[0] != left; });
}

TEST_F(Window, SettingsOfTheFirstReleaseAreHeededAndDamagedOnesIgnored) {
    const auto openWith = [&](const std::string& settings) {
        window.reset();
        QSettings().sync();
        writeFile(QSettings().fileName().toStdString(), settings);
        QSettings().sync();
        open("sir");
    };
    openWith(readTextFile(EPIPHASE_TESTS_FOLDER "/ui/settings-1.conf", 10'000));
    EXPECT_EQ(rememberedLanguage(), Language::Japanese);
    EXPECT_EQ(displaySettings(), (DisplaySettings{.dark = true, .zoom = 1.1}));
    emit find<QAction>("recent").menu()->aboutToShow();
    EXPECT_EQ(find<QAction>("recent").menu()->actions().size(), 2);

    openWith(
        "\xff\xfe[look\nzoom=-5\n[look]\nzoom=1e99\ndark=@Variant(\\0\\0\n[files]\nrecent=@Rect(1 2\nfolder=\x01\n=\n");
    EXPECT_EQ(displaySettings(), DisplaySettings{});
    EXPECT_EQ(report().headlines[1].value, "471 on day 19");
    saveAs("still");
    EXPECT_TRUE(QFile::exists(folder.filePath("still.epiphase")));
}

} // namespace epi
