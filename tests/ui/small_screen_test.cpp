#include "core/store/catalogue.h"
#include "core/store/lessons.h"
#include "engine/plot/axes_layout.h"
#include "tests/ui/window_fixture.h"
#include "ui/controls/rich_label.h"
#include "ui/lesson/lesson_panel.h"
#include "ui/page/plot_grid.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"
#include "ui/text/text_layout.h"

namespace epi {
namespace {

/// 1366×768 at 125 % and at 150 %, and 1024×768.
constexpr std::array smallScreens{QSize(1093, 614), QSize(911, 512), QSize(1024, 768)};

class SmallScreens : public Window, public testing::WithParamInterface<Language> {
protected:
    void SetUp() override {
        Window::SetUp();
        setLanguage(GetParam());
    }

    void resizeTo(QSize size) {
        window->resize(size);
        // A change of size passes through several layouts, one turn of the event loop each.
        for (int turn = 0; turn < 6; ++turn)
            QApplication::processEvents();
        settle();
    }

    void expectAllSizesFit() {
        for (const QSize size : smallScreens) {
            SCOPED_TRACE(testing::Message() << size.width() << "x" << size.height());
            resizeTo(size);
            ASSERT_EQ(window->size(), size);
            expectReadablePlots();
            expectNothingCut(*window->centralWidget());
        }
    }

    static Ticks ticksOf(const PlotView& plot) {
        return layOutAxes(plot.figure(), plot.frame(), {1.0 * plot.width(), 1.0 * plot.height()}, 14, qtRuler).x;
    }

    void expectReadablePlots() {
        const QWidget* area = page().findChild<PlotGrid*>();
        EXPECT_GE(2 * (area ? area : page().findChild<QWidget*>("dataPlots"))->height(), window->height());
        for (PlotView* plot : page().findChildren<PlotView*>()) {
            if (!plot->isVisible())
                continue;
            EXPECT_GE(plot->width(), 245) << plot->objectName().toStdString();
            const Projection& place = plot->projection();
            double end = -infinity;
            for (const auto& [value, label] : ticksOf(*plot))
                if (const double half = textWidth(typesetTick(label), 14) / 2; half > 0) {
                    EXPECT_GT(place.x.toPixel(value) - half, end) << label;
                    end = place.x.toPixel(value) + half;
                }
        }
    }

    static std::string nameOf(const QWidget& widget) {
        return widget.metaObject()->className() +
               (" " + widget.objectName() + " " + widget.property("text").toString()).toStdString();
    }

    /// No widget overlaps another, juts out of its parent or is too small for its text.
    static void expectNothingCut(const QWidget& parent) {
        QList<QWidget*> shown = parent.findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
        shown.removeIf([](const QWidget* widget) {
            return !widget->isVisible() || widget->isWindow() || qobject_cast<const NoticeBar*>(widget) ||
                   qobject_cast<const QSplitterHandle*>(widget) || qobject_cast<const QAbstractItemView*>(widget);
        });
        const bool scrolls = qobject_cast<QAbstractScrollArea*>(parent.parent());
        for (const QWidget* widget : shown) {
            const bool inside = widget->width() <= parent.width() &&
                                (scrolls || widget->size().isEmpty() || parent.rect().contains(widget->geometry()));
            EXPECT_TRUE(inside) << nameOf(*widget);
            for (const QWidget* other : shown)
                EXPECT_TRUE(other <= widget || !other->geometry().intersects(widget->geometry()))
                    << nameOf(*widget) << " and " << nameOf(*other);
            const auto* label = qobject_cast<const QLabel*>(widget);
            if (label && label->wordWrap()) {
                EXPECT_GE(label->height(), label->heightForWidth(label->width())) << nameOf(*widget);
            } else if (label || qobject_cast<const QToolButton*>(widget) || qobject_cast<const QPushButton*>(widget)) {
                EXPECT_GE(widget->width(), widget->sizeHint().width()) << nameOf(*widget);
            }
            expectNothingCut(*widget);
        }
    }
};

} // namespace

TEST_P(SmallScreens, TheDataViewsTabsAndButtonsShareOneLineOnALaptop) {
    key(Qt::Key_3, Qt::ControlModifier);
    resizeTo(smallScreens[0]);
    EXPECT_LT(find<QToolButton>("examples").y(), find<QToolButton>("step1").geometry().bottom());
}

TEST_P(SmallScreens, ThePlotsKeepHalfOfTheHeightWhateverIsAdded) {
    expectAllSizesFit();
    for (const char* name : {"addPeriod", "chance", "pin", "pin", "addTrigger", "addPulses", "capacity", "flowDiagram",
                             "methods", "log"}) {
        SCOPED_TRACE(name);
        find<QAction>(name).trigger();
        settle();
        expectAllSizesFit();
    }
    for (const Qt::Key view : {Qt::Key_2, Qt::Key_3}) {
        key(view, Qt::ControlModifier);
        expectAllSizesFit();
    }
}

TEST_P(SmallScreens, EveryModelTheCrowdTheEditorAndEveryStepOfTheDataViewFit) {
    for (const ModelEntry& entry : builtInEntries()) {
        SCOPED_TRACE(entry.id);
        find<FileController>().open(qs(entry.id));
        expectAllSizesFit();
    }
    find<FileController>().open("seir");
    for (const char* name : {"showCrowd", "hideFuture", "edit", "edit", "newLesson", "edit", "edit"}) {
        SCOPED_TRACE(name);
        find<QAction>(name).trigger();
        expectAllSizesFit();
    }
    open("sir");
    emit find<QAction>("examples").menu()->aboutToShow();
    find<QAction>("tokyo-2021").trigger();
    for (const char* step : {"step1", "step2", "step3"}) {
        SCOPED_TRACE(step);
        find<QAction>(step).trigger();
        expectAllSizesFit();
    }
}

TEST_P(SmallScreens, EveryStepOfEveryLessonFitsWithAllItsWords) {
    for (const LessonEntry& entry : builtInLessons()) {
        find<FileController>().open(qs(entry.id));
        for (bool more = true; more;) {
            SCOPED_TRACE(entry.id + ", step " + std::to_string(document().lesson().place.step + 1));
            for (const QSize size : smallScreens) {
                SCOPED_TRACE(size.width());
                resizeTo(size);
                expectReadablePlots();
                expectNothingCut(*window->centralWidget());
                EXPECT_EQ(find<LessonPanel>().findChild<QScrollArea*>()->verticalScrollBar()->maximum(), 0);
                EXPECT_TRUE(find<RichLabel>("lessonTitle").fits());
            }
            more = find<QAction>("nextStep").isEnabled();
            find<QAction>("nextStep").trigger();
        }
    }
}

TEST_P(SmallScreens, WhatWasJustSwitchedOnAndTheFitButtonAreScrolledIntoView) {
    window->resize(911, 480);
    const auto inView = [](const QWidget& widget) {
        QApplication::processEvents();
        return widget.visibleRegion().contains(widget.rect().center());
    };
    for (const Qt::Key letter : {Qt::Key_I, Qt::Key_G, Qt::Key_K}) {
        key(letter, Qt::ControlModifier);
        settle();
    }
    EXPECT_TRUE(inView(find<NumberField>("chance.runs")));
    key(Qt::Key_3, Qt::ControlModifier);
    settle();
    EXPECT_TRUE(inView(find<QAbstractButton>("fit.start")));
}

TEST_P(SmallScreens, AFoldedPlotIsInAMenuAndTheSidePanelCanHide) {
    resizeTo(smallScreens[1]);
    key(Qt::Key_G, Qt::ControlModifier);
    settle();
    EXPECT_TRUE(find<PlotView>("histogram").isVisible() && !phasePlot().isVisible());
    pick("morePlots", "phase");
    EXPECT_TRUE(!find<PlotView>("histogram").isVisible() && phasePlot().isVisible());
    key(Qt::Key_F9);
    resizeTo(smallScreens[1]);
    EXPECT_FALSE(find<Slider>("R0").isVisible() || find<QToolButton>("morePlots").isVisible());
    EXPECT_TRUE(find<PlotView>("histogram").isVisible() && phasePlot().isVisible());
    key(Qt::Key_F2);
    EXPECT_TRUE(find<ModelEditor>().isVisible()) << "the editor is in the side panel";
}

TEST_P(SmallScreens, TicksOfBillionsDoNotOverlapAndAreCountedInTheLanguagesUnits) {
    type("N", "1.4e9");
    type("R0", "2.5");
    expectAllSizesFit();
    EXPECT_THAT(ticksOf(phasePlot()),
                testing::Contains(testing::Pair(1e9, GetParam() == Language::Japanese ? "10億" : "1,000,000,000")));
    const Ticks narrow = ticksFor({}, {12340, 12345}, 500, 100);
    EXPECT_EQ(narrow.at(12340), "12,340");
    EXPECT_EQ(ticksFor({}, {0, 2e7}, 400, 100).at(2e7), GetParam() == Language::Japanese ? "2000万" : "20,000,000");
}

INSTANTIATE_TEST_SUITE_P(BothLanguages, SmallScreens, testing::Values(Language::English, Language::Japanese),
                         [](const auto& own) { return codeOf(own.param); });

} // namespace epi
