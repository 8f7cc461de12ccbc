#pragma once

#include <QWidget>

class QLabel;
class QScrollArea;
class QToolButton;

namespace epi {

class Document;
class LessonController;
class LessonForm;
class RichLabel;

/// A banner above the plots with the step's words, or the form that edits them. It hides while there is no lesson.
class LessonPanel : public QWidget {
    Q_OBJECT

public:
    LessonPanel(Document& document, LessonController& controller, QWidget* parent = nullptr);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void follow();
    void fitWords();

    Document& document_;
    LessonController& controller_;
    RichLabel* title_;
    QLabel* words_;
    QScrollArea* scroll_;
    LessonForm* form_;
    QToolButton* repeat_;
    QWidget* edit_;
    QWidget* close_;
    QWidget* end_;
};

} // namespace epi
