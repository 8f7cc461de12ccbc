#pragma once

#include <QPlainTextEdit>

namespace epi {

/// A text whose last lines can be folded away. They unfold when the cursor goes there, as with Select All.
class FoldingText : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit FoldingText(QWidget* parent = nullptr);

    /// Hides all but the first lines.
    void foldAfter(int lines);
    void unfold();
    [[nodiscard]] bool isFolded() const { return folded_; }
    [[nodiscard]] bool hides(int line) const;

    /// Changes only what differs, as one step of the text's own undo, so that the cursor stays where it is.
    void changeTo(const QString& text);
    /// Adds to the end, as part of the last step of the text's own undo.
    void extend(const QString& more);

signals:
    void foldChanged();

protected:
    /// Cells from a spreadsheet get the brackets of a matrix, if they are pasted after = or a comma.
    void insertFromMimeData(const QMimeData* source) override;

private:
    void showFirst(int lines);

    bool folded_ = false;
};

} // namespace epi
