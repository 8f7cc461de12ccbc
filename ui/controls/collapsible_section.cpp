#include "ui/controls/collapsible_section.h"

#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QBoxLayout>
#include <QPainter>

namespace epi {
namespace {

class SectionHeading : public QAbstractButton {
public:
    explicit SectionHeading(QWidget* parent) : QAbstractButton(parent) {
        setCheckable(true);
        keepHeight(this, 29);
        setFocusPolicy(Qt::TabFocus);
        setCursor(Qt::PointingHandCursor);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.fillRect(0, 0, width(), 1, theme().border);
        if (hasFocus())
            painter.fillRect(rect().adjusted(0, 2, 0, -1), theme().grid);
        painter.setPen(hasFocus() ? theme().accent : theme().ink);
        painter.setFont(textFont(zoomed(14), true));
        painter.drawText(rect(), Qt::AlignVCenter, text());
        painter.setPen(theme().muted);
        painter.setFont(textFont(zoomed(16)));
        painter.drawText(rect().adjusted(0, 0, -4, 0), Qt::AlignVCenter | Qt::AlignRight, isChecked() ? "−" : "+");
    }
};

} // namespace

CollapsibleSection::CollapsibleSection(const std::function<QString()>& title, QWidget* parent)
    : QWidget(parent), heading_(new SectionHeading(this)), content_(new QVBoxLayout) {
    auto* body = new QWidget(this);
    body->setLayout(content_);
    body->hide();
    content_->setContentsMargins(0, 0, 0, 8);
    content_->setSpacing(3);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(heading_);
    layout->addWidget(body);
    connect(heading_, &QAbstractButton::toggled, body, &QWidget::setVisible);
    onAppearance(this, [this, title] { heading_->setText(title()); });
}

} // namespace epi
