#pragma once

#include <QMenu>

namespace epi {

class Document;

/// Pins the live run, and renames, restores or removes the pinned ones.
class PinMenu : public QMenu {
    Q_OBJECT

public:
    explicit PinMenu(Document& document, QWidget* parent = nullptr);

    [[nodiscard]] QAction* pinAction() const { return pin_; }
    /// Adds what can be done with one pinned run.
    void addActionsFor(QMenu& menu, int index);

private:
    void fill();

    Document& document_;
    QAction* pin_;
};

} // namespace epi
