#pragma once

#include "core/scenario/scenario.h"

#include <QWidget>

class QComboBox;
class QMenu;

namespace epi {

class Document;

/// A checkable action that mirrors one flag of the view.
QAction* makeViewAction(Document& document, bool View::* flag, QObject* parent);

/// A flat button for an action, or for a menu.
QWidget* makeQuietButton(QAction* action);

/// Above the time plot: which curves, and on what scale.
class CurveOptions : public QWidget {
    Q_OBJECT

public:
    explicit CurveOptions(Document& document, QWidget* parent = nullptr);

    /// The same choices, for the menu bar.
    [[nodiscard]] QList<QAction*> menuActions() const;

private:
    void fillMenu();

    Document& document_;
    QMenu* curves_;
    QAction* logScale_;
    QAction* percent_;
    QAction* patterns_;
};

/// Above the phase plane: its two axes.
class PhaseOptions : public QWidget {
    Q_OBJECT

public:
    explicit PhaseOptions(Document& document, QWidget* parent = nullptr);

private:
    void fill();
    void select();

    Document& document_;
    QComboBox* x_;
    QComboBox* y_;
};

} // namespace epi
