#pragma once

#include "engine/base/failure.h"

#include <string_view>

/// The characters, names and numbers of a `.ode` file.
namespace epi::xppaut {

inline constexpr std::string_view blanks = " \t\r\f\v";

inline bool isDigit(char c) {
    return c >= '0' && c <= '9';
}
inline bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

/// Names and keywords ignore case; this is the form in which they are compared.
std::string lowered(std::string_view text);
std::string_view trimmed(std::string_view text);
std::string withoutBlanks(std::string_view text);

/// The length of the name, or of the unsigned number, at the start of `text`; 0 if there is none.
std::size_t nameLength(std::string_view text);
std::size_t numberLength(std::string_view text);

/// The value of a number that numberLength() found.
double numberValue(std::string_view digits, int line);

/// A number as our language reads it back, to the last bit.
std::string numberText(double value);

/// The start of `text`, short enough for a message.
std::string excerpt(std::string_view text);

[[noreturn]] void refuse(Fault kind, std::vector<std::string> arguments, int line);
[[noreturn]] void refuseAsTooLarge(int line);

} // namespace epi::xppaut
