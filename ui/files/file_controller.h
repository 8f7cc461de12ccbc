#pragma once

#include "core/store/scenario_file.h"

#include <QObject>

#include <set>

namespace epi {

class Document;
class LessonController;
class ModelEditor;
class NoticeBar;

/// What is about to take the place of the open work.
enum class Leaving : std::uint8_t {
    /// Another step of the open lesson.
    ForStep,
    /// Another model. Pinned runs and data are kept.
    ForModel,
    ForFile,
    /// The window is closing, so there will be no undo.
    ForGood,
};

/// Opens and saves scenarios, lessons and models, without ever losing work unasked.
class FileController : public QObject {
    Q_OBJECT

public:
    FileController(Document& document, ModelEditor& editor, LessonController& lessons, NoticeBar& notices,
                   QWidget* window);

    /// The id of a built-in model or lesson, or a file of any kind that is read.
    void open(const QString& source);
    /// Opens a file as unsaved work. Returns false if it cannot be opened, or the user cancels.
    bool recover(const QString& path);
    bool saveModel();
    /// True if the work is safe, or the user gives it up.
    bool confirmLeaving(Leaving leaving);
    /// Whether anything differs from what was last opened or saved.
    [[nodiscard]] bool modified() const;
    [[nodiscard]] ScenarioFile contents() const;

signals:
    /// Asks for the model editor to be shown, because the text needs the user's attention.
    void editorWanted();
    void tableChosen(const QString& path);
    /// After every edit, opening and saving.
    void workChanged();

private:
    void makeActions();
    void openModel(const QString& path);
    /// False if the user would rather keep the open work.
    bool openScenarioFile(const QString& source, bool recovered);
    void report(const Failure& failure, const QString& source);
    void startNew();
    bool save();
    bool saveAs(bool textOnly);
    bool writeTo(const QString& path, bool textOnly);
    /// True if the work has been saved, or the user gives it up.
    bool askToSave();
    void markSafe(const ScenarioFile& contents);
    [[nodiscard]] bool textIsSafe() const;
    [[nodiscard]] bool lessonIsSafe() const;
    /// Whether a follower of the lesson has brought data of their own, or added runs or interventions.
    [[nodiscard]] bool addedToStep(bool dataOnly) const;
    [[nodiscard]] QString folder() const;

    Document& document_;
    ModelEditor& editor_;
    LessonController& lessons_;
    NoticeBar& notices_;
    QWidget* window_;
    /// Texts of models that exist outside the window: opened, saved, or the example.
    std::set<std::string> safeTexts_;
    /// Counts the saves, to detect that a file was rewritten while the user was being asked whether to save.
    int saves_ = 0;
};

} // namespace epi
