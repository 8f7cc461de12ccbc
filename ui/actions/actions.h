#pragma once

#include "ui/actions/action_id.h"

#include <QAction>
#include <QOperatingSystemVersion>

#include <functional>

class QMenu;

namespace epi {

/// Qt's Ctrl is Cmd on macOS, where Cmd+H and Cmd+M belong to the system. There, those two gain Shift.
QKeySequence shortcutFor(const QString& keys,
                         bool onMac = QOperatingSystemVersion::currentType() == QOperatingSystemVersion::MacOS);

/// Makes an action that belongs to `window`. Several shortcuts in `keys` are separated by "; ". If `text` contains a
/// tab, the part before it is shown in menus and the part after it on buttons.
QAction* makeAction(QWidget* window, ActionId id, const char* keys, const std::function<QString()>& text,
                    const std::function<void()>& effect);

/// A menu that is filled anew each time it opens.
QMenu* makeMenu(QWidget* window, ActionId id, const std::function<QString()>& title,
                const std::function<void(QMenu&)>& fill);

/// The action that makeAction or makeMenu made for this window, or null if it has not been made yet.
QAction* findAction(const QWidget* window, ActionId id);

} // namespace epi
