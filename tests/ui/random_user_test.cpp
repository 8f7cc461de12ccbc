#include "core/model/catalogue.h"
#include "tests/ui/window_fixture.h"
#include "ui/style/wording.h"

#include <random>

namespace epi {
namespace {

/// Presses whatever it can see, without waiting for any result.
class RandomUser : public Window {
protected:
    int below(qsizetype count) { return static_cast<int>(random() % count); }

    template <class Widget>
    Widget* anyVisible() {
        QList<Widget*> all = window->findChildren<Widget*>();
        all.removeIf([&](const Widget* widget) { return !widget->isVisible() || widget->window() != window.get(); });
        return all.empty() ? nullptr : all[below(all.size())];
    }

    QPointF anyPoint(const QWidget& widget) { return QPoint(below(widget.width() + 1), below(widget.height() + 1)); }

    void triggerAnyAction() {
        // These leave the window, or take long.
        static const QStringList avoided{"quit",   "open", "openData", "saveModel", "saveModelAs", "savePng",
                                         "export", "copy", "help",     "about",     "rename",      "chooseModel"};
        const QList<QMenu*> menus = window->findChildren<QMenu*>();
        QMenu* menu = menus[below(menus.size())];
        emit menu->aboutToShow();
        if (QAction* action = menu->actions().value(below(menu->actions().size() + 1));
            action && !action->menu() && !avoided.contains(action->objectName()))
            action->trigger();
    }

    void act() {
        static const QStringList numbers{"0", "1", "-1", "0.5", "3", "40", "1e-300", "1e300", "abc"};
        const int choice = below(40);
        if (choice == 0) {
            document().open(Scenario::of(builtInModels()[below(std::ssize(builtInModels()))]));
        } else if (choice == 1) {
            QStringList lines = qs(document().model().text).split('\n');
            lines.removeAt(below(lines.size()));
            find<ModelEditor>().setDraft(lines.join('\n').toStdString());
        } else if (choice < 4) {
            key(Qt::Key_Z, Qt::ControlModifier);
        } else if (choice < 22) {
            triggerAnyAction();
        } else if (auto* field = anyVisible<NumberField>(); field && choice < 26) {
            replaceText(*field, numbers[below(numbers.size())]);
            QTest::keyClick(field, Qt::Key_Return);
        } else if (auto* box = anyVisible<QComboBox>(); box && choice < 29) {
            QTest::keyClick(box, below(2) == 0 ? Qt::Key_Up : Qt::Key_Down);
        } else if (auto* button = anyVisible<QAbstractButton>();
                   button && choice < 31 &&
                   button->objectName().contains(QRegularExpression("remove|step|add|start|method|cancel"))) {
            QTest::keyClick(button, Qt::Key_Space);
        } else if (QWidget* target =
                       choice < 35 ? static_cast<QWidget*>(anyVisible<PlotView>()) : anyVisible<Slider>()) {
            const QPoint from = anyPoint(*target).toPoint();
            const QPoint to = below(2) == 0 ? from : anyPoint(*target).toPoint();
            const QPointer<QWidget> alive = target;
            QTest::mousePress(target, Qt::LeftButton, {}, from);
            if (alive)
                QTest::mouseMove(target, to);
            if (alive)
                QTest::mouseRelease(target, Qt::LeftButton, {}, to);
        }
    }

    std::mt19937 random{static_cast<unsigned>(qEnvironmentVariableIntValue("EPIPHASE_SEED"))};
};

} // namespace

TEST_F(RandomUser, LeavesAUsableScenarioThatUndoTakesBackToTheStart) {
    QTimer discard;
    QObject::connect(&discard, &QTimer::timeout, [] {
        if (const auto* question = qobject_cast<QMessageBox*>(QApplication::activeModalWidget()))
            question->button(QMessageBox::Discard)->click();
    });
    discard.start(5);
    const Scenario start = document().scenario();
    for (int action = 0; action < 600; ++action) {
        act();
        QTest::qWait(below(12));
        ASSERT_FALSE(attempt([&] { document().scenario().check(); })) << "after action " << action;
    }
    document().history().setIndex(0);
    EXPECT_EQ(document().scenario(), start);
}

} // namespace epi
