#include "engine/base/text.h"

#include "engine/base/language.h"

namespace epi {

const std::string& Text::get() const {
    return currentLanguage() == Language::Japanese && !ja.empty() ? ja : en;
}

std::string fillIn(std::string_view pattern, const std::vector<std::string>& arguments) {
    std::string text;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const int number = pattern[i] == '%' && i + 1 < pattern.size() ? pattern[i + 1] - '0' : 0;
        if (number >= 1 && number <= 9 && number <= std::ssize(arguments)) {
            text += arguments[number - 1];
            ++i;
        } else {
            text += pattern[i];
        }
    }
    return text;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
    std::string text;
    for (const std::string& part : parts) {
        if (&part != parts.data())
            text += separator;
        text += part;
    }
    return text;
}

} // namespace epi
