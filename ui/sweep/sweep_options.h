#pragma once

#include "engine/scenario/scenario.h"

#include <QWidget>

class QMenu;

namespace epi {

class Document;
class FormRow;

/// The document's sweep, with its open choices filled in from the model and the sliders.
SweepChoice sweepChoiceOf(const Document& document);

/// What to vary, over which range, and what to show.
class SweepOptions : public QWidget {
    Q_OBJECT

public:
    explicit SweepOptions(Document& document, QWidget* parent = nullptr);

private:
    void addAxis(FormRow& row, SweepChoice::Varied SweepChoice::* axis);
    void fillOutcomes();

    Document& document_;
    QMenu* outcomes_;
    SweepChoice choice_;
};

} // namespace epi
