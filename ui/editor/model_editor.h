#pragma once

#include "core/jobs/latest_worker.h"
#include "engine/model/model.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QStackedWidget;
class QToolButton;

namespace epi {

class DiagramEditor;
class Document;
class EditorRemarks;
class FoldingText;
class Highlighter;
struct ModelOrigin;

/// The model's text, or its diagram. What the user types is read in the background and, if it is sound, becomes the
/// model.
class ModelEditor : public QWidget {
    Q_OBJECT

public:
    /// `actions` get a button each, above the text.
    ModelEditor(Document& document, const QList<QAction*>& actions, QWidget* parent = nullptr);

    [[nodiscard]] std::string text() const;
    /// The text, if it has not become the model; otherwise empty.
    [[nodiscard]] std::string draft() const { return pending_ || failure_ ? text() : std::string(); }
    /// As if typed; for a file with a mistake in it.
    void setDraft(const std::string& text);
    /// Whether the text has yet to be read.
    [[nodiscard]] bool pending() const { return pending_; }

    enum class Tab : std::uint8_t { Text, Diagram };
    void showTab(Tab tab);

signals:
    void draftChanged();

private:
    void arrange(const QList<QAction*>& actions);
    void connectParts();
    void showModel();
    /// The values and the @ lines are folded away only if there are many.
    [[nodiscard]] int linesBeforeFold() const;
    void fold();
    void showFold();
    void showCursorPlace();
    void rewrite(const std::string& text);
    void read();
    void receive(const std::string& source, const Expected<ModelPtr>& built);
    void showRemarks();

    Document& document_;
    FoldingText* text_;
    Highlighter* highlighter_;
    QToolButton* foldButton_;
    DiagramEditor* diagram_ = nullptr;
    QStackedWidget* pages_;
    /// In the order of Tab.
    QList<QToolButton*> tabs_;
    QLabel* place_;
    EditorRemarks* remarks_;
    std::optional<Failure> failure_;
    /// The model that the editor last showed or built, and its origin.
    ModelPtr model_;
    std::shared_ptr<ModelOrigin> origin_;
    QString lastRead_;
    bool pending_ = false;
    /// Whether the editor itself is changing the text, to match the model.
    bool following_ = false;
    /// Whether to fold once the text that a button has rewritten has been read.
    bool refold_ = false;
    /// The theme that the text was coloured in.
    bool dark_ = false;
    int generation_ = 0;
    QTimer pause_;
    /// Declared last, so that its thread stops before the other members are destroyed.
    LatestWorker worker_;
};

} // namespace epi
