#pragma once

#include <QComboBox>

class QLineEdit;

namespace epi {

class Document;

/// The built-in models by group, each with a line on what it is for; and the user's own while it is open. A
/// field above the list narrows it to the models that have all the typed words, in either language.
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
    bool eventFilter(QObject* watched, QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void listAll();
    void narrow();
    void fitPopup();

    Document& document_;
    /// Made when the list is first shown.
    QLineEdit* search_ = nullptr;
    /// Until the list is wanted it holds the open model alone, since reading all of them would slow the start.
    bool wanted_ = false;
};

} // namespace epi
