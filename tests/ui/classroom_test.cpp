#include "core/store/lessons.h"
#include "tests/ui/window_fixture.h"
#include "ui/explore/crowd_view.h"
#include "ui/figures/export_source.h"
#include "ui/lesson/lesson_browser.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

namespace epi {
namespace {

class Classroom : public Window {
protected:
    QPointF onTimePlot(double t, double value) { return timePlot().projection().toPixels({t, value}); }
    const std::vector<Point>& sketch() { return document().view().sketch; }
    std::string remarks() { return find<NotesStrip>("lessonRemarks").text().toStdString(); }

    void trigger(const char* name) {
        find<QAction>(name).trigger();
        settle();
    }

    static QWidget& dialog() {
        waitUntil([] { return QApplication::activeModalWidget() != nullptr; });
        return *QApplication::activeModalWidget();
    }

    void confirm() {
        click(*dialog().findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok));
        if (!QApplication::activeModalWidget())
            activate();
    }

    static void compose(QWidget& widget, const QString& unfinished, const QString& committed = {}) {
        QInputMethodEvent event(unfinished, {});
        event.setCommitString(committed);
        QApplication::sendEvent(&widget, &event);
    }
};

} // namespace

TEST_F(Classroom, TheCrowdFollowsPlaybackAndAnswersClicksAndKeys) {
    key(Qt::Key_G, Qt::ControlModifier | Qt::ShiftModifier);
    settle();
    auto& crowd = find<CrowdView>();
    ASSERT_TRUE(crowd.isVisible() && !phasePlot().isVisible());
    type("crowd.people", "300");
    const int infectedAtFirst = pixelsOf(crowd.grab().toImage(), theme().colour(1));
    ASSERT_EQ(crowd.seats().places, 300);
    const std::vector<int> start = crowd.scene().crowd->start;
    const auto susceptible = static_cast<int>(std::ranges::find(start, 0) - start.begin());
    choose("crowd.act", "vaccinate");
    click(crowd, crowd.seats().centreOf(susceptible));
    settle();
    EXPECT_EQ(peopleAt(*crowd.scene().crowd, 0)[susceptible].variable, 2);
    EXPECT_THAT(notes(), HasSubstr("leave out your clicks"));

    drag(crowd, crowd.seats().centreOf(2 * crowd.seats().columns),
         crowd.seats().centreOf(2 * crowd.seats().columns + 9));
    EXPECT_GE(document().view().crowd.touches.size(), 9U);
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(document().view().crowd.touches.size(), 1U) << "a drag is one step";

    choose("crowd.act", "infect");
    crowd.setFocus();
    for (int person = 0; person < 6; ++person) {
        key(Qt::Key_Right);
        key(Qt::Key_Return);
        settle();
    }
    EXPECT_THAT(crowd.accessibleDescription().toStdString(), testing::Not(testing::IsEmpty()));
    EXPECT_GE(std::ranges::count(peopleAt(*crowd.scene().crowd, 0), 1, &Person::variable), 6);
    auto& scrubber = find<Slider>("@cursor");
    click(scrubber, scrubber.pointOf(14));
    EXPECT_GT(pixelsOf(crowd.grab().toImage(), theme().colour(1)), 3 * infectedAtFirst);
    choose("crowd.mixing", "grid");
    EXPECT_TRUE(crowd.scene().crowd->onGrid);
    emit find<ModelChooser>().chosen("lotka-volterra");
    settle();
    EXPECT_TRUE(phasePlot().isVisible() && !find<QAction>("showCrowd").isEnabled());
    document().changeView([](View& view) { view.crowd.on = true; });
    settle();
    EXPECT_TRUE(phasePlot().isVisible() && find<QComboBox>("tools.x").isVisible());
}

TEST_F(Classroom, APredictionIsDrawnByMouseTouchOrKeysAndTheAnswerIsShownOverIt) {
    open("lesson-first-epidemic");
    while (!document().asks())
        trigger("nextStep");
    const double top = timePlot().frame().y.high;
    drag(timePlot(), onTimePlot(1, 0.01 * top), onTimePlot(20, 0.5 * top));
    EXPECT_NEAR(sketch().back().y, 0.5 * top, 0.01 * top);
    EXPECT_EQ(timePlot().zoomedFrame(), std::nullopt) << "a drag draws, and does not pan";

    QPointingDevice* screen = QTest::createTouchDevice();
    const auto finger = [&](double t) { return inWindow(timePlot(), onTimePlot(t, 0.2 * top)); };
    QTest::touchEvent(window->windowHandle(), screen).press(0, finger(30), window->windowHandle());
    QTest::touchEvent(window->windowHandle(), screen).move(0, finger(50), window->windowHandle());
    QTest::touchEvent(window->windowHandle(), screen).release(0, finger(50), window->windowHandle());
    EXPECT_NEAR(sketch().back().x, 50, 1);

    timePlot().setFocus();
    key(Qt::Key_Right, Qt::ShiftModifier);
    key(Qt::Key_Down, Qt::ShiftModifier);
    EXPECT_GT(sketch().back().x, 52);
    EXPECT_LT(sketch().back().y, 0.18 * top);

    const std::vector<Point> drawn = sketch();
    trigger("nextStep");
    EXPECT_EQ(sketch(), drawn);
    EXPECT_EQ(timePlot().figure().curves.at(0).label.plain(), "your prediction");
    EXPECT_THAT(notes(), HasSubstr("you drew"));
    click(find<QToolButton>("clearSketch"));
    EXPECT_THAT(sketch(), testing::IsEmpty());
}

TEST_F(Classroom, ATeacherSetsATaskAndCoversAValueAndAStudentSolvesIt) {
    trigger("capacity");
    trigger("newLesson");
    replaceText(find<QLineEdit>("question.en"), "How many are there?");
    emit find<QAction>("covered").menu()->aboutToShow();
    find<QAction>("covered").menu()->findChild<QAction*>("N")->trigger();
    pick("stepDetails", "editTask");
    for (const auto& [box, name] : {std::pair{"quantity1", "peak:I"}, {"quantity2", "vacc"}})
        find<QComboBox>(box).setCurrentIndex(find<QComboBox>(box).findData(name));
    replaceText(find<QLineEdit>("bound2"), "half");
    confirm();
    EXPECT_THAT(dialog().findChild<QLabel*>("mistake")->text().toStdString(), HasSubstr("half"));
    replaceText(find<QLineEdit>("bound2"), "35");
    find<QListWidget>("free").findItems("Vaccinated", Qt::MatchExactly).at(0)->setCheckState(Qt::Checked);
    confirm();
    trigger("editAim");
    replaceText(find<QLineEdit>("minutes"), "１５");
    confirm();
    saveAs("task");

    open(folder.filePath("task.epiphase"));
    EXPECT_EQ(document().lesson().lesson->minutes, 15);
    EXPECT_FALSE(find<NumberField>("N").isVisible() || find<Slider>("N").isVisible());
    const QImage withoutTick = find<Slider>("vacc").grab().toImage();
    trigger("nextStep");
    EXPECT_TRUE(find<NumberField>("N").isVisible());
    EXPECT_NE(find<Slider>("vacc").grab().toImage(), withoutTick);
    EXPECT_THAT(remarks(), HasSubstr("× Peak of I ≤ 200 (now 471) ✓ Vaccinated ≤ 35 % (now 0 %)"));
    type("vacc", "30");
    EXPECT_THAT(remarks(), HasSubstr("Task done"));
    type("gamma", "0.3");
    EXPECT_THAT(remarks(), testing::AllOf(HasSubstr("Change only: p."), testing::Not(HasSubstr("done"))));
}

TEST_F(Classroom, ALessonSaysWhenItChangesModelOrUnits) {
    trigger("newLesson");
    click(find<QToolButton>("addStep"));
    emit find<ModelChooser>().chosen("sir-scaled");
    click(find<QToolButton>("finishLesson"));
    EXPECT_EQ(remarks(), "");
    trigger("nextStep");
    EXPECT_EQ(remarks(),
              "Another model: SIR, dimensionless. New units: Time (infectious periods); Share of the population.");
}

TEST_F(Classroom, TheBrowserHasPicturesAndCoursesAndOpensALessonOrItsWorksheet) {
    key(Qt::Key_T, Qt::ControlModifier);
    waitUntil([&] { return !find<LessonBrowser>().busy(); });
    auto& list = find<QListWidget>("lessonList");
    ASSERT_EQ(list.count(), builtInLessons().size());
    for (int row = 0; row < list.count(); ++row) {
        const auto picture = list.item(row)->data(Qt::UserRole + 2).value<QImage>();
        EXPECT_LT(pixelsOf(picture, Qt::white), picture.width() * picture.height() - 50) << builtInLessons()[row].id;
    }
    QTest::keyClick(&find<QComboBox>("lessonGroup"), Qt::Key_Down);
    const Course course = builtInCourses().at(0);
    EXPECT_EQ(list.count(), course.lessons.size());
    EXPECT_THAT(find<QLabel>("aboutLessons").text().toStdString(), HasSubstr("minutes in all"));
    QTest::keyClick(&list, Qt::Key_Down);
    QTest::keyClick(&list, Qt::Key_Return);
    activate();
    settle();
    EXPECT_EQ(document().lesson().lesson->title, builtInLesson(course.lessons.at(1)).lesson->title);

    chooseFileNext(folder.filePath("sheet"));
    trigger("worksheet");
    EXPECT_THAT(notice(), HasSubstr("sheet.pdf"));
    EXPECT_GT(QFileInfo(folder.filePath("sheet.pdf")).size(), 5000);
}

TEST_F(Classroom, ADiseaseSetsTheValuesAndNamesItsSources) {
    open("seir");
    emit find<QAction>("diseases").menu()->aboutToShow();
    trigger("measles");
    EXPECT_NEAR(value("R0"), 15, 1e-9);
    EXPECT_NEAR(1 / value("sigma"), 8, 1e-9);
    EXPECT_THAT(notice(), HasSubstr("15 (12–18), from Guerra et al. 2017"));
}

TEST_F(Classroom, AxisRangesCanBeTyped) {
    key(Qt::Key_L, Qt::ControlModifier);
    EXPECT_THAT(notes(), HasSubstr("A log axis has no zero, so R is left out"));
    key(Qt::Key_A, Qt::ControlModifier | Qt::ShiftModifier);
    replaceText(find<QLineEdit>("x.high"), "４０");
    replaceText(find<QLineEdit>("y.low"), "0");
    confirm();
    EXPECT_THAT(dialog().findChild<QLabel*>("mistake")->text().toStdString(), HasSubstr("log axis"));
    replaceText(find<QLineEdit>("y.low"), "1/2");
    replaceText(find<QLineEdit>("y.high"), "1万");
    confirm();
    EXPECT_EQ(timePlot().frame().x, (Range{0, 40}));
    EXPECT_EQ(timePlot().frame().y, (Range{0.5, 1e4}));
}

TEST_F(Classroom, ANewStartSaysWhatElseMovedAndItsOrbitStaysInView) {
    dragSlider("R0", 3);
    EXPECT_EQ(notice(), "");
    type("R0", "2.5");
    type("S(0)", "2990");
    EXPECT_THAT(notice(), HasSubstr("ℛ₀ 2.5 → 3.75,  N 2,000 → 3,000"));
    const Projection place = phasePlot().projection();
    const QPointF far = place.toPixels({2990, 0.95 * place.frame.y.high});
    press(phasePlot(), place.toPixels({2990, 10}));
    moveTo(phasePlot(), far);
    settle();
    EXPECT_GT(document().result()->extremes[1].peak, place.frame.y.high);
    EXPECT_GT(phasePlot().frame().y.high, document().result()->extremes[1].peak);
    EXPECT_THAT(notice(), HasSubstr("N 3,000 → "));
    release(phasePlot(), far);
}

TEST_F(Classroom, PinsStayOnlyWithAModelThatTheyCanBeComparedWith) {
    for (const auto& [model, kept] : {std::pair{"seir", 1U}, {"sir-scaled", 0U}, {"lotka-volterra", 0U}}) {
        open("sir");
        trigger("pin");
        emit find<ModelChooser>().chosen(model);
        EXPECT_EQ(document().view().pins.size(), kept) << model;
        key(Qt::Key_Z, Qt::ControlModifier);
        EXPECT_EQ(document().view().pins.size(), 1U);
    }
}

TEST_F(Classroom, ACaptionListsFatalityOnlyWithTheDeaths) {
    Scenario scenario = document().scenario();
    const auto lists = [&] {
        return std::ranges::any_of(captionOf(scenario).at(1),
                                   [](const RichText& item) { return item.plain().starts_with("λ"); });
    };
    EXPECT_FALSE(lists());
    scenario.view.curves["deaths"] = true;
    EXPECT_TRUE(lists());
}

TEST_F(Classroom, NothingFiresAndNothingIsParsedInMidComposition) {
    auto& field = find<NumberField>("N");
    click(field);
    QTest::keyClicks(&field, "14");
    compose(field, "まん");
    for (const auto& [code, modifiers] : {std::pair{Qt::Key_Return, Qt::KeyboardModifiers()},
                                          {Qt::Key_Escape, {}},
                                          {Qt::Key_Tab, {}},
                                          {Qt::Key_F9, {}},
                                          {Qt::Key_F5, {}},
                                          {Qt::Key_I, Qt::ControlModifier},
                                          {Qt::Key_K, Qt::ControlModifier}})
        key(code, modifiers);
    EXPECT_EQ(document().history().count(), 0);
    EXPECT_TRUE(field.hasFocus() && field.isVisible() && !displaySettings().presenting);
    compose(field, "", "万");
    key(Qt::Key_Return);
    EXPECT_EQ(value("N"), 140000);

    writeModel("x' = -x\nx(0) = 1");
    auto& text = find<QPlainTextEdit>("modelText");
    const ModelPtr before = document().scenario().model;
    text.moveCursor(QTextCursor::End);
    QTest::keyClicks(&text, " + ");
    compose(text, "しょき");
    QTest::qWait(400);
    EXPECT_TRUE(!document().hasMistake() && document().scenario().model == before);
    compose(text, "", "２");
    settle();
    EXPECT_EQ(value("x(0)"), 3);
}

} // namespace epi
