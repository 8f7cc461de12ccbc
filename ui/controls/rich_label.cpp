#include "ui/controls/rich_label.h"

#include "ui/style/theme.h"
#include "ui/style/wording.h"
#include "ui/text/text_layout.h"

#include <QPainter>

namespace epi {

RichLabel::RichLabel(double textSize, QWidget* parent) : QWidget(parent), textSize_(textSize) {
    keepHeight(this, qRound(1.65 * textSize));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

void RichLabel::setText(RichText text) {
    if (text == text_)
        return;
    text_ = std::move(text);
    setAccessibleName(qs(text_.plain()));
    update();
}

bool RichLabel::fits() const {
    return textWidth(text_, fittingSize()) <= width();
}

double RichLabel::fittingSize() const {
    double size = zoomed(textSize_);
    while (size > zoomed(textSize_ - 2) && textWidth(text_, size) > width())
        --size;
    return size;
}

void RichLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setPen(isEnabled() ? theme().ink : theme().muted);
    const double size = fittingSize();
    paintText(painter, elideText(text_, width(), size), {0, height() / 2.0}, size);
}

} // namespace epi
