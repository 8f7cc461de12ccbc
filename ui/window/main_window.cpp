#include "ui/window/main_window.h"

#include "core/model/catalogue.h"
#include "ui/controls/control_panel.h"
#include "ui/data/data_view.h"
#include "ui/document/document.h"
#include "ui/editor/model_editor.h"
#include "ui/explore/explore_view.h"
#include "ui/explore/pin_menu.h"
#include "ui/export/exporter.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"
#include "ui/sweep/sweep_view.h"
#include "ui/window/help.h"
#include "ui/window/model_chooser.h"
#include "ui/window/model_files.h"
#include "ui/window/notice_bar.h"
#include "ui/window/start.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QRegularExpression>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolButton>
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
    makeActions();
    chooser_ = new ModelChooser(*document_);
    editor_ = new ModelEditor(*document_, {action("saveModel"), action("closeEditor")});
    panel_ = new ControlPanel(*document_, action("edit"));
    explore_ = new ExploreView(*document_);
    pages_ = new QStackedWidget;
    pageActions_ = new QActionGroup(this);
    addPage(explore_, "explorePage", [] { return tr("Explore"); });
    addPage(new SweepView(*document_), "sweepPage", [] { return tr("Sweep"); });
    data_ = new DataView(*document_, [this] { return files_->confirmLeaving(); });
    addPage(data_, "dataPage", [] { return tr("Data"); });

    side_ = new QSplitter(Qt::Vertical);
    side_->addWidget(editor_);
    side_->addWidget(panel_);
    side_->setMinimumWidth(300);
    editor_->hide();
    columns_ = new QSplitter;
    columns_->addWidget(side_);
    columns_->addWidget(pages_);
    columns_->setStretchFactor(1, 1);
    columns_->setSizes({panelWidth, 1});
    for (QSplitter* splitter : {side_, columns_}) {
        splitter->setHandleWidth(1);
        splitter->setChildrenCollapsible(false);
    }
    auto* rule = new QFrame;
    rule->setFixedHeight(1);
    rule->setStyleSheet("background: " + theme().border.name());
    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(makeTopBar());
    layout->addWidget(rule);
    layout->addWidget(columns_, 1);

    notices_ = new NoticeBar(centralWidget());
    files_ = new ModelFiles(*document_, *editor_, *notices_, this);
    exporter_ = new Exporter(*document_, [this]() -> Page& { return page(); }, *notices_, this);
    makeMenus();
    setAcceptDrops(true);

    connect(data_, &DataView::wanted, action("dataPage"), &QAction::trigger);

    connect(files_, &ModelFiles::editorWanted, this, [this] { showEditor(true); });
    connect(chooser_, &ModelChooser::chosen, this, [this](const QString& id) {
        files_->open(id);
        chooser_->refill();
        panel_->focusFirstSlider();
    });
    const auto showTitle = [this] { setWindowTitle(modelTitle(*document_) + " – epiphase"); };
    connect(document_.get(), &Document::modelChanged, this, showTitle);
    onLanguage(this, showTitle);
    panel_->focusFirstSlider();
    if (!builtIn) {
        openFile(source);
        document_->history().clear();
    }
}

MainWindow::~MainWindow() {
    // The widgets refer to the document, so they go first.
    document_->disconnect();
    document_->solver().disconnect();
    document_->history().disconnect();
    delete centralWidget();
}

QAction* MainWindow::makeAction(const char* name, const QList<QKeySequence>& keys, const std::function<QString()>& text,
                                const std::function<void()>& effect) {
    auto* made = new QAction(this);
    made->setObjectName(name);
    made->setShortcuts(keys);
    onLanguage(this, [made, text] {
        // A Japanese menu marks its shortcut as "(&F)", which a button must not show. After a tab comes the button's
        // text.
        static const QRegularExpression mnemonic(R"(\(&.\)|&|…)");
        const QStringList forms = text().split('\t');
        made->setText(forms.front());
        made->setIconText(QString(forms.back()).remove(mnemonic));
        const QString key = made->shortcut().toString(QKeySequence::NativeText);
        made->setToolTip(QString(forms.front()).remove(mnemonic) + (key.isEmpty() ? "" : " (" + key + ")"));
    });
    connect(made, &QAction::triggered, this, effect);
    return made;
}

QAction* MainWindow::action(const char* name) const {
    return findChild<QAction*>(name, Qt::FindDirectChildrenOnly);
}

Page& MainWindow::page() const {
    return *static_cast<Page*>(pages_->currentWidget());
}

void MainWindow::addPage(Page* added, const char* name, const std::function<QString()>& title) {
    const int number = pages_->addWidget(added) + 1;
    QAction* tab = makeAction(name, {QKeySequence("Ctrl+" + QString::number(number))}, title,
                              [this, added] { pages_->setCurrentWidget(added); });
    tab->setCheckable(true);
    tab->setChecked(number == 1);
    pageActions_->addAction(tab);
    connect(added, &Page::refused, this, [this](const Failure& failure) { notices_->warn(failure); });
}

void MainWindow::makeActions() {
    using Keys = QList<QKeySequence>;
    const auto key = [](const char* text) { return Keys{QKeySequence(text)}; };
    const auto usual = &QKeySequence::keyBindings;
    QUndoStack& history = document_->history();
    makeAction(
        "chooseModel", key("Ctrl+M"), [] { return tr("Choose a &model…"); },
        [this] {
            chooser_->setFocus();
            chooser_->showPopup();
        });
    makeAction("newModel", usual(QKeySequence::New), [] { return tr("&New model"); }, [this] { files_->startNew(); });
    makeAction("open", usual(QKeySequence::Open), [] { return tr("&Open…"); }, [this] { files_->openWithDialog(); });
    makeAction(
        "saveModel", usual(QKeySequence::Save), [] { return tr("&Save the model") + '\t' + tr("Save"); },
        [this] { files_->save(); });
    makeAction(
        "saveModelAs", key("Ctrl+Shift+S"), [] { return tr("Save the model &as…"); }, [this] { files_->saveAs(); });
    makeAction(
        "savePng", key("Ctrl+E"), [] { return tr("Save a &PNG at once") + '\t' + tr("Save PNG"); },
        [this] { exporter_->saveAtOnce(); });
    makeAction(
        "export", key("Ctrl+Shift+E"), [] { return tr("&Export a picture…"); }, [this] { exporter_->openDialog(); });
    makeAction("copy", key("Ctrl+Shift+C"), [] { return tr("&Copy the picture"); }, [this] { exporter_->copy(); });
    makeAction("quit", key("Ctrl+Q"), [] { return tr("&Quit"); }, [this] { close(); });

    QAction* undo =
        makeAction("undo", usual(QKeySequence::Undo), [] { return tr("&Undo"); }, [&history] { history.undo(); });
    QAction* redo = makeAction(
        "redo", key("Ctrl+Shift+Z") + key("Ctrl+Y"), [] { return tr("&Redo"); }, [&history] { history.redo(); });
    undo->setEnabled(false);
    redo->setEnabled(false);
    connect(&history, &QUndoStack::canUndoChanged, undo, &QAction::setEnabled);
    connect(&history, &QUndoStack::canRedoChanged, redo, &QAction::setEnabled);
    makeAction(
        "reset", key("Ctrl+R"), [] { return tr("Reset the &values") + '\t' + tr("Reset"); },
        [this] {
            document_->reset();
            explore_->rewind();
            document_->whenSettled(this, [this](const ResultPtr& /*result*/) { explore_->refit(); });
        });
    makeAction(
        "edit", key("F2"), [] { return tr("&Edit the equations") + '\t' + tr("Edit"); },
        [this] { showEditor(editor_->isHidden()); })
        ->setCheckable(true);
    makeAction("closeEditor", {}, [] { return tr("Close"); }, [this] { showEditor(false); });
    makeAction("cancel", key("Ctrl+."), [] { return tr("S&top solving"); }, [this] { page().cancelWork(); });

    makeAction("zoomIn", key("Ctrl++") + key("Ctrl+="), [] { return tr("Zoom &in"); }, [this] { page().zoom(1.25); });
    makeAction("zoomOut", key("Ctrl+-"), [] { return tr("Zoom &out"); }, [this] { page().zoom(0.8); });
    makeAction("fit", key("Ctrl+0"), [] { return tr("&Fit the plots"); }, [this] { page().refit(); });
    // It names the other language in that language, for whoever cannot read this one.
    makeAction(
        "language", key("Ctrl+Shift+L"), [] { return currentLanguage() == Language::English ? "日本語" : "English"; },
        [] {
            setLanguage(currentLanguage() == Language::English ? Language::Japanese : Language::English);
            rememberLanguage(currentLanguage());
        });
    makeAction(
        "help", usual(QKeySequence::HelpContents), [] { return tr("&Keys and equations"); },
        [this] { showHelp(this); });
    makeAction("about", {}, [] { return tr("&About epiphase"); }, [this] { showAbout(this); });
}

void MainWindow::makeMenus() {
    const auto addMenu = [this](const std::function<QString()>& title, const QList<QAction*>& first,
                                std::initializer_list<const char*> names) {
        QMenu* menu = menuBar()->addMenu(QString());
        onLanguage(this, [menu, title] { menu->setTitle(title()); });
        menu->addActions(first);
        for (const char* name : names)
            menu->addAction(name ? action(name) : menu->addSeparator());
    };
    addMenu(
        [] { return tr("&File"); }, {},
        {"chooseModel", "newModel", "open", "saveModel", "saveModelAs", nullptr, "savePng", "export", nullptr, "quit"});
    addMenu([] { return tr("&Edit"); }, {}, {"undo", "redo", nullptr, "copy", nullptr, "edit", "reset", "cancel"});
    addMenu([] { return tr("&View"); }, pageActions_->actions() + explore_->viewActions(),
            {nullptr, "zoomIn", "zoomOut", "fit", nullptr, "language"});
    addMenu([] { return tr("&What if"); }, explore_->whatIfActions(), {});
    addMenu([] { return tr("&Data"); }, data_->menuActions(), {});
    addMenu([] { return tr("&Help"); }, {}, {"help", "about"});
}

QWidget* MainWindow::makeTopBar() {
    auto* bar = new QWidget;
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(14, 1, 14, 6);
    row->setSpacing(8);
    chooser_->setFixedSize(panelWidth - 28, 31);
    row->addWidget(chooser_);
    const auto addButton = [&](QAction* effect, QMenu* menu = nullptr) {
        auto* button = new QToolButton;
        button->setObjectName(effect->objectName());
        button->setDefaultAction(effect);
        button->setFixedHeight(31);
        if (menu) {
            button->setMenu(menu);
            button->setPopupMode(QToolButton::MenuButtonPopup);
        }
        row->addWidget(button);
        return button;
    };
    row->addSpacing(16);
    for (QAction* tab : pageActions_->actions())
        addButton(tab)->setProperty("tab", true);
    row->addStretch();
    addButton(action("newModel"));
    addButton(explore_->pins().pinAction(), &explore_->pins());
    addButton(action("undo"));
    addButton(action("reset"));
    auto* more = new QMenu(bar);
    more->addActions({action("export"), action("copy")});
    addButton(action("savePng"), more);
    addButton(action("language"));
    return bar;
}

void MainWindow::showEditor(bool shown) {
    if (shown == editor_->isHidden()) {
        editor_->setVisible(shown);
        const int width = shown ? std::max(editorWidth, this->width() * 3 / 10) : panelWidth;
        columns_->setSizes({width, columns_->width() - width});
        side_->setSizes({side_->height() / 2, side_->height() / 2});
    }
    action("edit")->setChecked(shown);
    if (shown)
        editor_->setFocus();
    else
        panel_->focusFirstSlider();
}

void MainWindow::openFile(const QString& path) {
    static const QStringList tables{"csv", "tsv", "txt", "dat", "xls", "xlsx", "ods"};
    if (!tables.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive))
        files_->open(path);
    else if (const auto failure = attempt([&] { data_->openFile(path); }))
        notices_->warn(*failure);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_->confirmLeaving());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!droppedFile(*event).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that a question does not hold up the program that the file came from.
    QMetaObject::invokeMethod(this, [this, path = droppedFile(*event)] { openFile(path); }, Qt::QueuedConnection);
}

} // namespace epi
