#pragma once

#include <functional>
#include <memory>

namespace epi {

/// A thread with a stack that is large enough for the deepest model that the limits allow. std::thread cannot be told
/// a size, and on macOS it gets 512 KB. The destructor waits for the work to end.
class WorkerThread {
public:
    /// `work` must not throw.
    explicit WorkerThread(std::function<void()> work);
    ~WorkerThread();
    WorkerThread(const WorkerThread&) = delete;
    WorkerThread& operator=(const WorkerThread&) = delete;

    /// False if the system had no thread to give. The work is then not done.
    [[nodiscard]] bool started() const { return running_ != nullptr; }

private:
    struct Running;
    std::unique_ptr<Running> running_;
};

} // namespace epi
