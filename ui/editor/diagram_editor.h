#pragma once

#include "engine/edit/drawing.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QMenu;
class QToolButton;

namespace epi {

class DiagramCanvas;
class Document;

/// Edits the document's model as boxes and arrows. Each change rewrites the text, and is one undo step.
class DiagramEditor : public QWidget {
    Q_OBJECT

public:
    explicit DiagramEditor(Document& document, QWidget* parent = nullptr);

    /// While the text has changes that are not the model's yet, drawing would write over them.
    void setBlocked(bool blocked);

private:
    using Change = std::function<Expected<ModelPtr>(const ModelPtr&)>;

    QToolButton* makeTool(const char* name, const std::function<QString()>& text, const std::function<void()>& effect);
    void arrange();
    void connectParts();
    void showModel();
    void showSelection();
    void listRates(FlowArrow arrow);
    void listArrows();
    /// Returns false, and shows why, if the change is refused.
    bool apply(const Change& change);
    void addBoxHere();
    void drawArrow(FlowArrow arrow);
    void removeSelection();
    void commitField();
    void chooseRate(int entry);

    Document& document_;
    DiagramCanvas* canvas_;
    QLabel* hint_;
    QLabel* mistake_;
    QComboBox* rate_;
    /// The name of the selected box, or the formula of the selected arrow.
    QLineEdit* field_;
    QMenu* arrows_;
    QCheckBox* epidemic_;
    QToolButton* addBox_;
    QToolButton* addBirths_;
    QToolButton* addArrow_;
    QToolButton* insertBox_;
    QToolButton* remove_;
    /// The entries of `rate_`.
    std::vector<Rate> rates_;
    bool blocked_ = false;
};

} // namespace epi
