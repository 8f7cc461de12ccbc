#include "ui/explore/explore_view.h"

#include "engine/figures/plotted_run.h"
#include "engine/model/flow_layout.h"
#include "ui/controls/notes_strip.h"
#include "ui/controls/progress_row.h"
#include "ui/document/document.h"
#include "ui/explore/crowd_view.h"
#include "ui/explore/flow_view.h"
#include "ui/explore/headline_strip.h"
#include "ui/explore/pin_menu.h"
#include "ui/explore/plot_gestures.h"
#include "ui/explore/plot_tools.h"
#include "ui/explore/scene_updater.h"
#include "ui/explore/setting_rows.h"
#include "ui/explore/time_bar.h"
#include "ui/explore/what_if_menu.h"
#include "ui/figures/scene_export.h"
#include "ui/page/plot_column.h"
#include "ui/page/plot_grid.h"
#include "ui/plots/plot_view.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

namespace epi {

ExploreView::ExploreView(Document& document, QWidget* parent)
    : Page(parent), document_(document), updater_(new SceneUpdater(
                                             document, [this](const Scene& shown) { return planeOf(shown); }, this)),
      whatIf_(new WhatIfMenu(document, this)), pins_(new PinMenu(document, this)), headlines_(new HeadlineStrip),
      tools_(new PlotTools(document, whatIf_,
                           [this] {
                               return scene().result ? familyOfStarts(*scene().result, planeOf(scene()))
                                                     : std::vector<Point>();
                           })),
      timePlot_(new PlotView("time")), phasePlot_(new PlotView("phase")), errorPlot_(new PlotView("error")),
      histogram_(new PlotView("histogram")), ranking_(new PlotView("ranking")), flows_(new FlowView),
      crowd_(new CrowdView(document)), notes_(new NotesStrip), rows_(new SettingRows(document, notes_)),
      timeBar_(new TimeBar(document)), progress_(new ProgressRow([this]() -> ProgressRow::State {
          const LiveSolver& solver = document_.solver();
          return {busy(), solver.busy() ? solver.progress() : updater_->share(), solver.failure()};
      })),
      plots_(new PlotGrid) {
    arrange();
    connectParts();
    onAppearance(this, [this] {
        fitToUse();
        showScene();
    });
    showState();
}

void ExploreView::arrange() {
    addInset(headlines_);
    column().addWidget(tools_);
    tools_->setContentsMargins(10, 0, 12, 0);
    column().addPlots(plots_);
    plots_->add(timePlot_, PlotGrid::Place::OwnColumn, 11);
    plots_->add(phasePlot_, PlotGrid::Place::OwnColumn, 9);
    plots_->add(crowd_, PlotGrid::Place::OwnColumn, 11);
    for (QWidget* extra : std::initializer_list<QWidget*>{flows_, ranking_, histogram_, errorPlot_})
        plots_->add(extra, PlotGrid::Place::Stacked, 8);
    addInset(notes_);
    addInset(rows_);
    addInset(timeBar_);
    addInset(progress_);
}

void ExploreView::connectParts() {
    for (PlotView* plot : {timePlot_, phasePlot_}) {
        auto* gestures = new PlotGestures(document_, *plot);
        if (plot == phasePlot_)
            gestures->addOrbitsOnClick();
        connect(plot, &PlotView::hovered, this, [this](std::optional<double> t) {
            if (std::exchange(hovered_, t) != t)
                showCursor();
        });
    }
    connect(phasePlot_, &PlotView::frameChanged, updater_, &SceneUpdater::refresh);
    connect(&document_, &Document::scenarioChanged, this, &ExploreView::fitToUse);
    connect(timeBar_, &TimeBar::timeChanged, this, &ExploreView::fitToUse);
    connect(flows_, &FlowView::editRequested, this, &ExploreView::drawingRequested);
    connect(whatIf_, &WhatIfMenu::refused, this, &Page::refused);
    connect(whatIf_, &WhatIfMenu::told, this, &Page::told);
    connect(updater_, &SceneUpdater::changed, this, &ExploreView::showScene);
    connect(updater_, &SceneUpdater::stateChanged, this, &ExploreView::showState);
    connect(&document_.solver(), &LiveSolver::stateChanged, this, &ExploreView::showState);
    connect(&document_.solver(), &LiveSolver::solved, progress_, &ProgressRow::restartDelay);
    connect(&document_, &Document::mistakesChanged, this, &ExploreView::showState);
    connect(progress_, &ProgressRow::shownChanged, this, &ExploreView::showState);
    connect(progress_, &ProgressRow::cancelled, this, &ExploreView::cancelWork);
    connect(progress_, &ProgressRow::restarted, this, [this] { document_.solver().request(document_.scenario()); });
    connect(timeBar_, &TimeBar::timeChanged, this, [this] {
        if (const Scene shown = scene(); shown.result && shown.hidesFuture() != futureHidden_)
            showScene();
        else
            showPlots();
    });
    connect(headlines_, &HeadlineStrip::pinClicked, this, [this](int index, QPoint at) {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        if (index < std::ssize(document_.view().pins))
            pins_->addActionsFor(*menu, index);
        menu->popup(at);
    });
}

QList<QAction*> ExploreView::viewActions() const {
    return tools_->menuActions();
}

QList<QAction*> ExploreView::whatIfActions() const {
    return timeBar_->menuActions() + QList{pins_->pinAction(), pins_->menuAction()} + whatIf_->actions();
}

void ExploreView::record(ViewState& viewState) const {
    Page::record(viewState);
    viewState.cursor = timeBar_->time();
}

void ExploreView::restore(const ViewState& viewState) {
    timeBar_->stopAt(viewState.cursor);
    Page::restore(viewState);
}

void ExploreView::fitToUse() {
    const bool presenting = displaySettings().presenting;
    const View& view = document_.view();
    headlines_->setBrief(document_.lesson().lesson != nullptr);
    tools_->setHidden(hidesButtons(document_.lesson().lesson != nullptr));
    timeBar_->setHidden(presenting && !timeBar_->time());
    // The crowd takes the place of the phase plane.
    const bool crowd = view.crowd.on && canShowCrowd(document_.model());
    plots_->setWanted(timePlot_, view.plots != ShownPlots::Phase);
    plots_->setWanted(phasePlot_, view.plots != ShownPlots::Time && !crowd);
    plots_->setWanted(crowd_, crowd);
}

bool ExploreView::busy() const {
    return document_.solver().busy() || updater_->busy();
}

void ExploreView::cancelWork() {
    document_.solver().cancel();
    updater_->cancel();
}

Scene ExploreView::scene() const {
    Scene shown = updater_->scene();
    shown.grownTo = timeBar_->time();
    shown.cursor = hovered_ && *hovered_ >= 0 && *hovered_ <= document_.scenario().until ? hovered_ : shown.grownTo;
    return shown;
}

bool ExploreView::holdsAxes(const Scene& shown) const {
    // The axes hold still during a drag, and afterwards until the result for its last value has arrived.
    return document_.inGesture() || !shown.result->scenario.solvesLike(document_.scenario());
}

PortraitRequest ExploreView::planeOf(const Scene& shown) const {
    const QSize room = phasePlot_->size() / displaySettings().zoom;
    return planeIn(shown, phasePlot_->frameFor(barePhaseFigure(shown), holdsAxes(shown)), room.width(), room.height());
}

void ExploreView::showScene() {
    const Scene shown = scene();
    if (!shown.result)
        return;
    futureHidden_ = shown.hidesFuture();
    const bool hold = holdsAxes(shown);
    auto [report, pinned] = headlinesOf(shown, document_.asks());
    headlines_->setReport(std::move(report), std::move(pinned));
    notes_->setNotes(notesOn(shown), hold || updater_->busy());

    const Model& model = *shown.result->scenario.model;
    plots_->setWeight(phasePlot_, model.presentation.plane ? 15 : 9);
    plots_->setWanted(errorPlot_, shown.view.methods && canCompareMethods(model));
    plots_->setWanted(histogram_, shown.view.chance.on && canRunByChance(model) && !shown.chanceFailure);
    plots_->setWanted(flows_, shown.view.flowDiagram && hasFlowDiagram(model));
    // The chart keeps its place while the runs of a slow model are still being made.
    if (shown.analysis || !needsAnalysis(shown.view) || shown.view.uncertainty.measure.empty())
        plots_->setWanted(ranking_, shown.hasRanking());
    ranking_->setOutOfDate(!shown.hasRanking());
    if (shown.hasRanking())
        ranking_->setFigure(rankingFigure(shown), false);
    errorPlot_->setOutOfDate(!shown.analysis || !shown.analysis->methods);
    if (shown.analysis && shown.analysis->methods)
        errorPlot_->setFigure(errorFigure(shown), hold);
    if (shown.ensemble)
        histogram_->setFigure(histogramFigure(shown), hold);
    showPlots();
}

void ExploreView::showPlots() {
    const Scene shown = scene();
    if (!shown.result)
        return;
    timePlot_->setFigure(timeFigure(shown), holdsAxes(shown));
    phasePlot_->setFigure(phaseFigure(shown), holdsAxes(shown));
    showCursor();
}

void ExploreView::showCursor() {
    const Scene shown = scene();
    if (!shown.result)
        return;
    const std::optional<double> t = shown.cursor;
    if (shown.result->model().presentation.showsPlaces() && t != phasePlot_->cursorTime())
        phasePlot_->setFigure(phaseFigure(shown), true);
    timePlot_->setCursorTime(t);
    phasePlot_->setCursorTime(t);
    flows_->setScene(shown.view.flowDiagram && hasFlowDiagram(*shown.result->scenario.model) ? shown : Scene());
    crowd_->setScene(shown.crowd ? shown : Scene());
    const QString hint = shown.hidesFuture() && timePlot_->isVisible() && !timePlot_->figure().map
                             ? tr("Draw your prediction on the plot.")
                             : tr("Point at a plot to read its values.");
    // The values at the start could give away what a question has covered.
    timeBar_->setReadout(t && !document_.coversValues() ? readoutAt(shown, *t)
                                                        : RichText(hint.toStdString()).coloured(colourScheme().muted));
}

void ExploreView::showState() {
    progress_->follow();
    const ResultPtr& result = updater_->scene().result;
    const bool waiting = !progress_->isHidden() && !(result && result->scenario.solvesLike(document_.scenario()));
    timePlot_->setOutOfDate(document_.hasMistake() || waiting);
    phasePlot_->setOutOfDate(document_.hasMistake() || waiting);
    if (!busy())
        emit workEnded();
}

std::optional<ExportSource> ExploreView::exportSource() const {
    Scene shown = updater_->scene();
    if (!shown.result || document_.solver().failure())
        return std::nullopt;
    shown.cursor = shown.grownTo = timeBar_->time();
    return exportSourceOf(shown, timePlot_->frame(), phasePlot_->frame());
}

void ExploreView::resizeEvent(QResizeEvent* event) {
    Page::resizeEvent(event);
    fitToUse();
}

} // namespace epi
