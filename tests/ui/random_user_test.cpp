#include "core/base/error.h"
#include "core/store/catalogue.h"
#include "core/store/lessons.h"
#include "tests/ui/random_answers.h"
#include "ui/editor/diagram_canvas.h"
#include "ui/explore/crowd_view.h"
#include "ui/export/export_files.h"
#include "ui/help/guide_window.h"
#include "ui/page/pages.h"
#include "ui/style/wording.h"

#include <iostream>

namespace epi {
namespace {

/// Presses whatever it can see, without waiting for any result.
class RandomUser : public RandomAnswers {
protected:
    /// The entries of a menu, as they are when it opens.
    static QList<QAction*> entriesOf(QMenu& menu) {
        emit menu.aboutToShow();
        return menu.actions();
    }

    /// Every entry of the menu bar and of its submenus that has a name.
    std::set<QString> namedActions() {
        std::set<QString> names;
        for (const QMenu* menu : window->menuBar()->findChildren<QMenu*>())
            for (const QAction* action : menu->actions())
                if (!action->menu() && !action->objectName().isEmpty())
                    names.insert(action->objectName());
        return names;
    }

    void triggerAnyAction() {
        // These restyle every widget or paint a large picture, so they come more seldom.
        static const QStringList costly{"present", "dark", "largerText", "smallerText", "savePng",
                                        "export",  "copy", "sharePage",  "lessons"};
        QList<QMenu*> menus = window->findChildren<QMenu*>();
        // Those of a closed dialog are out of reach.
        for (const QDialog* dialog : window->findChildren<QDialog*>())
            for (const QMenu* menu : dialog->findChildren<QMenu*>())
                menus.removeOne(menu);
        // The menus of the bar are long, so they are chosen more often than the others.
        if (below(2) == 0)
            menus = window->menuBar()->findChildren<QMenu*>();
        const QList<QAction*> entries = entriesOf(*menus[below(menus.size())]);
        QAction* action = entries.value(below(entries.size() + 1));
        if (!action || action->menu() || !action->isEnabled() || action->objectName() == "quit" ||
            (costly.contains(action->objectName()) && below(4) != 0))
            return;
        trigger(*action);
    }

    void trigger(QAction& action) {
        if (action.isEnabled())
            reached.insert(action.objectName());
        action.trigger();
    }

    void rightClick() {
        if (QWidget* target = below(2) == 0 ? static_cast<QWidget*>(anyVisible<PlotView>()) : anyVisible<Slider>()) {
            const QPoint at = anyPoint(*target);
            QContextMenuEvent event(QContextMenuEvent::Mouse, at, target->mapToGlobal(at));
            QApplication::sendEvent(target, &event);
        }
    }

    void useTable() {
        if (auto* cells = anyVisible<QTableView>()) {
            QTest::mouseClick(cells->viewport(), Qt::LeftButton, {}, anyPoint(*cells->viewport()));
            QTest::keyClick(cells, below(4) == 0 ? Qt::Key_Delete : Qt::Key_7);
            if (auto* editor = cells->findChild<QLineEdit*>()) {
                replaceText(*editor, anyEntry());
                QTest::keyClick(editor, Qt::Key_Tab);
            }
        } else {
            QApplication::clipboard()->setText(below(2) == 0 ? "day\tcases\n1\t2\n2\t5\n3\t9\n4\t7\n5\t3" : anyEntry());
        }
    }

    void useGuide() {
        if (auto* guide = window->findChild<GuideWindow*>(); guide && guide->isVisible()) {
            poke(*guide);
            if (below(3) == 0)
                guide->close();
        }
    }

    /// Exports the page if it is ready, or opens what was last exported.
    void useFiles() {
        const QString picture = folder.filePath("last.png");
        const auto write = [&](ExportSource exportSource) {
            exportSource.snapshot = find<Pages>().snapshot();
            const auto format = static_cast<ExportFormat>(below(exportSuffixes.size()));
            const QString path = folder.filePath(QString("last.") + exportSuffixes[static_cast<int>(format)]);
            const auto failure = attempt([&] {
                exportFile(path, format, exportSource,
                           {.size = {200 + below(400), 200 + below(200)}, .caption = below(2) == 0});
            });
            const bool mayBeRefused = format == ExportFormat::Python || format == ExportFormat::R;
            EXPECT_TRUE(!failure || mayBeRefused) << describe(failure.value_or(Failure{}));
        };
        if (below(3) == 0)
            find<FileController>().open(picture);
        else if (!page().busy())
            page().whenReady(window.get(), write);
    }

    /// Draws in the diagram, or presses one of the editor's buttons.
    void useEditor() {
        static constexpr std::array keys{Qt::Key_Right, Qt::Key_Left, Qt::Key_Insert, Qt::Key_Delete};
        auto* canvas = anyVisible<DiagramCanvas>();
        const QList<QToolButton*> buttons = find<ModelEditor>().findChildren<QToolButton*>();
        if (QToolButton* button = buttons[below(buttons.size())]; !canvas || below(3) == 0) {
            if (button->isVisible() && !button->menu() && button->objectName() != "saveModel")
                button->click();
            else
                find<QAction>("draw").trigger();
        } else if (below(2) == 0) {
            QTest::keyClick(canvas, keys[below(keys.size())]);
        } else {
            QTest::mousePress(canvas, Qt::LeftButton, {}, anyPoint(*canvas));
            QTest::mouseRelease(canvas, Qt::LeftButton, {}, anyPoint(*canvas));
        }
    }

    void expectSavedAndOpenedAlike() {
        std::string saved;
        std::string again;
        const auto failure = attempt([&] {
            saved = savedForm();
            again = encodeScenarioFile(decodeScenarioFile(saved, "saved"));
        });
        EXPECT_FALSE(failure) << describe(failure.value_or(Failure{}));
        EXPECT_TRUE(saved == again) << saved << again;
    }

    void act() {
        const int choice = below(54);
        if (choice == 53) {
            useGuide();
        } else if (choice == 52) {
            useTable();
        } else if (choice >= 50) {
            rightClick();
        } else if (choice >= 45) {
            useEditor();
        } else if (choice == 4) {
            find<FileController>().open(qs(builtInLessons()[below(std::ssize(builtInLessons()))].id));
        } else if (auto* crowd = anyVisible<CrowdView>(); crowd && choice == 39) {
            QTest::mouseClick(crowd, Qt::LeftButton, {}, anyPoint(*crowd));
        } else if (choice == 40) {
            useFiles();
        } else if (choice == 41 || choice == 42) {
            trigger(find<QAction>(below(4) == 0 ? "previousStep" : "nextStep"));
        } else if (auto* slider = anyVisible<Slider>(); slider && choice > 42) {
            QTest::keyClick(slider, choice == 43 ? Qt::Key_Home : Qt::Key_End);
        } else if (choice == 0) {
            document().open(Scenario::of(builtInModel(builtInEntries()[below(std::ssize(builtInEntries()))].id)));
        } else if (choice == 1) {
            QStringList lines = qs(document().model().text).split('\n');
            lines.removeAt(below(lines.size()));
            find<ModelEditor>().setDraft(lines.join('\n').toStdString());
        } else if (choice < 4) {
            key(Qt::Key_Z, Qt::ControlModifier);
            if (below(4) == 0)
                trigger(find<QAction>("redo"));
        } else if (choice < 22) {
            triggerAnyAction();
        } else if (auto* field = anyVisible<NumberField>(); field && choice < 26) {
            replaceText(*field, anyEntry());
            QTest::keyClick(field, Qt::Key_Return);
        } else if (auto* box = anyVisible<QComboBox>(); box && choice < 29) {
            QTest::keyClick(box, below(2) == 0 ? Qt::Key_Up : Qt::Key_Down);
        } else if (auto* button = anyVisible<QAbstractButton>(); button && choice < 32) {
            QTest::keyClick(button, Qt::Key_Space);
        } else if (QWidget* target =
                       choice < 36 ? static_cast<QWidget*>(anyVisible<PlotView>()) : anyVisible<Slider>()) {
            const QPoint from = anyPoint(*target);
            const QPoint to = below(2) == 0 ? from : anyPoint(*target);
            const QPointer<QWidget> alive = target;
            QTest::mousePress(target, Qt::LeftButton, {}, from);
            if (alive)
                QTest::mouseMove(target, to);
            if (alive)
                QTest::mouseRelease(target, Qt::LeftButton, {}, to);
        }
    }
};

} // namespace

/// EPIPHASE_SEED and EPIPHASE_ACTIONS make another or a longer run.
TEST_F(RandomUser, LeavesWorkThatSavesAndOpensAndThatUndoTakesBackToTheStart) {
    constexpr int perWindow = 300;
    const int actions = std::max(3 * perWindow, qEnvironmentVariableIntValue("EPIPHASE_ACTIONS"));
    for (int done = 0; done < actions && !HasFailure(); done += perWindow) {
        SCOPED_TRACE(done);
        if (done > 0 && done % (10 * perWindow) == 0)
            std::cerr << done << " of " << actions << " actions are done.\n";
        const Scenario start = document().scenario();
        for (int action = 1; action <= perWindow; ++action) {
            act();
            if (below(2) == 0)
                QTest::qWait(below(12));
            if (const auto inWindow =
                    [] { return !QApplication::activeModalWidget() && !QApplication::activePopupWidget(); };
                !inWindow())
                waitUntil(inWindow);
            ASSERT_FALSE(attempt([&] { orThrow(document().scenario().check()); })) << "after action " << action;
            if (action % 100 == 0)
                expectSavedAndOpenedAlike();
        }
        // Either way the window goes while its jobs run.
        if (done % (2 * perWindow) == 0) {
            document().history().setIndex(0);
            EXPECT_EQ(document().scenario(), start);
            EXPECT_EQ(document().lesson(), OpenLesson{});
        }
        EXPECT_TRUE(window->close());
        open("sir");
    }
    // Only a long run can be expected to get everywhere.
    if (actions >= 100'000) {
        std::set<QString> features = namedActions();
        features.erase("quit");
        features.insert({"epi::AxisDialog", "epi::RangeDialog", "epi::ExportDialog", "epi::ShareDialog",
                         "epi::LessonBrowser", "QFileDialog", "QProgressDialog"});
        EXPECT_THAT(reached, testing::IsSupersetOf(features));
    }
}

} // namespace epi
