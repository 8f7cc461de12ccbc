#pragma once

#include "core/jobs/latest_worker.h"
#include "engine/model/model.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QPlainTextEdit;

namespace epi {

class Document;
class Highlighter;
struct ModelOrigin;

/// The model's text. What the user types is read in the background and, if it is sound, becomes the model.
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

signals:
    void draftChanged();

private:
    void showModel();
    void read();
    void receive(const ModelPtr& model, std::optional<Failure> failure);
    void showRemarks();

    Document& document_;
    QPlainTextEdit* text_;
    Highlighter* highlighter_;
    QLabel* mistake_;
    QLabel* notes_;
    std::optional<Failure> failure_;
    /// The model that the editor last showed or built, and its origin.
    ModelPtr model_;
    std::shared_ptr<ModelOrigin> origin_;
    QString lastRead_;
    bool pending_ = false;
    /// The theme that the text was coloured in.
    bool dark_ = false;
    int generation_ = 0;
    QTimer pause_;
    /// Declared last, so that its thread stops before the other members are destroyed.
    LatestWorker worker_;
};

} // namespace epi
