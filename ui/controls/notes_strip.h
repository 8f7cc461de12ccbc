#pragma once

#include "engine/text/rich_text.h"

#include <QAbstractScrollArea>

namespace epi {

/// A few lines of words and formulas under the plots. It hides while it has none, and scrolls if it has many.
class NotesStrip : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit NotesStrip(QWidget* parent = nullptr);

    /// While `holdHeight` it does not shrink, so that the plots keep still during a drag.
    void setNotes(Paragraphs notes, bool holdHeight = false);
    [[nodiscard]] QString text() const { return accessibleDescription(); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange(bool holdHeight);

    Paragraphs notes_;
    std::vector<RichText> lines_;
};

} // namespace epi
