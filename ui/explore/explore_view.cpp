#include "ui/explore/explore_view.h"

#include "core/base/number_text.h"
#include "ui/document/document.h"
#include "ui/explore/headline_strip.h"
#include "ui/explore/progress_row.h"
#include "ui/explore/time_bar.h"
#include "ui/explore/view_options.h"
#include "ui/figures/figures.h"
#include "ui/plots/plot_view.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QBoxLayout>

namespace epi {

ExploreView::ExploreView(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), headlines_(new HeadlineStrip), curveOptions_(new CurveOptions(document)),
      timePlot_(new PlotView), phasePlot_(new PlotView), timeBar_(new TimeBar(document)),
      progress_(new ProgressRow(document)), plots_(new QHBoxLayout) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    timePlot_->setObjectName("time");
    phasePlot_->setObjectName("phase");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 10, 8, 8);
    layout->setSpacing(2);
    const auto addInset = [layout](QWidget* widget) {
        auto* row = new QHBoxLayout;
        row->setContentsMargins(16, 0, 12, 0);
        row->addWidget(widget);
        layout->addLayout(row);
    };
    const auto addPlot = [this](QWidget* options, PlotView* plot, int stretch) {
        auto* column = new QVBoxLayout;
        column->setSpacing(0);
        options->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        column->addWidget(options);
        column->addWidget(plot);
        plots_->addLayout(column, stretch);
        connect(plot, &PlotView::hovered, this, [this](std::optional<double> t) {
            if (std::exchange(hovered_, t) != t)
                showCursor();
        });
    };
    addInset(headlines_);
    layout->addLayout(plots_, 1);
    addPlot(curveOptions_, timePlot_, 11);
    addPlot(new PhaseOptions(document), phasePlot_, 9);
    addInset(timeBar_);
    addInset(progress_);

    connect(&document.solver(), &LiveSolver::solved, this, &ExploreView::showResult);
    connect(&document, &Document::gestureEnded, this, &ExploreView::showResult);
    connect(&document, &Document::scenarioChanged, this, [this] {
        if (document_.view() != shownView_)
            showResult();
    });
    connect(&document, &Document::mistakesChanged, this, &ExploreView::showStaleness);
    connect(progress_, &ProgressRow::shownChanged, this, &ExploreView::showStaleness);
    connect(timeBar_, &TimeBar::timeChanged, this, &ExploreView::showCursor);
    connect(phasePlot_, &PlotView::handleGrabbed, this, [this] {
        grabbed_ = phasePlot_->figure().handle;
        document_.beginGesture();
    });
    connect(phasePlot_, &PlotView::handleMoved, this, &ExploreView::dragStart);
    connect(phasePlot_, &PlotView::handleReleased, &document, &Document::endGesture);
    onLanguage(this, [this] { showResult(); });
}

QList<QAction*> ExploreView::menuActions() const {
    return curveOptions_->menuActions() << timeBar_->playAction();
}

void ExploreView::zoom(double factor) {
    for (PlotView* plot : {timePlot_, phasePlot_})
        if (!(plot == timePlot_ ? phasePlot_ : timePlot_)->hasFocus())
            plot->zoom(factor);
}

void ExploreView::refit() {
    timePlot_->refit();
    phasePlot_->refit();
}

std::optional<double> ExploreView::cursorTime() const {
    return hovered_ && *hovered_ >= 0 && *hovered_ <= document_.scenario().until ? hovered_ : timeBar_->time();
}

void ExploreView::showResult() {
    const ResultPtr& result = document_.result();
    if (!result || result->scenario.model != document_.scenario().model)
        return;
    shownView_ = document_.view();
    // The axes wait for the result of the drag's last value, too.
    const bool hold = document_.inGesture() || !result->scenario.solvesLike(document_.scenario());
    headlines_->setReport(reportOn(*result, shownView_));
    timePlot_->setFigure(timeFigure(result, shownView_), hold);
    phasePlot_->setFigure(phaseFigure(result, shownView_, cursorTime()), hold);
    showCursor();
    showStaleness();
}

void ExploreView::showCursor() {
    const ResultPtr& result = document_.result();
    if (!result)
        return;
    const std::optional<double> t = cursorTime();
    if (result->model().presentation.space && t != phasePlot_->cursorTime())
        phasePlot_->setFigure(phaseFigure(result, shownView_, t), true);
    timePlot_->setCursorTime(t);
    phasePlot_->setCursorTime(t);
    timeBar_->setReadout(t ? readoutAt(result, shownView_, *t)
                           : RichText(tr("Point at a plot to read its values.")).coloured(theme().muted));
}

void ExploreView::showStaleness() {
    const ResultPtr& result = document_.result();
    const bool waiting = !progress_->isHidden() && !(result && result->scenario.solvesLike(document_.scenario()));
    timePlot_->setOutOfDate(document_.hasMistake() || waiting);
    phasePlot_->setOutOfDate(document_.hasMistake() || waiting);
}

void ExploreView::dragStart(Point to) {
    const std::optional<Handle> handle = grabbed_;
    if (!handle)
        return;
    const Model& model = document_.model();
    const Frame& frame = phasePlot_->frame();
    std::vector<Setting> settings;
    const auto add = [&](const std::string& name, double value, Range shown, double factor) {
        if (const int index = model.find(name); index >= 0) {
            const Bounds& valid = model.quantities[index].valid;
            settings.push_back({name, std::clamp(roundToDigits(std::clamp(value, shown.low, shown.high) / factor, 3),
                                                 valid.low, valid.high)});
        }
    };
    add(handle->xName, to.x, frame.x, handle->factor.x);
    add(handle->yName, to.y, frame.y, handle->factor.y);
    document_.change([&](Scenario& next) {
        next.values = settleToward(model, next.values, settings);
        // Then each by itself, so that the point slides along a limit instead of sticking to it.
        for (std::size_t free = 0; free < settings.size() && settings.size() == 2; ++free) {
            const std::vector<double> reached = constantsOf(model, inputsOf(model, next.values));
            const std::string& held = settings[1 - free].name;
            next.values = settleToward(model, next.values, {settings[free], {held, reached[model.find(held)]}});
        }
    });
}

Sheet ExploreView::sheet(const ResultPtr& result, bool forPrint) const {
    View view = document_.view();
    view.patterns |= forPrint;
    Sheet sheet = figuresOf(result, view, timeBar_->time());
    sheet.plots[0].frame = timePlot_->frame();
    sheet.plots[1].frame = phasePlot_->frame();
    return sheet;
}

void ExploreView::resizeEvent(QResizeEvent* /*event*/) {
    plots_->setDirection(width() < 640 || width() < 0.95 * height() ? QBoxLayout::TopToBottom
                                                                    : QBoxLayout::LeftToRight);
}

} // namespace epi
