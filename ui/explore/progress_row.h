#pragma once

#include <QTimer>
#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;

namespace epi {

class Document;

/// Appears when a solution takes long enough to notice: how far it is, and a way to cancel or resume it.
class ProgressRow : public QWidget {
    Q_OBJECT

public:
    explicit ProgressRow(Document& document, QWidget* parent = nullptr);

signals:
    void shownChanged();

private:
    void follow();
    void display();

    Document& document_;
    QLabel* words_;
    QProgressBar* bar_;
    QPushButton* button_;
    QTimer patience_;
};

} // namespace epi
