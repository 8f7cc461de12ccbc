#pragma once

#include <QObject>

#include <set>

namespace epi {

class Document;
class ModelEditor;
class NoticeBar;

/// Choosing, making, opening and saving models, without ever losing typed text unasked.
class ModelFiles : public QObject {
    Q_OBJECT

public:
    ModelFiles(Document& document, ModelEditor& editor, NoticeBar& notices, QWidget* window);

    /// A built-in model's id, or a file.
    void open(const QString& source);
    void openWithDialog();
    void startNew();
    bool save();
    bool saveAs();
    /// True if the text is safe, or the user gives it up.
    bool confirmLeaving();

signals:
    /// The text needs the user's eyes.
    void editorWanted();

private:
    void openFile(const QString& path);
    bool writeTo(const QString& path);
    [[nodiscard]] QString folder() const;

    Document& document_;
    ModelEditor& editor_;
    NoticeBar& notices_;
    QWidget* window_;
    /// Texts that exist outside the editor: opened, saved, or the example.
    std::set<std::string> safeTexts_;
};

} // namespace epi
