#include "ui/window/page.h"

#include "ui/plots/plot_view.h"

#include <QBoxLayout>

namespace epi {

Page::Page(QWidget* parent) : QWidget(parent), column_(new QVBoxLayout(this)) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    column_->setContentsMargins(8, 8, 8, 8);
    column_->setSpacing(1);
}

void Page::addInset(QWidget* widget) {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(16, 0, 12, 0);
    row->addWidget(widget);
    column_->addLayout(row);
}

void Page::zoom(double factor) {
    const QList<PlotView*> plots = findChildren<PlotView*>();
    const bool oneChosen = std::ranges::any_of(plots, &QWidget::hasFocus);
    for (PlotView* plot : plots)
        if (plot->isVisible() && (plot->hasFocus() || !oneChosen))
            plot->zoom(factor);
}

void Page::refit() {
    for (PlotView* plot : findChildren<PlotView*>())
        plot->refit();
}

void Page::whenReady(QObject* context, const std::function<void(const SheetMaker&)>& action) {
    if (!busy()) {
        if (const SheetMaker maker = sheetMaker())
            action(maker);
        else
            emit refused({Fault::NothingToExport});
        return;
    }
    connect(
        this, &Page::workEnded, context, [this, context, action] { whenReady(context, action); },
        Qt::SingleShotConnection);
}

} // namespace epi
