#include "ui/controls/progress_row.h"

#include "ui/style/wording.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace epi {

ProgressRow::ProgressRow(std::function<State()> state, QWidget* parent)
    : QWidget(parent), state_(std::move(state)), words_(makeLabel("muted")), bar_(new QProgressBar),
      button_(new QPushButton) {
    words_->setWordWrap(true);
    bar_->setTextVisible(false);
    bar_->setFixedHeight(8);
    button_->setObjectName("cancel");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(words_, 1);
    row->addWidget(bar_, 5);
    row->addWidget(button_);
    hide();

    showDelay_.setInterval(250);
    connect(&showDelay_, &QTimer::timeout, this, &ProgressRow::display);
    connect(button_, &QPushButton::clicked, this, [this] {
        if (state_().busy)
            emit cancelled();
        else
            emit restarted();
    });
    onAppearance(this, [this] {
        bar_->setAccessibleName(tr("Progress"));
        if (!isHidden())
            display();
    });
}

void ProgressRow::follow() {
    const bool busy = state_().busy;
    if (!busy)
        showDelay_.stop();
    else if (!showDelay_.isActive())
        showDelay_.start();
    if (!busy || !isHidden())
        display();
}

void ProgressRow::display() {
    const State state = state_();
    const bool shown = state.busy || state.failure;
    if (shown) {
        words_->setText(state.busy ? tr("Solving…") : qs(state.failure.value()));
        button_->setText(state.busy ? tr("Cancel") : tr("Solve again"));
        bar_->setVisible(state.busy);
        bar_->setValue(qRound(100 * state.share));
    }
    if (isHidden() == shown) {
        setVisible(shown);
        emit shownChanged();
    }
}

} // namespace epi
