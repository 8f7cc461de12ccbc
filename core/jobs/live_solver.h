#pragma once

#include "core/jobs/background_task.h"
#include "engine/scenario/result.h"

#include <QObject>
#include <QTimer>

namespace epi {

/// Keeps a result in step with a scenario, from a background thread. Use it from one thread only.
///
/// During a drag, results of earlier requests arrive in order; the last to arrive is always that of the last
/// request, at full accuracy. A costly model is first solved as a draft.
class LiveSolver : public QObject {
    Q_OBJECT

public:
    explicit LiveSolver(QObject* parent = nullptr);

    void request(const Scenario& scenario);
    void cancel();

    /// Null until the first has arrived.
    [[nodiscard]] const ResultPtr& result() const { return result_; }
    /// Whether result() is the final answer to the last request.
    [[nodiscard]] bool settled() const { return settled_; }
    [[nodiscard]] bool busy() const { return !settled_ && !failure_; }
    /// Why the last request has no answer: it was cancelled, or memory ran out.
    [[nodiscard]] const std::optional<Failure>& failure() const { return failure_; }
    [[nodiscard]] double progress() const { return task_.share(); }

signals:
    void solved();
    void stateChanged();

private:
    void submit(Accuracy accuracy, std::chrono::milliseconds gracePeriod);
    void receive(ResultPtr result, bool newest, std::chrono::nanoseconds cost);

    Scenario wanted_;
    ResultPtr result_;
    std::optional<Failure> failure_;
    std::uint64_t generation_ = 0;
    bool settled_ = false;
    bool costly_ = false;
    QTimer quiet_;
    /// Declared last, so that its thread stops before the other members are destroyed.
    BackgroundTask task_;
};

} // namespace epi
