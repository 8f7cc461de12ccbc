#pragma once

#include "core/jobs/latest_worker.h"

#include <QObject>

#include <deque>

namespace epi {

/// Work on a thread of its own, whose answers come back to the owner's thread unless they have been overtaken.
class BackgroundTask : public QObject {
public:
    /// Runs a function on the owner's thread.
    using Deliver = std::function<void(std::function<void()>)>;
    using Work = std::function<void(const Progress&, const Deliver&)>;

    /// Answers to earlier work still arrive, in order, so that a drag keeps showing something. `onEnd` is called
    /// only if no newer work has been started, with the failure if there was one.
    void start(Work work, std::function<void(const std::optional<Failure>&)> onEnd,
               std::chrono::milliseconds gracePeriod = {});
    /// Nothing that was started so far arrives any more.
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

    /// Qt's event only announces an answer. It crosses under this lock, which ThreadSanitizer can see, unlike Qt's.
    std::mutex inboxMutex_;
    std::deque<Answer> inbox_;
    std::uint64_t newest_ = 0;
    std::uint64_t cancelled_ = 0;
    bool busy_ = false;
    LatestWorker worker_; // last, so that it stops before the rest goes
};

} // namespace epi
