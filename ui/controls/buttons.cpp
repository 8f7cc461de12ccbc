#include "ui/controls/buttons.h"

#include "ui/document/document.h"
#include "ui/style/wording.h"

#include <QAction>
#include <QMenu>
#include <QToolButton>

namespace epi {

QAction* makeViewAction(Document& document, ActionId id, bool View::* flag, QObject* parent) {
    auto* action = new QAction(parent);
    action->setObjectName(objectNameOf(id));
    action->setCheckable(true);
    QObject::connect(action, &QAction::triggered, &document,
                     [&document, flag](bool on) { document.changeView([&](View& view) { view.*flag = on; }); });
    QObject::connect(&document, &Document::scenarioChanged, action,
                     [&document, action, flag] { action->setChecked(document.view().*flag); });
    return action;
}

QWidget* makeQuietButton(QAction* action) {
    QToolButton* button = makeButton(action);
    button->setProperty("quiet", true);
    return button;
}

QToolButton* makeButton(QAction* action) {
    auto* button = new QToolButton;
    button->setObjectName(action->objectName());
    button->setDefaultAction(action);
    if (action->menu()) {
        button->setPopupMode(QToolButton::InstantPopup);
        // The button gets no leave event while its menu is open, so it would stay highlighted afterwards.
        QObject::connect(action->menu(), &QMenu::aboutToHide, button,
                         [button] { button->setAttribute(Qt::WA_UnderMouse, false); });
    }
    return button;
}

void offerUnless(QAction& action, const QString& reason) {
    action.setEnabled(reason.isEmpty());
    action.setToolTip(reason.isEmpty() ? QString() : asToolTip(reason));
}

} // namespace epi
