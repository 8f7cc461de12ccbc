#pragma once

#include "engine/base/progress.h"
#include "engine/base/worker_thread.h"

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>

namespace epi {

/// A thread that runs one job at a time, with only the newest job waiting behind it.
class LatestWorker {
public:
    using Job = std::function<void(const Progress&)>;

    LatestWorker();
    ~LatestWorker();
    LatestWorker(const LatestWorker&) = delete;
    LatestWorker& operator=(const LatestWorker&) = delete;

    /// Once a newer job waits, this one is cancelled when it has run for `gracePeriod`. Cancelling at once would
    /// starve the screen during a drag. A job must not throw.
    void submit(Job job, std::chrono::milliseconds gracePeriod = {});
    void cancel();
    /// What the running job last reported.
    [[nodiscard]] double share() const { return share_; }

private:
    void work();

    std::mutex mutex_;
    std::condition_variable wake_;
    Job waiting_;
    std::chrono::milliseconds gracePeriod_{};
    StopSource running_;
    bool quitting_ = false;
    std::atomic<bool> overtaken_ = false;
    std::atomic<double> share_ = 0;
    WorkerThread thread_; // last, so that it starts after the rest and ends before it
};

} // namespace epi
