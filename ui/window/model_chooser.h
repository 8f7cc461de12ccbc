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
    void wheelEvent(QWheelEvent* event) override;

private:
    Document& document_;
};

/// What the window calls the document's model.
QString modelTitle(const Document& document);

} // namespace epi
