#pragma once

#include <QAction>

#include <functional>

class QMenu;

namespace epi {

/// An action of the window. `keys` are separated by "; ". In `text`, what follows a tab is for its button.
QAction* makeAction(QWidget* window, const char* name, const char* keys, const std::function<QString()>& text,
                    const std::function<void()>& effect);

/// A menu that is filled anew each time it opens.
QMenu* makeMenu(QWidget* window, const char* name, const std::function<QString()>& title,
                const std::function<void(QMenu&)>& fill);

} // namespace epi
