#include "ui/window/notice_bar.h"

#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QToolButton>

namespace epi {

NoticeBar::NoticeBar(QWidget* parent) : QFrame(parent), label_(makeLabel("")) {
    setObjectName("notice");
    label_->setWordWrap(true);
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* close = new QToolButton;
    close->setProperty("quiet", true);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(14, 5, 6, 5);
    row->addWidget(label_, 1);
    row->addWidget(close, 0, Qt::AlignTop);
    hide();
    parent->installEventFilter(this);
    fade_.setSingleShot(true);
    fade_.setInterval(6000);
    connect(&fade_, &QTimer::timeout, this, &QWidget::hide);
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    onLanguage(this, [this, close] {
        close->setText(tr("Close"));
        if (words_)
            place();
    });
}

void NoticeBar::tell(Words words) {
    display(std::move(words), false);
    fade_.start();
}

void NoticeBar::warn(Words words) {
    display(std::move(words), true);
    fade_.stop();
}

void NoticeBar::warn(const Failure& failure) {
    warn([failure] { return qs(failure); });
}

QString NoticeBar::text() const {
    return label_->text();
}

void NoticeBar::display(Words words, bool warning) {
    words_ = std::move(words);
    setStyleSheet(QString("#notice { background: %1; border: 1px solid %2; border-radius: 6px; }")
                      .arg((warning ? theme().warningPaper : theme().panel).name(),
                           (warning ? theme().warning : theme().muted).name()));
    show();
    raise();
    place();
}

void NoticeBar::place() {
    label_->setText(words_());
    const QSize room = parentWidget()->size();
    const int wide = std::min(room.width() - 40, label_->fontMetrics().size(0, label_->text()).width() + 110);
    const int high = std::min(room.height() / 2, layout()->totalHeightForWidth(wide));
    setGeometry(room.width() - wide - 20, room.height() - high - 6, wide, high);
}

bool NoticeBar::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize && words_)
        place();
    return false;
}

} // namespace epi
