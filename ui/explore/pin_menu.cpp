#include "ui/explore/pin_menu.h"

#include "engine/base/limits.h"
#include "engine/report/pins.h"
#include "ui/document/document.h"
#include "ui/style/wording.h"

#include <QInputDialog>

namespace epi {

PinMenu::PinMenu(Document& document, QWidget* parent) : QMenu(parent), document_(document), pin_(new QAction(parent)) {
    pin_->setObjectName("pin");
    pin_->setShortcut(QKeySequence("Ctrl+K"));
    connect(pin_, &QAction::triggered, this, [this] {
        document_.whenSettled(this, [this](const ResultPtr& result) {
            document_.changeView([&](View& view) {
                if (view.pins.size() < limits::pins)
                    view.pins.push_back({freePinName(view), result});
            });
        });
    });
    connect(&document, &Document::scenarioChanged, this,
            [this] { pin_->setEnabled(document_.view().pins.size() < limits::pins); });
    connect(this, &QMenu::aboutToShow, this, &PinMenu::fill);
    onAppearance(this, [this] {
        setTitle(tr("Pinned runs"));
        pin_->setText(tr("Pin run"));
        pin_->setToolTip(
            tr("Keep this run for comparison (%1)").arg(pin_->shortcut().toString(QKeySequence::NativeText)));
    });
}

void PinMenu::fill() {
    qDeleteAll(findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    clear();
    const std::vector<Pin>& pins = document_.view().pins;
    for (int index = 0; index < std::ssize(pins); ++index)
        addActionsFor(*addMenu(withoutMnemonic(qs(pins[index].name))), index);
    QAction* removeAll = addAction(tr("Remove all pinned runs"), this,
                                   [this] { document_.changeView([](View& view) { view.pins.clear(); }); });
    removeAll->setEnabled(!pins.empty());
}

void PinMenu::addActionsFor(QMenu& menu, int index) {
    const Pin pin = document_.view().pins.at(index);
    const auto rename = [this, pin] {
        const QString name = QInputDialog::getText(parentWidget(), tr("Rename the pinned run"), tr("Name"),
                                                   QLineEdit::Normal, qs(pin.name))
                                 .trimmed()
                                 .left(60);
        if (!name.isEmpty())
            document_.changeView(
                [&](View& view) { std::ranges::replace(view.pins, pin, Pin{name.toStdString(), pin.result}); });
    };
    const auto restore = [this, pin] {
        document_.change([&](Scenario& next) {
            const View view = next.view;
            next = pin.result->scenario;
            next.view = view;
        });
    };
    menu.addAction(tr("Rename…"), this, rename)->setObjectName("rename");
    menu.addAction(tr("Go back to its values"), this, restore)
        ->setEnabled(pin.result->scenario.model == document_.scenario().model);
    menu.addAction(tr("Remove"), this,
                   [this, pin] { document_.changeView([&](View& view) { std::erase(view.pins, pin); }); })
        ->setObjectName("unpin");
}

} // namespace epi
