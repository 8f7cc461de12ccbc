#pragma once

#include "core/jobs/latest_worker.h"

#include <QObject>

#include <deque>

namespace epi {

/// Runs work on its own thread, and delivers the results on the owner's thread unless the work has been cancelled.
class BackgroundTask : public QObject {
public:
    /// Runs a function on the owner's thread.
    using Deliver = std::function<void(std::function<void()>)>;
    using Work = std::function<void(const Progress&, const Deliver&)>;

    /// Answers to earlier work still arrive, in order, so that a drag keeps showing something. `onEnd` is called
    /// only if no newer work has been started, with the failure if there was one.
    void start(Work work, std::function<void(const std::optional<Failure>&)> onEnd,
               std::chrono::milliseconds gracePeriod = {});
    /// Cancels all work started so far. None of its results are delivered afterwards.
    void cancel();

    [[nodiscard]] bool busy() const { return busy_; }
    [[nodiscard]] double share() const { return worker_.share(); }

protected:
    void customEvent(QEvent* event) override;

private:
    struct Answer {
        std::uint64_t generation = 0;
        std::function<void()> action;
    };
    void post(Answer answer);

    /// Results are passed under this mutex, and the Qt event only announces them. ThreadSanitizer cannot
    /// see Qt's own locks.
    std::mutex inboxMutex_;
    std::deque<Answer> inbox_;
    std::uint64_t newest_ = 0;
    std::uint64_t cancelled_ = 0;
    bool busy_ = false;
    /// Declared last, so that its thread stops before the other members are destroyed.
    LatestWorker worker_;
};

} // namespace epi
