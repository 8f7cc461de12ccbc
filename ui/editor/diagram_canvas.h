#pragma once

#include "ui/figures/flow_geometry.h"

#include <QWidget>

namespace epi {

/// A flow diagram in which boxes and arrows are selected and arrows are dragged, by mouse or keyboard. It changes
/// nothing itself: its signals say what the user asks for.
class DiagramCanvas : public QWidget {
    Q_OBJECT

public:
    /// A box is held as the arrow from its variable to itself.
    using Part = FlowArrow;
    static Part boxPart(int variable) { return {variable, variable}; }
    static bool isBox(Part part) { return part.from == part.to; }

    explicit DiagramCanvas(QWidget* parent = nullptr);

    /// Null for no diagram. The selection stays if the new model has a part with the same names.
    void setModel(ModelPtr model);
    [[nodiscard]] std::optional<Part> selection() const { return selection_; }
    void select(std::optional<Part> part);
    /// "S", "S → I" or "outside → S"
    [[nodiscard]] QString nameOf(Part part) const;
    /// There must be a model.
    [[nodiscard]] FlowGeometry layoutOfParts() const;

signals:
    void selectionChanged();
    void arrowDrawn(epi::FlowArrow arrow);
    /// A new box is asked for, in the selected arrow if there is one.
    void boxRequested();
    void removalRequested();
    void detailsRequested();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// Each box, after its inflow and before the arrows that leave it.
    [[nodiscard]] std::vector<Part> parts() const;
    /// The arrow that a release at the pointer would draw.
    [[nodiscard]] std::optional<FlowArrow> draggedArrow() const;
    void selectNext(int steps);

    ModelPtr model_;
    std::optional<Part> selection_;
    /// Where the button went down, while it is down.
    std::optional<QPointF> pressed_;
    QPointF pointer_;
};

} // namespace epi
