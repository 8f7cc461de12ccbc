#pragma once

#include <QWidget>
#include <map>

class QHBoxLayout;
class QMenu;
class QToolButton;

namespace epi {

/// The row under the menus. When it is too narrow it hides buttons, all of which are also in the menus.
class TopBar : public QWidget {
    Q_OBJECT

public:
    TopBar(QWidget* chooser, const QList<QAction*>& tabs, QWidget* parent = nullptr);

    /// Buttons of the lowest `rank` are hidden first. `more` opens from an arrow beside the button.
    void addButton(QAction* action, int rank, QMenu* more = nullptr);

protected:
    bool event(QEvent* event) override;

private:
    QToolButton* add(QAction* action);
    void makeRoom();

    QHBoxLayout* row_;
    std::multimap<int, QWidget*> buttons_;
};

} // namespace epi
