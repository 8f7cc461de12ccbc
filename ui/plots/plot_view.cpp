#include "ui/plots/plot_view.h"

#include "ui/style/theme.h"

#include <QKeyEvent>
#include <QPainter>

namespace epi {

PlotView::PlotView(QWidget* parent) : QWidget(parent) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setFocusPolicy(Qt::TabFocus);
    setMinimumSize(240, 170);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void PlotView::setFigure(Figure figure, bool holdAxes) {
    const Axis none;
    const Axis& right = figure.right ? *figure.right : none;
    const Axis& oldRight = figure_.right ? *figure_.right : none;
    const auto isNew = [](const Axis& a, const Axis& b) {
        return a.identity != b.identity || a.logarithmic != b.logarithmic || a.percent != b.percent;
    };
    if (isNew(figure.x, figure_.x) || isNew(figure.y, figure_.y))
        zoomed_ = false;
    Frame frame = frame_;
    const auto follow = [&](const Axis& axis, const Axis& old, Range& range, bool zoomed) {
        if (isNew(axis, old) || (!zoomed && (axis.exact || !holdAxes) && needsRefit(axis, range)))
            range = fittedRange(axis);
        if (isNew(axis, old) || axis.title != old.title)
            paperValid_ = false;
    };
    follow(figure.x, figure_.x, frame.x, zoomed_);
    follow(figure.y, figure_.y, frame.y, zoomed_);
    follow(right, oldRight, frame.right, zoomed_ && !figure.map);
    figure_ = std::move(figure);
    setAccessibleName(figure_.name);
    setFrame(frame);
}

void PlotView::setFrame(const Frame& frame) {
    paperValid_ = paperValid_ && frame == frame_;
    frame_ = frame;
    drawing_.reset();
    update();
}

void PlotView::setCursorTime(std::optional<double> t) {
    if (std::exchange(cursor_, t) != t)
        update();
}

void PlotView::setOutOfDate(bool outOfDate) {
    if (std::exchange(outOfDate_, outOfDate) != outOfDate)
        update();
}

void PlotView::refit() {
    zoomed_ = false;
    setFrame(fittedFrame(figure_));
}

double PlotView::textSize() const {
    return window()->height() >= 950 && window()->width() >= 1600 ? 16 : 14;
}

const Projection& PlotView::projection() {
    const double ratio = devicePixelRatioF();
    if (paper_.size() != size() * ratio || paper_.devicePixelRatio() != ratio) {
        paper_ = QImage(size() * ratio, QImage::Format_RGB32);
        paper_.setDevicePixelRatio(ratio);
        paperValid_ = false;
    }
    if (!std::exchange(paperValid_, true)) {
        Canvas canvas(paper_);
        projection_ = axes_.paint(canvas, size(), figure_, frame_, textSize());
        drawing_.reset();
    }
    return projection_;
}

const Drawing& PlotView::drawing() {
    const Projection& current = projection();
    if (!drawing_)
        drawing_.emplace(figure_, current, DrawingStyle{textSize(), devicePixelRatioF(), true});
    return *drawing_;
}

void PlotView::paintEvent(QPaintEvent* /*event*/) {
    const Drawing& content = drawing();
    QPainter painter(this);
    painter.drawImage(0, 0, paper_);
    content.paint(painter);
    if (cursor_)
        paintCursor(painter, figure_, projection_, *cursor_, textSize());
    paintBadge(painter);
    if (hasFocus()) {
        painter.setPen(QPen(theme().accent, 1.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 5, 5);
    }
}

void PlotView::paintBadge(QPainter& painter) {
    if (!outOfDate_ && !zoomed_)
        return;
    const QRectF& area = projection_.area;
    if (outOfDate_)
        painter.fillRect(area, faded(theme().paper, 0.45));
    const double size = textSize() - 1;
    const RichText words =
        RichText(outOfDate_ ? tr("Out of date") : tr("Double-click to fit")).elided(area.width(), size);
    const double width = words.width(size);
    const QRectF box(area.center().x() - width / 2 - 8, area.top() + 2, width + 16, 1.7 * size);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(outOfDate_ ? theme().warningPaper : theme().panel);
    painter.drawRoundedRect(box, 5, 5);
    painter.setPen(outOfDate_ ? theme().warning : theme().muted);
    words.paint(painter, {box.left() + 8, box.center().y()}, size);
}

bool PlotView::isOverHandle(QPointF pixel) {
    return figure_.handle && QLineF(projection().toPixels(figure_.handle->at), pixel).length() < 14;
}

void PlotView::showPixels(const Projection& from, const QRectF& pixels) {
    const auto vertical = [&](const Scale& scale) {
        return Range{scale.toValue(pixels.bottom()), scale.toValue(pixels.top())};
    };
    const Frame frame{{from.x.toValue(pixels.left()), from.x.toValue(pixels.right())},
                      vertical(from.y),
                      figure_.map ? frame_.right : vertical(from.right)};
    if (!isUsable(frame.x, figure_.x.logarithmic) || !isUsable(frame.y, figure_.y.logarithmic) ||
        !isUsable(frame.right, figure_.right && figure_.right->logarithmic))
        return;
    zoomed_ = true;
    setFrame(frame);
}

void PlotView::zoomAbout(QPointF pixel, double factor) {
    const Projection from = projection();
    showPixels(from, QRectF(pixel + (from.area.topLeft() - pixel) / factor, from.area.size() / factor));
}

void PlotView::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    pressedAt_ = event->position();
    pressedOn_ = projection();
    drag_ = isOverHandle(pressedAt_) ? Drag::Handle : Drag::Pan;
    if (drag_ == Drag::Handle) {
        emit hovered(std::nullopt);
        emit handleGrabbed();
    }
}

void PlotView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF pixel = event->position();
    if (drag_ == Drag::Handle) {
        emit handleMoved(projection().toValues(pixel));
    } else if (drag_ == Drag::Pan) {
        // A click that wobbles must not count as a zoom, which would stop the axes from following.
        if (cursor().shape() != Qt::ClosedHandCursor && QLineF(pressedAt_, pixel).length() < 5)
            return;
        setCursor(Qt::ClosedHandCursor);
        showPixels(pressedOn_, pressedOn_.area.translated(pressedAt_ - pixel));
    } else {
        setCursor(isOverHandle(pixel) ? Qt::SizeAllCursor : Qt::ArrowCursor);
        emit hovered(timeAt(figure_, projection(), pixel));
    }
}

void PlotView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    unsetCursor();
    if (std::exchange(drag_, Drag::None) == Drag::Handle)
        emit handleReleased();
}

void PlotView::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    refit();
}

void PlotView::wheelEvent(QWheelEvent* event) {
    if (event->angleDelta().y() != 0)
        zoomAbout(event->position(), std::pow(1.2, event->angleDelta().y() / 120.0));
}

void PlotView::keyPressEvent(QKeyEvent* event) {
    const Projection from = projection();
    const auto pan = [&](double right, double down) {
        showPixels(from, from.area.translated(right * from.area.width(), down * from.area.height()));
    };
    switch (event->key()) {
    case Qt::Key_Left: pan(-0.1, 0); break;
    case Qt::Key_Right: pan(0.1, 0); break;
    case Qt::Key_Up: pan(0, -0.1); break;
    case Qt::Key_Down: pan(0, 0.1); break;
    case Qt::Key_Plus:
    case Qt::Key_Equal: zoom(1.25); break;
    case Qt::Key_Minus: zoom(0.8); break;
    case Qt::Key_0:
    case Qt::Key_Home: refit(); break;
    default: QWidget::keyPressEvent(event);
    }
}

void PlotView::leaveEvent(QEvent* /*event*/) {
    emit hovered(std::nullopt);
}

} // namespace epi
