#include "engine/base/parallel.h"

#include "engine/base/limits.h"
#include "engine/base/worker_thread.h"

#include <algorithm>
#include <deque>
#include <mutex>
#include <thread>

namespace epi {

int threadsFor(int requested) {
    return std::clamp(requested > 0 ? requested : static_cast<int>(std::thread::hardware_concurrency()), 1,
                      limits::threads);
}

Status parallelFor(int count, int threads, const Progress& progress,
                   const std::function<Status(int index, const Progress&)>& work) {
    StopSource ending(progress.stop);
    const Progress inner{ending.token()};
    std::atomic<std::int64_t> next = 0;
    std::atomic<int> done = 0;
    Status outcome;
    const auto takeIndices = [&](bool reports) -> Status {
        // An exception must not leave a thread, and the standard library throws this one.
        try {
            for (std::int64_t index = next++; index < count && !inner.stop.stopRequested(); index = next++) {
                RETURN_IF_ERROR(work(static_cast<int>(index), inner));
                const double share = static_cast<double>(++done) / count;
                if (reports)
                    RETURN_IF_ERROR(progress.reach(share));
            }
        } catch (const std::bad_alloc&) {
            return Failure{Fault::OutOfMemory};
        }
        return {};
    };
    const auto serve = [&](bool reports) {
        // Only the call that stops the others has the cause; theirs are cancellations.
        if (Status status = takeIndices(reports); !status && ending.requestStop())
            outcome = std::move(status);
    };
    {
        const int wanted = std::min(threadsFor(threads), count);
        // A thread that the system refuses is not missed: those that did start share the work.
        std::deque<WorkerThread> helpers;
        for (int helper = 1; helper < wanted; ++helper)
            helpers.emplace_back([&] { serve(false); });
        serve(true);
    }
    return outcome ? progress.reach(1) : outcome;
}

void withLock(const std::function<void()>& action) {
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    action();
}

} // namespace epi
