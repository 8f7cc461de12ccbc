#include "ui/controls/number_field.h"

#include "core/base/error.h"
#include "engine/base/number_text.h"
#include "engine/text/typeset.h"
#include "ui/document/document.h"
#include "ui/style/wording.h"

#include <QKeyEvent>
#include <QLabel>
#include <QStyle>

namespace epi {
namespace {

NumberField::Spelling numberSpelling(bool percent) {
    const auto write = [percent](double value) {
        // What the user typed keeps its digits; a value that follows from others is rounded to fit.
        const int digits = std::abs(roundToDigits(value, 6) - value) <= 1e-13 * std::abs(value) ? 6 : 4;
        return qs(percent ? formatPercent(value, digits) : formatNumber(value, digits));
    };
    return {write, [percent](const QString& text) { return orThrow(parseNumber(text.toStdString(), percent)); }};
}

} // namespace

NumberField::NumberField(Document& document, std::function<double()> read, std::function<void(double)> write,
                         bool percent, QWidget* parent)
    : QLineEdit(parent), document_(document), read_(std::move(read)), write_(std::move(write)),
      spelling_(numberSpelling(percent)) {
    setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    setMaxLength(60);
    setAcceptDrops(false); // a dropped file is for the window
    keepHeight(this, 24);
    connect(this, &QLineEdit::editingFinished, this, &NumberField::commit);
    connect(&document, &Document::scenarioChanged, this, &NumberField::refresh);
    onAppearance(this, [this] {
        if (mistake_)
            setMistake(mistake_);
    });
    refresh();
}

void NumberField::setSpelling(Spelling spelling) {
    spelling_ = std::move(spelling);
    refresh();
}

void NumberField::setPercent(bool percent) {
    setSpelling(numberSpelling(percent));
}

void NumberField::reportTo(QLabel* label) {
    report_ = label;
    label->hide();
}

void NumberField::refresh() {
    const QString shown = spelling_.write(read_());
    if (shown != text()) {
        setText(shown);
        setCursorPosition(0);
    }
    setModified(false);
    if (mistake_)
        setMistake(std::nullopt);
}

void NumberField::commit() {
    if (!isModified())
        return;
    tryEdit([this] { write_(spelling_.read(text())); });
    if (!mistake_)
        refresh();
    selectAll();
    if (!hasFocus())
        deselect();
}

void NumberField::tryEdit(const std::function<void()>& edit) {
    if (const auto failure = attempt(edit); failure || mistake_)
        setMistake(failure);
}

void NumberField::setMistake(const std::optional<Failure>& mistake) {
    mistake_ = mistake;
    const QString words = mistake_ ? qs(describeForWindow(*mistake_, document_.model())) : QString();
    setProperty("wrong", mistake_.has_value());
    style()->polish(this);
    setAccessibleDescription(words);
    if (report_) {
        report_->setText(words);
        report_->setVisible(mistake_.has_value());
    }
    document_.setMistake(this, mistake_.has_value());
}

void NumberField::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && (isModified() || mistake_))
        refresh();
    else
        QLineEdit::keyPressEvent(event);
}

void NumberField::focusInEvent(QFocusEvent* event) {
    QLineEdit::focusInEvent(event);
    // Queued, so that the text is selected after the click has placed the caret. Typing then replaces the number.
    if (event->reason() == Qt::MouseFocusReason)
        QMetaObject::invokeMethod(this, &QLineEdit::selectAll, Qt::QueuedConnection);
}

bool NumberField::event(QEvent* event) {
    // While there is typed text or a mistake, Escape reverts the field instead of ending the presentation.
    if (event->type() == QEvent::ShortcutOverride && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape &&
        (isModified() || mistake_)) {
        event->accept();
        return true;
    }
    // With nothing typed, undo and redo belong to the document.
    if (event->type() == QEvent::ShortcutOverride && !isModified())
        if (const auto* key = static_cast<QKeyEvent*>(event);
            key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))
            return false;
    return QLineEdit::event(event);
}

} // namespace epi
