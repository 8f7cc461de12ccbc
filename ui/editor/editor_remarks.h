#pragma once

#include "engine/model/model.h"

#include <QWidget>

class QLabel;

namespace epi {

class RepairRow;

/// What the editor has to say about its text, with a button for each thing that one click can do about it.
class EditorRemarks : public QWidget {
    Q_OBJECT

public:
    static constexpr std::size_t mostNotes = 3;

    explicit EditorRemarks(QWidget* parent = nullptr);

    /// For a text that was refused.
    void showMistake(const std::string& text, const Failure& failure);
    /// For a text that became this model. The diagram has its own controls, so beside it only the notes show.
    void showModel(const ModelPtr& model, bool besideText);
    /// Offers sliders for the model's plain numbers, the one at the cursor first. Null offers none.
    void offerNumbers(const ModelPtr& model, int cursor);

    /// Buttons for a text that has changed since must not be pressed.
    void setCurrent(bool current);

signals:
    void rewritten(const std::string& text);
    void diagramRequested();

private:
    QLabel* mistake_;
    QLabel* notes_;
    RepairRow* repairs_;
    QLabel* outdated_;
    RepairRow* outdatedRepairs_;
    RepairRow* reading_;
    RepairRow* numbers_;
};

} // namespace epi
