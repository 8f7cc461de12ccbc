#pragma once

#include <QMainWindow>

class QActionGroup;
class QSplitter;
class QStackedWidget;

namespace epi {

class ControlPanel;
class DataView;
class Document;
class ExploreView;
class Exporter;
class ModelChooser;
class ModelEditor;
class ModelFiles;
class NoticeBar;
class Page;

/// Puts the parts together, with their menus and the top bar.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// `source` is a built-in model's id or a file.
    explicit MainWindow(const QString& source = "sir");
    ~MainWindow() override;

    [[nodiscard]] Document& document() const { return *document_; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QAction* makeAction(const char* name, const QList<QKeySequence>& keys, const std::function<QString()>& text,
                        const std::function<void()>& effect);
    [[nodiscard]] QAction* action(const char* name) const;
    [[nodiscard]] Page& page() const;
    void addPage(Page* added, const char* name, const std::function<QString()>& title);
    void makeActions();
    void makeMenus();
    QWidget* makeTopBar();
    void showEditor(bool shown);
    /// A table or a model, by its suffix.
    void openFile(const QString& path);

    std::unique_ptr<Document> document_;
    ModelChooser* chooser_ = nullptr;
    ModelEditor* editor_ = nullptr;
    ControlPanel* panel_ = nullptr;
    ExploreView* explore_ = nullptr;
    DataView* data_ = nullptr;
    QStackedWidget* pages_ = nullptr;
    QActionGroup* pageActions_ = nullptr;
    NoticeBar* notices_ = nullptr;
    ModelFiles* files_ = nullptr;
    Exporter* exporter_ = nullptr;
    QSplitter* columns_ = nullptr;
    QSplitter* side_ = nullptr;
};

} // namespace epi
