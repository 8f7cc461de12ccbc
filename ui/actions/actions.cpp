#include "ui/actions/actions.h"

#include "ui/style/wording.h"

#include <QMenu>
#include <QRegularExpression>

namespace epi {
namespace {

/// A Japanese menu marks its shortcut as "(&F)", which a button must not show.
QString asButtonText(QString text) {
    static const QRegularExpression mnemonic(R"(\(&.\)|&|…)");
    return text.remove(mnemonic);
}

void identify(QAction& action, ActionId id) {
    action.setObjectName(objectNameOf(id));
    action.setData(QVariant::fromValue(id));
}

} // namespace

QKeySequence shortcutFor(const QString& keys, bool onMac) {
    return onMac && (keys == "Ctrl+H" || keys == "Ctrl+M") ? "Shift+" + keys : keys;
}

QAction* makeAction(QWidget* window, ActionId id, const char* keys, const std::function<QString()>& text,
                    const std::function<void()>& effect) {
    auto* made = new QAction(window);
    identify(*made, id);
    QList<QKeySequence> shortcuts;
    for (const QString& written : QString(keys).split("; ", Qt::SkipEmptyParts))
        shortcuts << shortcutFor(written);
    made->setShortcuts(shortcuts);
    onAppearance(window, [made, text] {
        const QStringList forms = text().split('\t');
        made->setText(forms.front());
        made->setIconText(asButtonText(forms.back()));
        const QString key = made->shortcut().toString(QKeySequence::NativeText);
        made->setToolTip(asButtonText(forms.front()) + (key.isEmpty() ? "" : " (" + key + ")"));
    });
    QObject::connect(made, &QAction::triggered, window, effect);
    return made;
}

QMenu* makeMenu(QWidget* window, ActionId id, const std::function<QString()>& title,
                const std::function<void(QMenu&)>& fill) {
    auto* menu = new QMenu(window);
    identify(*menu->menuAction(), id);
    onAppearance(window, [menu, title] {
        menu->setTitle(title());
        menu->menuAction()->setIconText(asButtonText(title()));
    });
    QObject::connect(menu, &QMenu::aboutToShow, window, [menu, fill] {
        menu->clear();
        fill(*menu);
    });
    return menu;
}

QAction* findAction(const QWidget* window, ActionId id) {
    for (QObject* child : window->children()) {
        const auto* menu = qobject_cast<QMenu*>(child);
        QAction* action = menu ? menu->menuAction() : qobject_cast<QAction*>(child);
        if (action && action->data() == QVariant::fromValue(id))
            return action;
    }
    return nullptr;
}

} // namespace epi
