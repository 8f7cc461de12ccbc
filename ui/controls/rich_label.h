#pragma once

#include "engine/text/rich_text.h"

#include <QWidget>

namespace epi {

/// One line of RichText. New text never changes the layout, so it can follow a drag.
class RichLabel : public QWidget {
    Q_OBJECT

public:
    explicit RichLabel(double textSize, QWidget* parent = nullptr);

    void setText(RichText text);
    [[nodiscard]] const RichText& text() const { return text_; }
    /// Whether all of the text shows, if need be a little smaller.
    [[nodiscard]] bool fits() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] double fittingSize() const;

    RichText text_;
    double textSize_;
};

} // namespace epi
