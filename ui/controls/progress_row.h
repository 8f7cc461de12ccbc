#pragma once

#include "engine/base/failure.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;

namespace epi {

/// Appears when work takes long enough to notice: how far it is, and a way to cancel it or start it again.
class ProgressRow : public QWidget {
    Q_OBJECT

public:
    struct State {
        bool busy = false;
        double share = 0;
        /// Why the work has stopped short.
        std::optional<Failure> failure{};
    };
    explicit ProgressRow(std::function<State()> state, QWidget* parent = nullptr);

    /// Call when the work starts or ends.
    void follow();
    /// Call when a new result is shown, so that the row does not appear during a drag that keeps producing results.
    void restartDelay() { showDelay_.stop(); }

signals:
    void cancelled();
    void restarted();
    void shownChanged();

private:
    void display();

    std::function<State()> state_;
    QLabel* words_;
    QProgressBar* bar_;
    QPushButton* button_;
    QTimer showDelay_;
};

} // namespace epi
