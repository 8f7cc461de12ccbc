#pragma once

#include "ui/document/document.h"

class QAction;

namespace epi {

class Pages;

/// Steps through the document's lesson, and makes and edits one. While it is edited, the screen is the step.
class LessonController : public QObject {
    Q_OBJECT

public:
    LessonController(Document& document, Pages& pages, QWidget* window);

    /// The work as it would be saved, but for the editor's draft.
    [[nodiscard]] ScenarioFile contents() const;
    /// Whether the values are no longer those that the step's words speak of.
    [[nodiscard]] bool differsFromStep() const;
    /// It is asked before a step replaces what a follower of the lesson has on the screen.
    void setGuard(std::function<bool()> mayLeave) { mayLeave_ = std::move(mayLeave); }
    void repeatStep();
    /// A lesson of one step, which is the screen as it is.
    void startNew();
    void addStep();
    void removeStep();
    /// Swaps the step with the one before (−1) or after (1).
    void moveStep(int by);
    void reword(const Text& title, const Text& question, const Text& words);
    [[nodiscard]] QAction* action(const char* name) const;

signals:
    /// The user asks for something that would replace the open lesson: a built-in one, a new one, or none.
    void chosen(const QString& id);
    void newWanted();
    void closeWanted();

private:
    /// A copy, which includes what is on the screen if it is being edited.
    [[nodiscard]] Lesson current() const;
    /// Where a click leads, forward (1) or back (−1); nothing at either end.
    [[nodiscard]] std::optional<LessonPlace> neighbour(int by) const;
    void turn(int by);
    void edit(Lesson lesson, int step);
    void setEditing(bool editing);
    [[nodiscard]] QString nextWords() const;
    void offer();

    Document& document_;
    Pages& pages_;
    QWidget* window_;
    std::function<bool()> mayLeave_;
};

} // namespace epi
