#include "ui/lesson/lesson_panel.h"

#include "ui/controls/buttons.h"
#include "ui/controls/rich_label.h"
#include "ui/lesson/lesson_controller.h"
#include "ui/lesson/lesson_form.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QBoxLayout>
#include <QLabel>
#include <QScrollArea>
#include <QToolButton>

namespace epi {
namespace {

constexpr int sideMargin = 24;

/// A teacher may write in either language alone.
QString wordsOf(const Text& text) {
    return qs(text.en.empty() ? text.ja : text.get());
}

QString asQuestion(const Text& question) {
    return LessonPanel::tr("Predict: %1").arg(wordsOf(question));
}

} // namespace

LessonPanel::LessonPanel(Document& document, LessonController& controller, QWidget* parent)
    : QWidget(parent), document_(document), controller_(controller), title_(new RichLabel(14)), words_(makeLabel("")),
      scroll_(new QScrollArea), form_(new LessonForm(document, controller)), repeat_(new QToolButton),
      edit_(makeQuietButton(controller.action(ActionId::EditLesson))),
      close_(makeQuietButton(controller.action(ActionId::CloseLesson))),
      end_(makeQuietButton(controller.action(ActionId::EndPresenting))) {
    title_->setObjectName("lessonTitle");
    words_->setObjectName("lessonWords");
    words_->setWordWrap(true);
    words_->setAlignment(Qt::AlignTop | Qt::AlignLeft);
    scroll_->setWidget(words_);
    scroll_->setWidgetResizable(true);
    scroll_->setFrameShape(QFrame::NoFrame);
    scroll_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    repeat_->setObjectName("repeatStep");
    repeat_->setProperty("warning", true);
    const QList<QWidget*> buttons{repeat_,
                                  makeQuietButton(controller.action(ActionId::PreviousStep)),
                                  makeQuietButton(controller.action(ActionId::NextStep)),
                                  edit_,
                                  close_,
                                  end_};
    buttons[2]->setProperty("main", true);
    auto* top = new QHBoxLayout;
    top->setSpacing(4);
    top->addWidget(title_, 1);
    for (QWidget* button : buttons)
        top->addWidget(button);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(sideMargin, 4, sideMargin / 2, 4);
    column->setSpacing(0);
    column->addLayout(top);
    column->addWidget(scroll_);
    column->addWidget(form_);

    connect(repeat_, &QToolButton::clicked, &controller, &LessonController::repeatStep);
    connect(&document, &Document::lessonChanged, this, &LessonPanel::follow);
    connect(&document, &Document::scenarioChanged, this,
            [this] { repeat_->setVisible(controller_.differsFromStep()); });
    onAppearance(this, [this, buttons] {
        repeat_->setText(tr("Values changed: restore"));
        repeat_->setToolTip(tr("The words are about the step's own values. This brings them back."));
        words_->setFont(textFont(zoomed(displaySettings().presenting ? 17 : 16)));
        // When presenting, Tab goes from slider to slider.
        for (QWidget* button : buttons)
            button->setFocusPolicy(displaySettings().presenting ? Qt::NoFocus : Qt::TabFocus);
        follow();
    });
}

void LessonPanel::follow() {
    const auto& [lesson, place, editing] = document_.lesson();
    setVisible(lesson != nullptr);
    if (!lesson)
        return;
    const bool writing = editing && !displaySettings().presenting;
    const LessonStep& step = lesson->steps[place.step];
    title_->setText(RichText(QString("%1 / %2   ").arg(place.step + 1).arg(lesson->steps.size()).toStdString())
                        .coloured(colourScheme().muted) +
                    RichText(wordsOf(lesson->title).toStdString()).coloured(colourScheme().accent));
    words_->setText(place.asking ? asQuestion(step.question) : wordsOf(step.words));
    scroll_->setVisible(!writing);
    form_->setVisible(writing);
    edit_->setVisible(!displaySettings().presenting && !editing);
    close_->setVisible(!displaySettings().presenting);
    end_->setVisible(displaySettings().presenting);
    fitWords();
}

void LessonPanel::fitWords() {
    if (!document_.lesson().lesson || scroll_->isHidden())
        return;
    // As high as the longest step needs, so that the plots keep their place from step to step.
    const QRect room(0, 0, width() - 3 * sideMargin / 2, 0);
    int needed = 0;
    for (const LessonStep& step : document_.lesson().lesson->steps)
        for (const QString& text : {asQuestion(step.question), wordsOf(step.words)})
            needed = std::max(needed, words_->fontMetrics().boundingRect(room, Qt::TextWordWrap, text).height());
    const int most = window()->height() / 4;
    scroll_->setFixedHeight(std::min(needed + 2, most));
    scroll_->setVerticalScrollBarPolicy(needed < most ? Qt::ScrollBarAlwaysOff : Qt::ScrollBarAsNeeded);
    scroll_->setFocusPolicy(needed < most ? Qt::NoFocus : Qt::TabFocus);
}

void LessonPanel::resizeEvent(QResizeEvent* /*event*/) {
    fitWords();
}

} // namespace epi
