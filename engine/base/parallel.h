#pragma once

#include "engine/solve/solve.h"

namespace epi {

/// The number of threads that a request stands for: 0 means all cores.
int threadsFor(int requested);

/// Calls `work` once for each index below `count`, on up to `threads` threads (0: all cores), the caller's among them.
///
/// `progress.report` is called on the calling thread only; `work` gets a Progress with just a stop token.
/// The first exception stops the other calls, and is thrown to the caller once they have ended.
void parallelFor(int count, int threads, const Progress& progress,
                 const std::function<void(int index, const Progress&)>& work);

} // namespace epi
