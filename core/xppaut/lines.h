#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// What XPPAUT does to the text before it reads a statement: it joins lines and writes out arrays.
namespace epi::xppaut {

struct Line {
    std::string text;
    /// Where it starts in the file.
    int number = 0;
};

/// The lines, trimmed, with each one that holds a backslash joined to the next.
std::vector<Line> joinedLines(std::string_view text);

struct IndexRange {
    int first = 0;
    int last = 0;

    /// From first to last, which may be downward.
    [[nodiscard]] std::vector<int> indices() const;
};

/// Finds the first [a..b] in a line, and leaves [j] in its place.
std::optional<IndexRange> takeRange(Line& line);

/// The line with each [j], [j+1], [j-1], [j*2] and [3] replaced by its digits. There is no index outside an array.
Line withIndex(const Line& line, std::optional<int> index);

} // namespace epi::xppaut
