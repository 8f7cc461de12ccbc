#pragma once

#include "engine/text/rich_text.h"

#include <QWidget>

class QToolButton;

namespace epi {

class Document;

/// The model's typeset equations, the values that it wants shown, and the way into the editor.
class EquationCard : public QWidget {
    Q_OBJECT

public:
    EquationCard(Document& document, QAction* edit, QWidget* parent = nullptr);

    /// The width that the equations are broken to. It is not the card's own, which changes with a scroll bar: if the
    /// height followed that, it could make the bar come and go without end.
    void setRoom(int width);
    [[nodiscard]] QWidget* editButton() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange();
    void placeButton();
    [[nodiscard]] QRect factsArea() const;

    Document& document_;
    QToolButton* edit_;
    std::vector<RichText> lines_;
    int room_ = 300;
    double size_ = 16;
    bool hasFacts_ = false;
};

} // namespace epi
