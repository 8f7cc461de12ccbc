#pragma once

#include <cstddef>

namespace epi {

/// In bytes. The allocator maps a larger block afresh each time, and the page faults can cost as much as a solve.
inline constexpr std::size_t largestReusedBlock = 32'000'000;

/// Lets the C library keep one solve's memory for the next, where it can be told to. Call it before any thread starts.
void keepFreedMemory();

} // namespace epi
