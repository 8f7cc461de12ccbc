#include "ui/editor/diagram_canvas.h"

#include "engine/language/names.h"
#include "ui/figures/flow_diagram.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>

namespace epi {

DiagramCanvas::DiagramCanvas(QWidget* parent) : QWidget(parent) {
    setObjectName("canvas");
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    onAppearance(this, [this] {
        setAccessibleName(tr("Flow diagram. The arrow keys select a box or an arrow."));
        setMinimumHeight(zoomed(130));
    });
}

void DiagramCanvas::setModel(ModelPtr model) {
    const ModelPtr before = std::exchange(model_, std::move(model));
    std::optional<Part> kept;
    if (selection_ && model_) {
        // A name that has gone gives a number that no part has.
        const auto same = [&](int variable) {
            const int series = variable == outside ? outside : model_->findSeries(before->seriesAt(variable).name);
            return variable != outside && series < 0 ? model_->variableCount() : series;
        };
        if (const Part part{same(selection_->from), same(selection_->to)}; std::ranges::count(parts(), part) > 0)
            kept = part;
    }
    pressed_.reset();
    select(kept);
}

void DiagramCanvas::select(std::optional<Part> part) {
    selection_ = part;
    setAccessibleDescription(part ? nameOf(*part) : QString());
    update();
    emit selectionChanged();
}

QString DiagramCanvas::nameOf(Part part) const {
    const auto name = [&](int variable) {
        return variable == outside ? tr("outside") : qs(displayName(model_->seriesAt(variable).name));
    };
    return isBox(part) ? name(part.from) : name(part.from) + " → " + name(part.to);
}

FlowGeometry DiagramCanvas::layoutOfParts() const {
    // The room is kept wide, so that the diagram does not turn when the editor grows.
    QRectF room = QRectF(rect()).adjusted(6, 4, -6, -4);
    const double spare = std::max(0.0, room.height() - 0.75 * room.width()) / 2;
    return {*model_, room.adjusted(0, spare, 0, -spare), 1.0 * zoomed(14)};
}

std::vector<DiagramCanvas::Part> DiagramCanvas::parts() const {
    std::vector<Part> all = arrowsOf(*model_);
    for (int variable = 0; variable < model_->variableCount(); ++variable)
        all.push_back(boxPart(variable));
    std::ranges::sort(all, {}, [](Part part) {
        return part.from == outside ? std::tuple(part.to, 0, 0) : std::tuple(part.from, isBox(part) ? 1 : 2, part.to);
    });
    return all;
}

std::optional<FlowArrow> DiagramCanvas::draggedArrow() const {
    if (!pressed_ || !rect().contains(pointer_.toPoint()) || QLineF(*pressed_, pointer_).length() < zoomed(16))
        return std::nullopt;
    const FlowGeometry geometry = layoutOfParts();
    const FlowArrow arrow{geometry.boxAt(*pressed_), geometry.boxAt(pointer_)};
    return isBox(arrow) ? std::nullopt : std::optional(arrow);
}

void DiagramCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(hasFocus() ? theme().accent : theme().border);
    painter.setBrush(theme().paper);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
    if (!model_)
        return;
    const FlowGeometry geometry = layoutOfParts();
    const QColor glow = paled(theme().accent, 0.3);
    const auto markBox = [&](int variable) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(glow);
        painter.drawRoundedRect(geometry.boxOf(variable).adjusted(-6, -6, 6, 6), 8, 8);
    };
    const std::optional<FlowArrow> dragged = draggedArrow();
    if (dragged && dragged->to != outside)
        markBox(dragged->to);
    if (selection_ && isBox(*selection_)) {
        markBox(selection_->from);
    } else if (selection_) {
        const FlowGeometry::Path path = geometry.pathOf(*selection_);
        QPainterPath line(path.from);
        line.quadTo(path.via, path.to);
        painter.strokePath(line, QPen(glow, 15, Qt::SolidLine, Qt::RoundCap));
    }
    paintBareFlowDiagram(painter, geometry, *model_);
    if (dragged)
        paintFlowArrow(painter, {*pressed_, (*pressed_ + pointer_) / 2, pointer_}, 3, theme().accent);
}

void DiagramCanvas::mousePressEvent(QMouseEvent* event) {
    if (!model_ || event->button() != Qt::LeftButton)
        return;
    pressed_ = pointer_ = event->position();
    const FlowGeometry geometry = layoutOfParts();
    const int box = geometry.boxAt(pointer_);
    select(box == outside ? geometry.arrowAt(pointer_) : boxPart(box));
}

void DiagramCanvas::mouseMoveEvent(QMouseEvent* event) {
    pointer_ = event->position();
    if (pressed_) {
        update();
    } else if (model_) {
        const FlowGeometry geometry = layoutOfParts();
        setCursor(geometry.boxAt(pointer_) != outside || geometry.arrowAt(pointer_) ? Qt::PointingHandCursor
                                                                                    : Qt::ArrowCursor);
    }
}

void DiagramCanvas::mouseReleaseEvent(QMouseEvent* event) {
    pointer_ = event->position();
    const std::optional<FlowArrow> drawn = draggedArrow();
    pressed_.reset();
    update();
    if (drawn)
        emit arrowDrawn(*drawn);
}

void DiagramCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    mousePressEvent(event);
    if (!std::exchange(pressed_, std::nullopt))
        return;
    if (selection_)
        emit detailsRequested();
    else
        emit boxRequested();
}

void DiagramCanvas::selectNext(int steps) {
    const std::vector<Part> all = parts();
    const auto count = std::ssize(all);
    select(selection_  ? all[(std::ranges::find(all, *selection_) - all.begin() + steps + count) % count]
           : steps > 0 ? all.front()
                       : all.back());
}

void DiagramCanvas::keyPressEvent(QKeyEvent* event) {
    switch (model_ ? event->key() : 0) {
    case Qt::Key_Left:
    case Qt::Key_Up: selectNext(-1); break;
    case Qt::Key_Right:
    case Qt::Key_Down: selectNext(1); break;
    case Qt::Key_Escape:
        pressed_.reset();
        select(std::nullopt);
        break;
    case Qt::Key_Insert:
    case Qt::Key_Plus: emit boxRequested(); break;
    case Qt::Key_Delete:
    case Qt::Key_Backspace: emit removalRequested(); break;
    case Qt::Key_Return:
    case Qt::Key_Enter: emit detailsRequested(); break;
    default: event->ignore();
    }
}

} // namespace epi
