#include "engine/base/parallel.h"

#include "engine/base/limits.h"

#include <algorithm>
#include <atomic>
#include <thread>

namespace epi {

int threadsFor(int requested) {
    return std::clamp(requested > 0 ? requested : static_cast<int>(std::thread::hardware_concurrency()), 1,
                      limits::threads);
}

void parallelFor(int count, int threads, const Progress& progress,
                 const std::function<void(int index, const Progress&)>& work) {
    std::stop_source ending;
    const std::stop_callback passOn(progress.stop, [&] { ending.request_stop(); });
    const Progress inner{ending.get_token()};
    std::atomic<std::int64_t> next = 0;
    std::atomic<int> done = 0;
    std::exception_ptr error;
    const auto serve = [&](bool reports) {
        try {
            for (std::int64_t index = next++; index < count && !ending.stop_requested(); index = next++) {
                work(static_cast<int>(index), inner);
                const double share = static_cast<double>(++done) / count;
                if (reports)
                    progress.reach(share);
            }
        } catch (...) {
            // Only the call that stops the others has the cause; theirs are cancellations.
            if (ending.request_stop())
                error = std::current_exception();
        }
    };
    {
        const int wanted = std::min(threadsFor(threads), count);
        std::vector<std::jthread> helpers;
        for (int helper = 1; helper < wanted; ++helper) {
            try {
                helpers.emplace_back(serve, false);
            } catch (const std::system_error&) {
                break; // those that did start share the work
            }
        }
        serve(true);
    }
    if (error)
        std::rethrow_exception(error);
    progress.reach(1);
}

} // namespace epi
