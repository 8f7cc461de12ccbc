#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace epi {

/// A model's own words, in both languages.
struct Text {
    std::string en{};
    std::string ja{};

    /// The words in the current language.
    [[nodiscard]] const std::string& get() const;
    [[nodiscard]] bool empty() const { return en.empty() && ja.empty(); }
    bool operator==(const Text&) const = default;
};

/// Replaces %1 to %9 in one pass, so that a % inside an argument stays as it is.
std::string fillIn(std::string_view pattern, const std::vector<std::string>& arguments);

std::string join(const std::vector<std::string>& parts, std::string_view separator);

} // namespace epi
