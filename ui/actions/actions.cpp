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

} // namespace

QAction* makeAction(QWidget* window, const char* name, const char* keys, const std::function<QString()>& text,
                    const std::function<void()>& effect) {
    auto* made = new QAction(window);
    made->setObjectName(name);
    if (*keys != '\0')
        made->setShortcuts(QKeySequence::listFromString(keys));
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

QMenu* makeMenu(QWidget* window, const char* name, const std::function<QString()>& title,
                const std::function<void(QMenu&)>& fill) {
    auto* menu = new QMenu(window);
    menu->menuAction()->setObjectName(name);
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

} // namespace epi
