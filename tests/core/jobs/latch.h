#pragma once

#include <condition_variable>
#include <mutex>

namespace epi {

/// std::latch, which in GCC 12 can miss its wake-up on Windows.
class Latch {
public:
    explicit Latch(int count) : count_(count) {}

    void countDown() {
        const std::scoped_lock lock(mutex_);
        --count_;
        changed_.notify_all();
    }

    void wait() {
        std::unique_lock lock(mutex_);
        changed_.wait(lock, [this] { return count_ <= 0; });
    }

private:
    std::mutex mutex_;
    std::condition_variable changed_;
    int count_;
};

} // namespace epi
