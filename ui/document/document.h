#pragma once

#include "core/jobs/live_solver.h"
#include "core/store/scenario_file.h"

#include <QSet>

class QUndoStack;

namespace epi {

/// Where a model belongs. Its edits share one, so saving under a new name holds through undo.
struct ModelOrigin {
    /// The file that it came from and may be saved to; empty if there is none.
    QString path;
    /// Text that the editor held but could not use, and the model that it stood beside.
    std::string draft{};
    ModelPtr draftBeside{};
    /// The model that shows in place of a file with a mistake. It must never be written to that file unasked.
    ModelPtr placeholder{};
};

/// The scenario file that the work belongs to, and what was last opened or saved. Edits share one, as they do a home.
struct SavedFile {
    /// Empty if there is none.
    QString path{};
    Scenario scenario{};
    std::shared_ptr<const Lesson> lesson{};
};

struct OpenLesson {
    /// Null if there is none.
    std::shared_ptr<const Lesson> lesson{};
    LessonPlace place{};
    bool editing = false;

    [[nodiscard]] const LessonStep& step() const { return lesson->steps[place.step]; }
    bool operator==(const OpenLesson&) const = default;
};

/// The open scenario and lesson, their undo history and the result. Every control edits through it and listens to it.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(Scenario scenario, QObject* parent = nullptr);

    [[nodiscard]] const Scenario& scenario() const { return state_.scenario; }
    [[nodiscard]] const Model& model() const { return *scenario().model; }
    [[nodiscard]] const View& view() const { return scenario().view; }
    [[nodiscard]] const std::shared_ptr<ModelOrigin>& origin() const { return state_.origin; }
    [[nodiscard]] const QString& path() const { return origin()->path; }
    [[nodiscard]] SavedFile& file() const { return *state_.file; }
    /// The scenario's file, or else the model's.
    [[nodiscard]] QString anyPath() const { return file().path.isEmpty() ? path() : file().path; }
    /// A name for new files that are made of it.
    [[nodiscard]] QString stem() const;
    [[nodiscard]] const OpenLesson& lesson() const { return state_.lesson; }
    [[nodiscard]] bool followsLesson() const { return lesson().lesson && !lesson().editing; }
    /// The value of each quantity and presentation formula that needs no solution.
    [[nodiscard]] const std::vector<double>& constants() const { return constants_; }
    [[nodiscard]] double formula(int index) const { return index < 0 ? notANumber : formulas_[index]; }

    [[nodiscard]] const std::vector<double>& formulas() const { return formulas_; }

    LiveSolver& solver() { return solver_; }
    [[nodiscard]] const ResultPtr& result() const { return solver_.result(); }
    QUndoStack& history() { return *history_; }

    /// One undo step. If `edit` throws or leaves the scenario unusable, this throws and nothing changes.
    void change(const std::function<void(Scenario&)>& edit);
    void changeView(const std::function<void(View&)>& edit);
    /// Another model, as one undo step. Pinned runs stay, and so do data unless it brings its own.
    /// A lesson is closed, unless it is being edited.
    void open(Scenario scenario, const QString& path = {});
    /// Replaces everything, as one undo step.
    void open(const ScenarioFile& contents, SavedFile file);
    /// Goes to that place in that lesson, and shows its scenario.
    void showStep(const OpenLesson& step);
    /// Begins to edit a new one.
    void startLesson(Lesson lesson);
    /// The lesson with other words. Edits in a row make one undo step.
    void reword(Lesson lesson);
    void closeLesson();
    /// The model as edited. Edits in a row make one undo step.
    void editModel(ModelPtr model);
    void reset();
    void setPath(const QString& path);

    /// All changes between these two make one undo step, and the axes hold still.
    void beginGesture();
    void endGesture();
    [[nodiscard]] bool inGesture() const { return inGesture_; }

    /// A control reports that what it shows has not been applied.
    void setMistake(QObject* control, bool mistaken);
    [[nodiscard]] bool hasMistake() const { return !mistakes_.empty(); }

    /// Calls `action` with the final result of the current scenario, now or as soon as there is one.
    void whenSettled(QObject* context, const std::function<void(const ResultPtr&)>& action);

signals:
    /// The model or its file is another. Comes before scenarioChanged.
    void modelChanged();
    /// So does this.
    void lessonChanged();
    void scenarioChanged();
    /// A file or a step wants the window to stand there. Comes last.
    void viewStateRequested(const epi::ViewState& viewState);
    void gestureEnded();
    void mistakesChanged();

private:
    struct State {
        Scenario scenario;
        std::shared_ptr<ModelOrigin> origin;
        std::shared_ptr<SavedFile> file;
        OpenLesson lesson{};
        /// Another one is a request to go there.
        std::shared_ptr<const ViewState> viewState{};
        bool operator==(const State&) const = default;
    };
    class Change;

    [[nodiscard]] Scenario keepingComparisons(Scenario fresh) const;
    [[nodiscard]] State with(Scenario scenario) const;
    void push(State next, int mergeKey);
    void apply(State next);
    void evaluate();

    State state_;
    std::vector<double> constants_;
    std::vector<double> formulas_;
    QUndoStack* history_;
    LiveSolver solver_;
    /// The scenario before the edits in a row, so that a line cut and put back keeps its slider and interventions.
    std::optional<Scenario> beforeTyping_;
    int gesture_ = 0;
    bool inGesture_ = false;
    QSet<QObject*> mistakes_;
};

} // namespace epi
