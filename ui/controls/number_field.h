#pragma once

#include "engine/base/failure.h"

#include <QLineEdit>

#include <functional>

class QLabel;

namespace epi {

class Document;

/// A text field for one value of the document. A mistake stays in the field, marked, until it is put right,
/// Escape is pressed or the scenario changes.
class NumberField : public QLineEdit {
    Q_OBJECT

public:
    /// `write` throws to refuse a value.
    NumberField(Document& document, std::function<double()> read, std::function<void(double)> write, bool percent,
                QWidget* parent = nullptr);

    /// For a value that is not written as a number, such as a date. `read` throws to refuse a text.
    struct Spelling {
        std::function<QString(double)> write;
        std::function<double(const QString&)> read;
    };
    void setSpelling(Spelling spelling);
    void setPercent(bool percent);

    /// Shows the mistake in `label`, which is hidden while there is none. Several fields may share one.
    void reportTo(QLabel* label);
    /// Runs an edit of the value and shows its failure, if any, as this field's.
    void tryEdit(const std::function<void()>& edit);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    bool event(QEvent* event) override;

private:
    void refresh();
    void commit();
    void setMistake(const std::optional<Failure>& mistake);

    Document& document_;
    std::function<double()> read_;
    std::function<void(double)> write_;
    Spelling spelling_;
    std::optional<Failure> mistake_;
    QLabel* report_ = nullptr;
};

} // namespace epi
