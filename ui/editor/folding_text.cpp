#include "ui/editor/folding_text.h"

#include <QMimeData>
#include <QRegularExpression>
#include <QTextBlock>

namespace epi {

FoldingText::FoldingText(QWidget* parent) : QPlainTextEdit(parent) {
    const auto follow = [this] {
        if (!document()->findBlock(textCursor().selectionEnd()).isVisible())
            unfold();
    };
    connect(this, &QPlainTextEdit::cursorPositionChanged, this, follow);
    connect(this, &QPlainTextEdit::selectionChanged, this, follow);
}

void FoldingText::showFirst(int lines) {
    int line = 0;
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
        block.setVisible(line++ < lines);
    document()->markContentsDirty(0, document()->characterCount());
    viewport()->update();
    folded_ = lines < blockCount();
    emit foldChanged();
}

void FoldingText::foldAfter(int lines) {
    if (textCursor().blockNumber() >= lines || textCursor().hasSelection())
        moveCursor(QTextCursor::Start);
    showFirst(lines);
}

void FoldingText::unfold() {
    if (folded_)
        showFirst(blockCount());
}

bool FoldingText::hides(int line) const {
    return folded_ && !document()->findBlockByNumber(line - 1).isVisible();
}

void FoldingText::changeTo(const QString& text) {
    unfold();
    const QString old = toPlainText();
    const qsizetype shorter = std::min(old.size(), text.size());
    qsizetype head = 0;
    while (head < shorter && old[head] == text[head])
        ++head;
    head -= head > 0 && old[head - 1].isHighSurrogate() ? 1 : 0;
    qsizetype tail = 0;
    while (head + tail < shorter && old[old.size() - 1 - tail] == text[text.size() - 1 - tail])
        ++tail;
    tail -= tail > 0 && old[old.size() - tail].isLowSurrogate() ? 1 : 0;
    const int position = textCursor().position();
    QTextCursor change(document());
    change.setPosition(static_cast<int>(head));
    change.setPosition(static_cast<int>(old.size() - tail), QTextCursor::KeepAnchor);
    change.insertText(text.mid(head, text.size() - head - tail));
    change.setPosition(std::min(position, document()->characterCount() - 1));
    setTextCursor(change);
}

void FoldingText::extend(const QString& more) {
    const QTextCursor own = textCursor();
    const auto [anchor, position] = std::pair(own.anchor(), own.position());
    QTextCursor end(document());
    end.movePosition(QTextCursor::End);
    const QTextBlock last = end.block();
    end.joinPreviousEditBlock();
    end.insertText(more);
    end.endEditBlock();
    for (QTextBlock block = last.next(); block.isValid(); block = block.next())
        block.setVisible(last.isVisible());
    document()->markContentsDirty(last.position(), document()->characterCount() - last.position());
    end.setPosition(anchor);
    end.setPosition(position, QTextCursor::KeepAnchor);
    setTextCursor(end);
}

void FoldingText::insertFromMimeData(const QMimeData* source) {
    static const QRegularExpression numbers(R"(^[-+−0-9０-９.,eE%\s]++$)");
    QString pasted = source->text().remove('\r');
    while (pasted.endsWith('\n'))
        pasted.chop(1);
    QTextCursor before = textCursor();
    before.setPosition(before.selectionStart());
    const QString line = before.block().text().left(before.positionInBlock()).trimmed();
    const bool isBlock = (pasted.contains('\t') || pasted.contains('\n')) && numbers.match(pasted).hasMatch();
    const QString earlier = toPlainText().left(before.position());
    const bool inMatrix = earlier.count('[') > earlier.count(']');
    if (isBlock && !inMatrix && (line.endsWith('=') || line.endsWith(',')))
        insertPlainText("[" + pasted + "]");
    else
        QPlainTextEdit::insertFromMimeData(source);
}

} // namespace epi
