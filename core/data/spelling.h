#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace epi {

constexpr bool isAsciiDigit(char c) {
    return c >= '0' && c <= '9';
}

/// Without the spaces, of any width, at both ends.
std::string_view trimmedCell(std::string_view text);

/// In lower case, with full-width and typographic characters as ASCII.
std::string plainCell(std::string_view text);

/// What is left of a name when width, case and spaces do not count.
std::string foldedName(std::string_view name);

/// The place of the name, or of the only one that folds to the same; otherwise −1.
int findName(const std::vector<std::string>& names, std::string_view name);

/// Short enough for a message, and cut between characters.
std::string excerptOf(std::string_view text);

/// The first few, for a message.
std::string listOfNames(const std::vector<std::string>& names);

} // namespace epi
