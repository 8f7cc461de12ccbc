#include "ui/window/main_window.h"

#include "core/base/error.h"
#include "core/base/translation.h"
#include "ui/actions/actions.h"
#include "ui/controls/control_panel.h"
#include "ui/controls/convention_switch.h"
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
    const ModelPtr builtIn = builtInModel(source.toStdString(), rememberedConvention());
    document_ =
        std::make_unique<Document>(Scenario::of(builtIn ? builtIn : builtInModel("sir", rememberedConvention())));
    setCentralWidget(new QWidget);
    notices_ = new NoticeBar(centralWidget());
    new Presenter(*notices_, this); // first, because it sets the theme and text size for all other widgets
    makeActions();
    // The containers come first: a widget that is moved into another is styled anew, with all that is in it.
    columns_ = new QSplitter(centralWidget());
    side_ = new QSplitter(Qt::Vertical, columns_);
    front_ = new QWidget(columns_);
    chooser_ = new ModelChooser(*document_);
    editor_ = new ModelEditor(*document_, {action(ActionId::SaveModel), action(ActionId::CloseEditor)}, side_);
    panel_ = new ControlPanel(*document_, action(ActionId::EditModel), action(ActionId::DivideByPopulation), side_);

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

QAction* MainWindow::action(ActionId id) const {
    return findAction(this, id);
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
    pages_->add(explore_, ActionId::ExplorePage, [] { return tr("Explore"); });
    pages_->add(new SweepView(*document_, pages_), ActionId::SweepPage, [] { return tr("Sweep"); });
    pages_->add(data_, ActionId::DataPage, [] { return tr("Data"); });
    for (const Page* page : pages_->findChildren<Page*>())
        connect(page, &Page::refused, this, [this](const Failure& failure) { notices_->warn(failure); });
    connect(explore_, &ExploreView::drawingRequested, action(ActionId::DrawModel), &QAction::trigger);
    connect(data_, &DataView::wanted, this, [this] { pages_->bringForward(PageId::Data); });
}

void MainWindow::makeActions() {
    QUndoStack& history = document_->history();
    makeAction(
        this, ActionId::ChooseModel, "Ctrl+M", [] { return tr("Choose a &model…"); },
        [this] {
            action(ActionId::EndPresenting)->trigger();
            chooser_->setFocus();
            chooser_->showPopup();
        });
    makeAction(
        this, ActionId::SaveModel, "", [] { return tr("Save the model's &text") + '\t' + tr("Save"); },
        [this] { files_->saveModel(); });
    makeAction(this, ActionId::Quit, "Ctrl+Q", [] { return tr("&Quit"); }, [this] { close(); });

    QAction* undo =
        makeAction(this, ActionId::Undo, "Ctrl+Z", [] { return tr("&Undo"); }, [&history] { history.undo(); });
    QAction* redo = makeAction(
        this, ActionId::Redo, "Ctrl+Shift+Z; Ctrl+Y", [] { return tr("&Redo"); }, [&history] { history.redo(); });
    undo->setEnabled(false);
    redo->setEnabled(false);
    connect(&history, &QUndoStack::canUndoChanged, undo, &QAction::setEnabled);
    connect(&history, &QUndoStack::canRedoChanged, redo, &QAction::setEnabled);
    makeAction(
        this, ActionId::ResetValues, "Ctrl+R", [] { return tr("Reset the &values") + '\t' + tr("Reset"); },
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
        this, ActionId::EditModel, "F2", [] { return tr("&Edit the equations") + '\t' + tr("Edit"); },
        [this] { showEditor(editor_->isHidden() || displaySettings().presenting); })
        ->setCheckable(true);
    makeAction(
        this, ActionId::DrawModel, "Shift+F2", [] { return tr("&Draw the model"); },
        [this] {
            showEditor(true);
            editor_->showTab(ModelEditor::Tab::Diagram);
        });
    makeConventionSwitch(*document_, this, [this](const Failure& failure) { notices_->warn(failure); });
    makeAction(this, ActionId::CloseEditor, "", [] { return tr("Close"); }, [this] { showEditor(false); });
    makeAction(
        this, ActionId::StopSolving, "Ctrl+.", [] { return tr("S&top solving"); },
        [this] { pages_->front().cancelWork(); });

    makeAction(
        this, ActionId::ZoomIn, "Alt++; Alt+=", [] { return tr("Zoom &in on the plots"); },
        [this] { pages_->front().zoom(1.25); });
    makeAction(this, ActionId::ZoomOut, "Alt+-", [] { return tr("Zoom &out"); }, [this] { pages_->front().zoom(0.8); });
    makeAction(
        this, ActionId::FitPlots, "Ctrl+0", [] { return tr("&Fit the plots"); }, [this] { pages_->front().refit(); });
    // It names the other language in that language, for whoever cannot read this one.
    makeAction(
        this, ActionId::SwitchLanguage, "Ctrl+Shift+L",
        [] { return currentLanguage() == Language::English ? "日本語" : "English"; },
        [] {
            setLanguage(currentLanguage() == Language::English ? Language::Japanese : Language::English);
            rememberLanguage(currentLanguage());
        });
    makeAction(this, ActionId::Help, "F1", [] { return tr("&Keys and equations"); }, [this] { showHelp(); });
    makeAction(this, ActionId::About, "", [] { return tr("&About epiphase"); }, [this] { showAbout(this); });
}

void MainWindow::makeMenus() {
    constexpr std::optional<ActionId> separator;
    const auto entries = [this](std::initializer_list<std::optional<ActionId>> ids) {
        QList<QAction*> actions;
        for (const std::optional<ActionId> id : ids) {
            actions << (id ? action(*id) : new QAction(this));
            actions.back()->setSeparator(!id);
        }
        return actions;
    };
    const auto addMenu = [this](const std::function<QString()>& title, const QList<QAction*>& actions) {
        QMenu* menu = menuBar()->addMenu(QString());
        menu->setToolTipsVisible(true); // they say why an entry is disabled
        onAppearance(this, [menu, title] { menu->setTitle(title()); });
        menu->addActions(actions);
    };
    makePresentedMenu(*document_, this);
    addMenu([] { return tr("&File"); },
            entries({ActionId::ChooseModel, ActionId::NewModel, ActionId::Open, ActionId::RecentFiles,
                     ActionId::UnsavedWork, separator, ActionId::Save, ActionId::SaveAs, ActionId::SaveModel, separator,
                     ActionId::SavePng, ActionId::Export, ActionId::ExportNumbers, separator, ActionId::Quit}));
    addMenu([] { return tr("&Edit"); },
            entries({ActionId::Undo, ActionId::Redo, separator, ActionId::CopyPicture, separator, ActionId::EditModel,
                     ActionId::DrawModel, ActionId::ResetValues, ActionId::StopSolving}));
    addMenu([] { return tr("&View"); },
            pages_->tabs() + entries({separator}) + explore_->viewActions() +
                entries({ActionId::DivideByPopulation, separator, ActionId::ZoomIn, ActionId::ZoomOut,
                         ActionId::FitPlots, separator, ActionId::LargerText, ActionId::SmallerText,
                         ActionId::DarkTheme, ActionId::SwitchLanguage}));
    addMenu([] { return tr("&What if"); }, explore_->whatIfActions());
    addMenu([] { return tr("&Data"); }, data_->menuActions());
    addMenu(
        [] { return tr("&Teach"); },
        entries({ActionId::Present, ActionId::PresentedSliders, separator, ActionId::Lessons, ActionId::NextStep,
                 ActionId::PreviousStep, ActionId::CloseLesson, separator, ActionId::NewLesson, ActionId::EditLesson}));
    addMenu([] { return tr("&Help"); }, entries({ActionId::Help, ActionId::About}));
}

QWidget* MainWindow::makeTopBar() {
    auto* bar = new TopBar(chooser_, pages_->tabs());
    auto* more = new QMenu(bar);
    more->addActions({action(ActionId::Export), action(ActionId::ExportNumbers), action(ActionId::CopyPicture)});
    bar->addButton(action(ActionId::Lessons), 6);
    bar->addButton(action(ActionId::Present), 5);
    bar->addButton(action(ActionId::NewModel), 1);
    bar->addButton(explore_->pins().pinAction(), 3, &explore_->pins());
    bar->addButton(action(ActionId::Undo), 2);
    bar->addButton(action(ActionId::ResetValues), 4);
    bar->addButton(action(ActionId::SavePng), 7, more);
    bar->addButton(action(ActionId::SwitchLanguage), 8);
    return bar;
}

void MainWindow::arrange() {
    side_->addWidget(editor_);
    side_->addWidget(panel_);
    side_->setMinimumWidth(300);
    editor_->hide();
    auto* stack = new QVBoxLayout(front_);
    stack->addWidget(new LessonPanel(*document_, *lessons_, front_));
    stack->addWidget(new TitleStrip(*document_, action(ActionId::EndPresenting)));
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
        // The menu bar is flattened rather than hidden, because the shortcuts of a hidden menu bar do not work.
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
        action(ActionId::EndPresenting)->trigger();
    if (shown == editor_->isHidden()) {
        editor_->setVisible(shown);
        fitColumns();
        side_->setSizes({side_->height() / 2, side_->height() / 2});
    }
    action(ActionId::EditModel)->setChecked(shown);
    if (shown)
        editor_->setFocus();
    else
        panel_->focusFirstSlider();
}

void MainWindow::showHelp() {
    if (!help_)
        help_ = makeHelpCard(this);
    help_->show();
    help_->raise();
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
    openLater(droppedFile(*event));
}

void MainWindow::openLater(const QString& path) {
    // Opening may ask the user a question. It is queued, so that the other program need not wait.
    QMetaObject::invokeMethod(this, [this, path] { files_->open(path); }, Qt::QueuedConnection);
}

} // namespace epi
