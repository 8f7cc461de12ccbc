#include "ui/window/main_window.h"

#include "core/base/translation.h"
#include "core/store/catalogue.h"
#include "ui/actions/actions.h"
#include "ui/controls/control_panel.h"
#include "ui/controls/presented_sliders.h"
#include "ui/data/data_view.h"
#include "ui/document/document.h"
#include "ui/document/model_title.h"
#include "ui/editor/model_editor.h"
#include "ui/explore/explore_view.h"
#include "ui/explore/pin_menu.h"
#include "ui/export/exporter.h"
#include "ui/files/file_controller.h"
#include "ui/files/recovery.h"
#include "ui/lesson/lesson_controller.h"
#include "ui/lesson/lesson_panel.h"
#include "ui/page/notice_bar.h"
#include "ui/page/pages.h"
#include "ui/present/presenter.h"
#include "ui/present/strips.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"
#include "ui/sweep/sweep_view.h"
#include "ui/window/help.h"
#include "ui/window/model_chooser.h"
#include "ui/window/start.h"
#include "ui/window/top_bar.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QSplitter>
#include <QUndoStack>

namespace epi {
namespace {

constexpr int panelWidth = 336;
constexpr int editorWidth = 460;

QString droppedFile(const QDropEvent& event) {
    return event.mimeData()->urls().value(0).toLocalFile();
}

} // namespace

MainWindow::MainWindow(const QString& source) {
    const ModelPtr builtIn = builtInModel(source.toStdString());
    document_ = std::make_unique<Document>(Scenario::of(builtIn ? builtIn : builtInModel("sir")));
    setCentralWidget(new QWidget);
    notices_ = new NoticeBar(centralWidget());
    new Presenter(*notices_, this); // first, since it sets the look that the rest is made in
    makeActions();
    // The containers come first: a widget that is moved into another is styled anew, with all that is in it.
    columns_ = new QSplitter(centralWidget());
    side_ = new QSplitter(Qt::Vertical, columns_);
    front_ = new QWidget(columns_);
    chooser_ = new ModelChooser(*document_);
    editor_ = new ModelEditor(*document_, {action("saveModel"), action("closeEditor")}, side_);
    panel_ = new ControlPanel(*document_, action("edit"), side_);

    makePages();
    lessons_ = new LessonController(*document_, *pages_, this);
    files_ = new FileController(*document_, *editor_, *lessons_, *notices_, this);
    new Recovery(*files_, *notices_, this);
    new Exporter(*document_, *pages_, *notices_, this);

    makeMenus();
    arrange();
    setAcceptDrops(true);

    connect(files_, &FileController::editorWanted, this, [this] { showEditor(true); });
    connect(files_, &FileController::tableChosen, data_, &DataView::openFile);
    connect(files_, &FileController::workChanged, this, &MainWindow::showTitle);
    lessons_->setGuard([this] { return files_->confirmLeaving(Leaving::ForStep); });
    connect(lessons_, &LessonController::chosen, files_, &FileController::open);
    connect(chooser_, &ModelChooser::chosen, this, [this](const QString& id) {
        files_->open(id);
        chooser_->refill();
        panel_->focusFirstSlider();
    });
    onAppearance(this, [this] { showTitle(); });
    panel_->focusFirstSlider();
    if (!builtIn) {
        files_->open(source);
        document_->history().clear();
    }
}

MainWindow::~MainWindow() {
    // The widgets refer to the document, so they go first.
    document_->disconnect();
    document_->solver().disconnect();
    document_->history().disconnect();
    delete findChild<Recovery*>();
    delete centralWidget();
}

QAction* MainWindow::action(const char* name) const {
    return findChild<QAction*>(name);
}

void MainWindow::makePages() {
    pages_ = new Pages(*document_, front_);
    explore_ = new ExploreView(*document_, pages_);
    data_ = new DataView(
        *document_,
        [this] {
            return files_->confirmLeaving(holdsImportedData(document_->scenario()) ? Leaving::ForFile
                                                                                   : Leaving::ForModel);
        },
        pages_);
    pages_->add(explore_, "explorePage", [] { return tr("Explore"); });
    pages_->add(new SweepView(*document_, pages_), "sweepPage", [] { return tr("Sweep"); });
    pages_->add(data_, "dataPage", [] { return tr("Data"); });
    for (const Page* page : pages_->findChildren<Page*>())
        connect(page, &Page::refused, this, [this](const Failure& failure) { notices_->warn(failure); });
    connect(data_, &DataView::wanted, this, [this] { pages_->bringForward(PageId::Data); });
}

void MainWindow::makeActions() {
    QUndoStack& history = document_->history();
    makeAction(
        this, "chooseModel", "Ctrl+M", [] { return tr("Choose a &model…"); },
        [this] {
            action("endPresenting")->trigger();
            chooser_->setFocus();
            chooser_->showPopup();
        });
    makeAction(
        this, "saveModel", "", [] { return tr("Save the model's &text") + '\t' + tr("Save"); },
        [this] { files_->saveModel(); });
    makeAction(this, "quit", "Ctrl+Q", [] { return tr("&Quit"); }, [this] { close(); });

    QAction* undo = makeAction(this, "undo", "Ctrl+Z", [] { return tr("&Undo"); }, [&history] { history.undo(); });
    QAction* redo =
        makeAction(this, "redo", "Ctrl+Shift+Z; Ctrl+Y", [] { return tr("&Redo"); }, [&history] { history.redo(); });
    undo->setEnabled(false);
    redo->setEnabled(false);
    connect(&history, &QUndoStack::canUndoChanged, undo, &QAction::setEnabled);
    connect(&history, &QUndoStack::canRedoChanged, redo, &QAction::setEnabled);
    makeAction(
        this, "reset", "Ctrl+R", [] { return tr("Reset the &values") + '\t' + tr("Reset"); },
        [this] {
            if (document_->followsLesson()) {
                lessons_->repeatStep();
            } else if (const auto failure = attempt([this] { document_->reset(); })) {
                notices_->warn(*failure);
            } else {
                explore_->restore({});
            }
        });
    makeAction(
        this, "edit", "F2", [] { return tr("&Edit the equations") + '\t' + tr("Edit"); },
        [this] { showEditor(editor_->isHidden() || displaySettings().presenting); })
        ->setCheckable(true);
    makeAction(this, "closeEditor", "", [] { return tr("Close"); }, [this] { showEditor(false); });
    makeAction(this, "cancel", "Ctrl+.", [] { return tr("S&top solving"); }, [this] { pages_->front().cancelWork(); });

    makeAction(
        this, "zoomIn", "Alt++; Alt+=", [] { return tr("Zoom &in on the plots"); },
        [this] { pages_->front().zoom(1.25); });
    makeAction(this, "zoomOut", "Alt+-", [] { return tr("Zoom &out"); }, [this] { pages_->front().zoom(0.8); });
    makeAction(this, "fit", "Ctrl+0", [] { return tr("&Fit the plots"); }, [this] { pages_->front().refit(); });
    // It names the other language in that language, for whoever cannot read this one.
    makeAction(
        this, "language", "Ctrl+Shift+L", [] { return currentLanguage() == Language::English ? "日本語" : "English"; },
        [] {
            setLanguage(currentLanguage() == Language::English ? Language::Japanese : Language::English);
            rememberLanguage(currentLanguage());
        });
    makeAction(this, "help", "F1", [] { return tr("&Keys and equations"); }, [this] { showHelp(this); });
    makeAction(this, "about", "", [] { return tr("&About epiphase"); }, [this] { showAbout(this); });
}

void MainWindow::makeMenus() {
    const auto named = [this](std::initializer_list<const char*> names) {
        QList<QAction*> actions;
        for (const char* name : names) {
            actions << (name ? action(name) : new QAction(this));
            actions.back()->setSeparator(!name);
        }
        return actions;
    };
    const auto addMenu = [this](const std::function<QString()>& title, const QList<QAction*>& actions) {
        QMenu* menu = menuBar()->addMenu(QString());
        onAppearance(this, [menu, title] { menu->setTitle(title()); });
        menu->addActions(actions);
    };
    makePresentedMenu(*document_, this);
    addMenu([] { return tr("&File"); },
            named({"chooseModel", "newModel", "open", "recent", "unsaved", nullptr, "save", "saveAs", "saveModel",
                   nullptr, "savePng", "export", "exportNumbers", nullptr, "quit"}));
    addMenu([] { return tr("&Edit"); }, named({"undo", "redo", nullptr, "copy", nullptr, "edit", "reset", "cancel"}));
    addMenu([] { return tr("&View"); },
            pages_->tabs() + named({nullptr}) + explore_->viewActions() +
                named({nullptr, "zoomIn", "zoomOut", "fit", nullptr, "largerText", "smallerText", "dark", "language"}));
    addMenu([] { return tr("&What if"); }, explore_->whatIfActions());
    addMenu([] { return tr("&Data"); }, data_->menuActions());
    addMenu([] { return tr("&Teach"); }, named({"present", "presented", nullptr, "lessons", "nextStep", "previousStep",
                                                "closeLesson", nullptr, "newLesson", "editLesson"}));
    addMenu([] { return tr("&Help"); }, named({"help", "about"}));
}

QWidget* MainWindow::makeTopBar() {
    auto* bar = new TopBar(chooser_, pages_->tabs());
    auto* more = new QMenu(bar);
    more->addActions({action("export"), action("exportNumbers"), action("copy")});
    bar->addButton(action("lessons"), 6);
    bar->addButton(action("present"), 5);
    bar->addButton(action("newModel"), 1);
    bar->addButton(explore_->pins().pinAction(), 3, &explore_->pins());
    bar->addButton(action("undo"), 2);
    bar->addButton(action("reset"), 4);
    bar->addButton(action("savePng"), 7, more);
    bar->addButton(action("language"), 8);
    return bar;
}

void MainWindow::arrange() {
    side_->addWidget(editor_);
    side_->addWidget(panel_);
    side_->setMinimumWidth(300);
    editor_->hide();
    auto* stack = new QVBoxLayout(front_);
    stack->addWidget(new LessonPanel(*document_, *lessons_, front_));
    stack->addWidget(new TitleStrip(*document_, action("endPresenting")));
    stack->addWidget(pages_, 1);
    stack->addWidget(new SliderStrip(*document_));
    columns_->addWidget(side_);
    columns_->addWidget(front_);
    columns_->setStretchFactor(1, 1);
    for (QSplitter* splitter : {side_, columns_}) {
        splitter->setHandleWidth(1);
        splitter->setChildrenCollapsible(false);
    }
    QWidget* bar = makeTopBar();
    auto* rule = new QFrame;
    rule->setObjectName("rule");
    rule->setFixedHeight(1);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->addWidget(bar);
    layout->addWidget(rule);
    layout->addWidget(columns_, 1);
    for (QVBoxLayout* column : {stack, layout}) {
        column->setContentsMargins(0, 0, 0, 0);
        column->setSpacing(0);
    }
    setMinimumSize(720, 460);

    onAppearance(this, [this, bar, last = std::optional<DisplaySettings>()]() mutable {
        const std::optional<DisplaySettings> before = std::exchange(last, displaySettings());
        if (before == displaySettings())
            return;
        bar->setVisible(!displaySettings().presenting);
        side_->setVisible(!displaySettings().presenting);
        // Hidden, it would take its shortcuts with it.
        menuBar()->setMaximumHeight(displaySettings().presenting ? 0 : QWIDGETSIZE_MAX);
        fitColumns();
        if (before && before->presenting)
            panel_->focusFirstSlider();
    });
}

void MainWindow::fitColumns() {
    const int wanted = editor_->isHidden() ? zoomed(panelWidth) : std::max(zoomed(editorWidth), width() * 3 / 10);
    columns_->setSizes({wanted, std::max(1, columns_->width() - wanted)});
}

void MainWindow::showEditor(bool shown) {
    if (shown)
        action("endPresenting")->trigger();
    if (shown == editor_->isHidden()) {
        editor_->setVisible(shown);
        fitColumns();
        side_->setSizes({side_->height() / 2, side_->height() / 2});
    }
    action("edit")->setChecked(shown);
    if (shown)
        editor_->setFocus();
    else
        panel_->focusFirstSlider();
}

void MainWindow::showTitle() {
    const QString& path = document_->file().path;
    const QString name = path.isEmpty() ? modelTitle(*document_) : QFileInfo(path).fileName();
    setWindowTitle(name + (files_->modified() ? "*" : "") + " – epiphase");
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_->confirmLeaving(Leaving::ForGood));
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!droppedFile(*event).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that a question does not hold up the program that the file came from.
    QMetaObject::invokeMethod(this, [this, path = droppedFile(*event)] { files_->open(path); }, Qt::QueuedConnection);
}

} // namespace epi
