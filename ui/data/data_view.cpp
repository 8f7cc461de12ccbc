#include "ui/data/data_view.h"

#include "core/base/error.h"
#include "core/data/grid.h"
#include "core/store/examples.h"
#include "ui/controls/buttons.h"
#include "ui/controls/notes_strip.h"
#include "ui/controls/progress_row.h"
#include "ui/controls/rich_label.h"
#include "ui/controls/scrolling_rows.h"
#include "ui/controls/wrapping_row.h"
#include "ui/data/cell_table.h"
#include "ui/data/data_controller.h"
#include "ui/data/data_form.h"
#include "ui/dialogs/file_chooser.h"
#include "ui/document/document.h"
#include "ui/page/plot_column.h"
#include "ui/plots/plot_view.h"
#include "ui/style/japanese_font.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QLabel>
#include <QMenu>

namespace epi {
namespace {

constexpr const char* dataFolderKey = "data/folder";
constexpr std::size_t firstProfile = 2;

bool canDrawHeadingsOf(const DataScene& scene) {
    return !scene.import || !scene.import->table ||
           std::ranges::all_of(scene.import->table->columns, [](const Column& own) { return canDraw(qs(own.name)); });
}

} // namespace

DataView::DataView(Document& document, const std::function<bool()>& mayReplaceModel, QWidget* parent)
    : Page(parent), document_(document), controller_(new DataController(document, this)), open_(new QAction(this)),
      paste_(new QAction(this)), new_(new QAction(this)), examples_(new QMenu(this)), steps_(new QActionGroup(this)),
      tabs_(new QWidget), source_(new RichLabel(13)), problem_(makeLabel("error")), cells_(new CellTable),
      notes_(new NotesStrip),
      progress_(new ProgressRow([this] { return ProgressRow::State{busy(), controller_->share()}; })) {
    makeActions(mayReplaceModel);
    arrange();
    connectRangeDrag();
    connect(controller_, &DataController::changed, this, &DataView::showScene);
    connect(controller_, &DataController::selectionChanged, this, [this, drawable = true]() mutable {
        if (std::exchange(drawable, canDrawHeadingsOf(controller_->scene())) && !drawable)
            emit refused({Fault::NoJapaneseFont});
    });
    connect(&document, &Document::lessonChanged, this, &DataView::showTabs);
    connect(&document, &Document::gestureEnded, this, &DataView::showScene);
    connect(&document, &Document::mistakesChanged, this, &DataView::showScene);
    connect(progress_, &ProgressRow::cancelled, this, &DataView::cancelWork);
    connect(cells_, &CellTable::typed, this, [this](const std::vector<TypedCell>& cells) {
        if (const auto failure = attempt([&] { controller_->typeCells(cells); }))
            emit refused(*failure);
    });
    onAppearance(this, [this] {
        open_->setText(tr("Open data…"));
        paste_->setText(tr("Paste cells"));
        new_->setText(tr("New table"));
        examples_->setTitle(tr("Examples"));
        steps_->actions()[0]->setText(tr("1  Table"));
        steps_->actions()[1]->setText(tr("2  Fit"));
        steps_->actions()[2]->setText(tr("3  Reproduction number"));
        setStep(step_);
    });
}

void DataView::makeActions(const std::function<bool()>& mayReplaceModel) {
    open_->setObjectName("openData");
    open_->setShortcut(QKeySequence("Ctrl+Shift+O"));
    connect(open_, &QAction::triggered, this, [this] {
        const QString filters = tr("Tables (*.csv *.tsv *.txt *.dat *.xlsx)") + ";;" + tr("All files (*)");
        const QString path = QFileDialog::getOpenFileName(window(), {}, rememberedFolder(dataFolderKey), filters);
        if (!path.isEmpty())
            openFile(path);
    });
    paste_->setObjectName("pasteData");
    paste_->setShortcut(QKeySequence::Paste);
    connect(paste_, &QAction::triggered, this, [this] {
        if (const QString cells = QGuiApplication::clipboard()->text(); cells.isEmpty())
            emit refused({Fault::NoTable});
        else
            take({"Pasted cells", "貼り付けたセル"}, cells.toStdString());
    });
    new_->setObjectName("newTable");
    connect(new_, &QAction::triggered, this, [this] {
        take({"My table", "自分の表"}, tr("date,cases").toStdString() + "\n");
        newTable_ = document_.view().data.source;
    });
    examples_->menuAction()->setObjectName("examples");
    connect(examples_, &QMenu::aboutToShow, this, [this, mayReplaceModel] {
        examples_->clear();
        for (const Example& example : bundledExamples())
            examples_
                ->addAction(qs(example.title), this,
                            [this, example, mayReplaceModel] {
                                if (!mayReplaceModel())
                                    return;
                                document_.open(scenarioFor(example));
                                setStep(step_ == DataStep::Table ? DataStep::Fit : step_);
                                emit wanted();
                            })
                ->setObjectName(qs(example.id));
    });
    for (const DataStep step : {DataStep::Table, DataStep::Fit, DataStep::Reproduction}) {
        QAction* action = steps_->addAction(QString());
        action->setObjectName("step" + QString::number(static_cast<int>(step) + 1));
        action->setCheckable(true);
        connect(action, &QAction::triggered, this, [this, step] { setStep(step); });
    }
}

void DataView::arrange() {
    auto* top = new WrappingRow;
    tabs_->setLayout(top);
    top->setContentsMargins(0, 0, 0, 0);
    top->setSpacing(0);
    for (QAction* action : steps_->actions()) {
        QWidget* tab = makeQuietButton(action);
        tab->setProperty("quiet", false);
        tab->setProperty("tab", true);
        top->addWidget(tab);
    }
    top->addStretch();
    for (QAction* action : menuActions())
        top->addWidget(makeQuietButton(action));
    column().addInset(tabs_, {10, 0, 8, 0});
    addInset(source_);
    for (std::size_t kind = 0; kind < forms_.size(); ++kind)
        forms_[kind] = new DataForm(document_, *controller_, static_cast<DataForm::Kind>(kind));
    problem_->setObjectName("dataProblem");
    auto* rows = new ScrollingRows;
    rows->startColumn();
    rows->keepInView("fit.start");
    for (DataForm* form : forms_)
        rows->widget()->layout()->addWidget(form);
    addInset(rows);
    addInset(problem_);

    auto* area = new QWidget;
    area->setObjectName("dataPlots");
    auto* columns = new QHBoxLayout(area);
    columns->setContentsMargins(0, 0, 0, 0);
    auto* stack = new QWidget;
    stack->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    stack->installEventFilter(this);
    auto* main = new QVBoxLayout(stack);
    main->setContentsMargins(0, 0, 0, 0);
    auto* side = new QWidget;
    auto* profiles = new QVBoxLayout(side);
    profiles->setContentsMargins(0, 0, 0, 0);
    column().addPlots(area);
    auto* sheet = new QWidget;
    auto* inset = new QHBoxLayout(sheet);
    inset->setContentsMargins(12, 6, 0, 0);
    inset->addWidget(cells_);
    columns->addWidget(sheet, 5);
    columns->addWidget(stack, 7);
    columns->addWidget(side, 3);
    for (std::size_t index = 0; index < plots_.size(); ++index) {
        plots_[index] = new PlotView("data" + QString::number(index));
        (index < firstProfile ? main : profiles)->addWidget(plots_[index], index == 0 ? 2 : 1);
    }
    addInset(notes_);
    addInset(progress_);
}

void DataView::connectRangeDrag() {
    PlotView* plot = plots_[0];
    const auto grabbed = std::make_shared<DragTarget>();
    connect(plot, &PlotView::grabbed, this, [this, grabbed](const DragTarget& target) {
        *grabbed = target;
        document_.beginGesture();
    });
    connect(plot, &PlotView::released, &document_, &Document::endGesture);
    connect(plot, &PlotView::dragged, this, [this, grabbed](Point /*from*/, Point to) {
        if (!controller_->scene().selection)
            return;
        // To the nearest row, and never past the other end.
        const std::vector<double>& times = controller_->scene().import->table.value().times;
        const double time = std::ranges::min(times, {}, [&](double t) { return std::abs(t - to.x); });
        const bool start = grabbed->kind == DragTarget::Kind::FirstRow;
        if (start ? time < controller_->choice().to : time > controller_->choice().from)
            document_.change([&](Scenario& next) {
                controller_->edit(next, [&](DataChoice& choice) { (start ? choice.from : choice.to) = time; });
            });
    });
}

QList<QAction*> DataView::menuActions() const {
    return {open_, paste_, new_, examples_->menuAction()};
}

void DataView::openFile(const QString& path) {
    if (const auto failure =
            attempt([&] { take({QFileInfo(path).fileName().toStdString()}, readDataFile(path.toStdString())); }))
        emit refused(*failure);
    else
        rememberFolderOf(dataFolderKey, path);
}

void DataView::record(ViewState& viewState) const {
    Page::record(viewState);
    viewState.dataStep = step_;
}

void DataView::restore(const ViewState& viewState) {
    setStep(viewState.dataStep);
    Page::restore(viewState);
}

void DataView::take(Text name, std::string bytes) {
    const auto source = std::make_shared<const DataSource>(DataSource{std::move(name), std::move(bytes)});
    document_.changeView([&](View& view) { view.data = {source}; });
    setStep(DataStep::Table);
    emit wanted();
}

bool DataView::busy() const {
    return controller_->busy();
}

void DataView::cancelWork() {
    controller_->cancel();
}

void DataView::showEvent(QShowEvent* /*event*/) {
    controller_->setActive(true);
    for (DataForm* form : forms_)
        form->rebuild(); // the choices may have been undone meanwhile
}

void DataView::hideEvent(QHideEvent* /*event*/) {
    // The controller stays active during a fit, so that it notices edits that make the fit out of date.
    controller_->setActive(controller_->fitting());
}

bool DataView::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Resize && plots_.back() && watched == plots_[1]->parent())
        showSmallPlots();
    return Page::eventFilter(watched, event);
}

/// In a low window, the main plot gets all the room.
void DataView::showSmallPlots() {
    const bool room = plots_[1]->parentWidget()->height() >= zoomed(280);
    plots_[1]->setVisible(room && hasLowerPlot_);
    plots_[firstProfile]->parentWidget()->setVisible(room && !plots_[firstProfile]->isHidden());
}

void DataView::showTabs() {
    tabs_->setHidden(hidesButtons(document_.lesson().lesson != nullptr));
}

void DataView::resizeEvent(QResizeEvent* event) {
    Page::resizeEvent(event);
    showTabs();
}

void DataView::setStep(DataStep step) {
    step_ = step;
    controller_->setEstimating(step == DataStep::Reproduction);
    steps_->actions()[static_cast<int>(step)]->setChecked(true);
    showTabs();
    forms_[0]->setVisible(step == DataStep::Table && !displaySettings().presenting);
    forms_[1]->setHidden(displaySettings().presenting);
    cells_->parentWidget()->setVisible(step == DataStep::Table);
    forms_[2]->setVisible(step == DataStep::Fit);
    forms_[3]->setVisible(step == DataStep::Reproduction);
    showScene();
}

void DataView::showScene() {
    const DataScene& scene = controller_->scene();
    if (!isVisible() || !scene.source)
        return;
    source_->setText(sourceLine(scene));
    cells_->display(scene.import, controller_->choice().import.typed);
    if (scene.import && scene.source == newTable_) {
        newTable_.reset();
        cells_->beginAtFirstEmptyRow();
    }
    std::optional<Failure> problem = scene.import && scene.import->failure ? scene.import->failure : scene.problem;
    if (!problem && step_ == DataStep::Reproduction)
        problem = scene.reproductionFailure;
    // A table that is still being begun is no mistake.
    const bool unbegun = problem && problem->kind == Fault::NoTable && scene.import && scene.import->cells &&
                         scene.import->cells->rows() == 1;
    if (unbegun)
        problem.reset();
    problem_->setText(problem ? qs(*problem).left(600) : QString());
    problem_->setVisible(problem.has_value());

    const bool hold = document_.inGesture();
    PictureContent picture = dataPicture(scene, step_, true);
    if (unbegun)
        picture.notes.push_back(
            {RichText(tr("In each row, type a date such as 2025-01-09 or the number of a day, and then the count.")
                          .toStdString())});
    std::array<std::size_t, 2> next{0, firstProfile};
    std::array<bool, 5> used{};
    for (const PictureContent::Plot& plot : picture.plots) {
        used[next[plot.column]] = true;
        plots_[next[plot.column]++]->setFigure(plot.figure, hold);
    }
    // While new results are on their way, the old plots keep their places.
    if (!picture.plots.empty() || !busy())
        for (std::size_t index = 0; index < plots_.size(); ++index) {
            if (index == 1)
                hasLowerPlot_ = used[index];
            else
                plots_[index]->setVisible(used[index]);
            plots_[index]->setOutOfDate(document_.hasMistake() || controller_->outOfDate());
        }
    showSmallPlots();
    notes_->setNotes(picture.notes, hold || busy());
    if (!controller_->fitting())
        progress_->restartDelay();
    progress_->follow();
    if (!busy())
        emit workEnded();
}

std::optional<ExportSource> DataView::exportSource() const {
    if (plots_[0]->isHidden() || controller_->outOfDate() || !controller_->scene().selection)
        return std::nullopt;
    const auto makePicture = [scene = controller_->scene(), step = step_, frame = plots_[0]->frame(),
                              scenario = document_.scenario()](const PictureOptions& /*options*/) {
        PictureContent picture = dataPicture(scene, step);
        picture.notes.push_back({sourceLine(scene)});
        picture.caption = captionOf(scenario);
        if (!picture.plots.empty())
            picture.plots[0].frame = frame;
        return picture;
    };
    return ExportSource{makePicture, [scene = controller_->scene(), step = step_] { return dataNumbers(scene, step); }};
}

} // namespace epi
