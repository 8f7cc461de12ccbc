#include "ui/lesson/lesson_form.h"

#include "engine/base/limits.h"
#include "ui/controls/buttons.h"
#include "ui/lesson/lesson_controller.h"
#include "ui/style/wording.h"

#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QToolButton>

namespace epi {

LessonForm::LessonForm(Document& document, LessonController& controller, QWidget* parent)
    : QWidget(parent), document_(document), controller_(controller), mistake_(makeLabel("error")) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 2, 0, 0);
    grid->setVerticalSpacing(3);
    const std::array labels{makeLabel("muted"), makeLabel("muted"), makeLabel("muted")};
    for (int row = 0; row < 3; ++row)
        grid->addWidget(labels[row], row, 0, Qt::AlignTop);
    for (int column = 0; column < 2; ++column) {
        const Fields& fields = fields_[column] = {new QLineEdit, new QLineEdit, new QPlainTextEdit};
        const std::array<QWidget*, 3> widgets{fields.title, fields.question, fields.words};
        for (int row = 0; row < 3; ++row) {
            widgets[row]->setObjectName(std::array{"title.", "question.", "words."}[row] +
                                        QString(column == 0 ? "en" : "ja"));
            grid->addWidget(widgets[row], row, column + 1);
        }
        for (QLineEdit* line : {fields.title, fields.question}) {
            line->setMaxLength(limits::lessonWords);
            connect(line, &QLineEdit::textEdited, this, &LessonForm::write);
        }
        fields.words->setTabChangesFocus(true);
        keepHeight(fields.words, 70);
        connect(fields.words, &QPlainTextEdit::textChanged, this, &LessonForm::write);
        onAppearance(this, [=] {
            const QString language = column == 0 ? tr("In English") : tr("In Japanese");
            const QStringList names{tr("Title"), tr("Question"), tr("Words")};
            for (int row = 0; row < 3; ++row) {
                labels[row]->setText(names[row]);
                widgets[row]->setAccessibleName(names[row] + ", " + language);
            }
            fields.title->setPlaceholderText(language);
            fields.question->setPlaceholderText(tr("Optional: asked first, with the outcome hidden"));
            fields.words->setPlaceholderText(tr("%1. One language is enough.").arg(language));
        });
    }
    grid->addWidget(mistake_, 3, 0, 1, 3);
    grid->addLayout(makeButtons(), 4, 0, 1, 3);
    connect(&document, &Document::lessonChanged, this, &LessonForm::follow);
}

QLayout* LessonForm::makeButtons() {
    auto* row = new QHBoxLayout;
    const auto add = [&](const char* name, const std::function<QString()>& text, const std::function<void()>& effect,
                         const std::function<bool(int step, std::size_t steps)>& possible) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setProperty("quiet", true);
        row->addWidget(button);
        onAppearance(button, [button, text] { button->setText(text()); });
        connect(button, &QToolButton::clicked, this, effect);
        connect(&document_, &Document::lessonChanged, button, [this, button, possible] {
            const OpenLesson& open = document_.lesson();
            button->setEnabled(open.editing && possible(open.place.step, open.lesson->steps.size()));
        });
    };
    add(
        "addStep", [] { return tr("Add a step"); }, [this] { controller_.addStep(); },
        [](int /*step*/, std::size_t steps) { return steps < limits::lessonSteps; });
    add(
        "removeStep", [] { return tr("Remove"); }, [this] { controller_.removeStep(); },
        [](int /*step*/, std::size_t steps) { return steps > 1; });
    add(
        "stepEarlier", [] { return tr("Earlier"); }, [this] { controller_.moveStep(-1); },
        [](int step, std::size_t /*steps*/) { return step > 0; });
    add(
        "stepLater", [] { return tr("Later"); }, [this] { controller_.moveStep(1); },
        [](int step, std::size_t steps) { return std::cmp_less(step + 1, steps); });
    QLabel* hint = makeLabel("muted");
    hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    hint->setAlignment(Qt::AlignCenter);
    onAppearance(hint, [hint] { hint->setText(tr("The step shows whatever you set up below.")); });
    row->addWidget(hint, 1);
    const auto always = [](int /*step*/, std::size_t /*steps*/) { return true; };
    add("saveLesson", [] { return tr("Save"); }, [this] { controller_.action(ActionId::Save)->trigger(); }, always);
    add(
        "finishLesson", [] { return tr("Done"); }, [this] { controller_.action(ActionId::EditLesson)->trigger(); },
        always);
    return row;
}

void LessonForm::follow() {
    const auto& [lesson, place, editing] = document_.lesson();
    if (!editing)
        return;
    const LessonStep& step = lesson->steps[place.step];
    for (const auto& [fields, language] : {std::pair{fields_[0], &Text::en}, {fields_[1], &Text::ja}}) {
        // A field is set only if its text differs, so that the caret does not jump while the user types.
        for (const auto& [line, text] : {std::pair{fields.title, &lesson->title}, {fields.question, &step.question}})
            if (line->text() != qs(text->*language)) {
                line->setText(qs(text->*language));
                line->setCursorPosition(0);
            }
        const QSignalBlocker quiet(fields.words);
        if (fields.words->toPlainText() != qs(step.words.*language))
            fields.words->setPlainText(qs(step.words.*language));
    }
    const bool tooLong =
        std::cmp_greater(std::max(qs(step.words.en).size(), qs(step.words.ja).size()), limits::lessonWords);
    mistake_->setText(tr("A step takes at most %1 characters. Shorten it, or add a step.").arg(limits::lessonWords));
    mistake_->setVisible(tooLong);
}

void LessonForm::write() {
    const auto both = [](const QString& en, const QString& ja) { return Text{en.toStdString(), ja.toStdString()}; };
    const auto& [en, ja] = fields_;
    if (document_.lesson().editing)
        controller_.reword(both(en.title->text(), ja.title->text()), both(en.question->text(), ja.question->text()),
                           both(en.words->toPlainText(), ja.words->toPlainText()));
}

} // namespace epi
