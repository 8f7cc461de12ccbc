#pragma once

#include <cstddef>

/// Every limit on input and work. docs/limits.md states the same numbers.
namespace epi::limits {

inline constexpr int sweepCells = 4'194'304;
/// Cells times measures; each costs 8 bytes.
inline constexpr int sweepValues = 16 * sweepCells;
inline constexpr int threads = 256;
inline constexpr std::size_t modelBytes = 1'000'000;
inline constexpr int nesting = 100;
inline constexpr int definitionDepth = 1'000;
inline constexpr int variables = 5'000;
inline constexpr int names = 50'000;
inline constexpr int nameLength = 100;
/// Operations in a model once its functions, sums and `for` lines are written out.
inline constexpr int operations = 1'000'000;
inline constexpr int steps = 2'000'000;
/// Steps times variables; each costs 40 bytes.
inline constexpr int storedValues = 16'000'000;
inline constexpr int outputRows = 10'000'000;
inline constexpr double shortestSpan = 1e-100;
inline constexpr double longestSpan = 1e100;
inline constexpr int smallestPicture = 16;
inline constexpr int largestPicture = 16'384;
inline constexpr int picturePixels = 100'000'000;

} // namespace epi::limits
