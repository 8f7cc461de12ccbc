// Takes the place of parallel_threads.cpp where there are no threads, as in WebAssembly.

#include "engine/base/parallel.h"

namespace epi {

int threadsFor(int /*requested*/) {
    return 1;
}

Status parallelFor(int count, int /*threads*/, const Progress& progress,
                   const std::function<Status(int index, const Progress&)>& work) {
    for (int index = 0; index < count; ++index) {
        RETURN_IF_ERROR(work(index, {progress.stop}));
        RETURN_IF_ERROR(progress.reach((index + 1.0) / count));
    }
    return progress.reach(1);
}

void withLock(const std::function<void()>& action) {
    action();
}

} // namespace epi
