#pragma once

#include "engine/base/progress.h"

namespace epi {

/// The number of threads that a request stands for, where 0 asks for all cores. It is 1 in a build without threads.
int threadsFor(int requested);

/// Calls `work` once for each index below `count`, on up to `threads` threads (0: all cores), the caller's among them.
///
/// `progress.report` is called on the calling thread only; `work` gets a Progress with just a stop token.
/// The first failure cancels the other calls, and is returned once they have ended.
Status parallelFor(int count, int threads, const Progress& progress,
                   const std::function<Status(int index, const Progress&)>& work);

/// Runs a short action while no other thread is inside this function, so that calls of `work` can share a result.
void withLock(const std::function<void()>& action);

} // namespace epi
