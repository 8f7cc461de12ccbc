#pragma once

#include <QComboBox>

namespace epi {

class Document;

/// The built-in models by group, each with a line on what it is for; and the user's own while it is open.
class ModelChooser : public QComboBox {
    Q_OBJECT

public:
    explicit ModelChooser(Document& document, QWidget* parent = nullptr);

    /// Shows the document's model, whatever was picked.
    void refill();
    void showPopup() override;

signals:
    void chosen(const QString& id);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void listAll();

    Document& document_;
    /// Until the list is wanted it holds the open model alone, since reading all of them would slow the start.
    bool wanted_ = false;
};

} // namespace epi
