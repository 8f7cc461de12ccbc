#include "core/jobs/latest_worker.h"

#include <utility>

namespace epi {

LatestWorker::LatestWorker() : thread_([this] { work(); }) {
    if (!thread_.started())
        throw std::bad_alloc();
}

LatestWorker::~LatestWorker() {
    const std::scoped_lock lock(mutex_);
    quitting_ = true;
    running_.requestStop();
    wake_.notify_one();
}

void LatestWorker::submit(Job job, std::chrono::milliseconds gracePeriod) {
    const std::scoped_lock lock(mutex_);
    waiting_ = std::move(job);
    gracePeriod_ = gracePeriod;
    overtaken_ = true;
    wake_.notify_one(); // under the lock, because MinGW's condition variables can deadlock otherwise
}

void LatestWorker::cancel() {
    const std::scoped_lock lock(mutex_);
    waiting_ = nullptr;
    running_.requestStop();
}

void LatestWorker::work() {
    while (true) {
        std::unique_lock lock(mutex_);
        wake_.wait(lock, [this] { return quitting_ || waiting_; });
        if (quitting_)
            return;
        const Job job = std::exchange(waiting_, nullptr);
        const auto deadline = std::chrono::steady_clock::now() + gracePeriod_;
        running_ = {};
        StopSource source = running_;
        overtaken_ = false;
        share_ = 0;
        lock.unlock();
        job({source.token(), [&](double share) {
                 share_.store(share, std::memory_order_relaxed);
                 if (overtaken_.load(std::memory_order_relaxed) && std::chrono::steady_clock::now() > deadline)
                     source.requestStop();
             }});
    }
}

} // namespace epi
