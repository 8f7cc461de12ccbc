#pragma once

#include "engine/base/failure.h"

#include <QFrame>
#include <QTimer>

class QLabel;
class QToolButton;

namespace epi {

/// A message that floats over the bottom of its parent and takes no focus. A plain notice hides after a while; a
/// warning stays until it is closed.
class NoticeBar : public QFrame {
    Q_OBJECT

public:
    using Words = std::function<QString()>;
    explicit NoticeBar(QWidget* parent);

    void tell(Words words);
    void tellSaved(const QString& path);
    /// A warning with a button.
    void offer(Words words, Words button, std::function<void()> effect);
    void warn(Words words);
    void warn(const Failure& failure);
    [[nodiscard]] QString text() const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void display(Words words, bool warning);
    void place();

    Words words_;
    Words offered_;
    std::function<void()> effect_;
    QLabel* label_;
    QToolButton* button_;
    QTimer fade_;
};

} // namespace epi
