#include "ui/explore/progress_row.h"

#include "ui/document/document.h"
#include "ui/style/wording.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace epi {

ProgressRow::ProgressRow(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), words_(makeLabel("muted")), bar_(new QProgressBar),
      button_(new QPushButton) {
    bar_->setTextVisible(false);
    bar_->setFixedHeight(8);
    button_->setObjectName("cancel");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(words_);
    row->addWidget(bar_, 1);
    row->addWidget(button_);
    hide();

    patience_.setInterval(250);
    connect(&patience_, &QTimer::timeout, this, &ProgressRow::display);
    connect(&document.solver(), &LiveSolver::stateChanged, this, &ProgressRow::follow);
    // Every picture that arrives renews the user's patience, so a smooth drag never shows this.
    connect(&document.solver(), &LiveSolver::solved, &patience_, &QTimer::stop);
    connect(button_, &QPushButton::clicked, this, [this] {
        if (document_.solver().busy())
            document_.solver().cancel();
        else
            document_.solver().request(document_.scenario());
    });
    onLanguage(this, [this] {
        bar_->setAccessibleName(tr("Progress"));
        if (!isHidden())
            display();
    });
    follow();
}

void ProgressRow::follow() {
    if (!document_.solver().busy())
        patience_.stop();
    else if (!patience_.isActive())
        patience_.start();
    if (!document_.solver().busy() || !isHidden())
        display();
}

void ProgressRow::display() {
    const LiveSolver& solver = document_.solver();
    if (!solver.settled()) {
        words_->setText(solver.failure() ? qs(*solver.failure()) : tr("Solving…"));
        button_->setText(solver.failure() ? tr("Solve again") : tr("Cancel"));
        bar_->setValue(qRound(100 * solver.progress()));
    }
    if (isHidden() != solver.settled()) {
        setHidden(solver.settled());
        emit shownChanged();
    }
}

} // namespace epi
