#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace epi {

/// The one form of a name: plain characters, Greek letters in English. "β₀" and "beta0" give "beta0".
std::string canonicalName(std::string_view spelling);

/// A name as a textbook prints it: "alpha1" is α with the subscript 1, "c_1_2" is c with 12.
struct NameParts {
    std::string base;
    std::string subscript;
};
NameParts splitName(std::string_view name);

/// The same in one line of plain text, for messages and menus: "β₀", "S(0)".
std::string displayName(std::string_view name);

/// "βSI" as "β*S*I" if it is made of two or more known names, and otherwise empty.
std::string asProduct(std::string_view spelling, const std::function<bool(const std::string&)>& isKnown);

/// The name of a variable's initial value.
inline std::string initialName(const std::string& variable) {
    return variable + "(0)";
}

} // namespace epi
