#include "core/data/spelling.h"

#include "engine/base/plain_characters.h"
#include "engine/base/text.h"

#include <QString>

#include <algorithm>
#include <array>

namespace epi {
namespace {

constexpr std::array<std::string_view, 8> cellSpaces{" ", "\t", "\n", "\u00a0", "\u3000", "\u2009", "\u202f", "\u200b"};

std::size_t leadingSpace(std::string_view text) {
    for (const std::string_view space : cellSpaces)
        if (text.starts_with(space))
            return space.size();
    return 0;
}

std::size_t trailingSpace(std::string_view text) {
    for (const std::string_view space : cellSpaces)
        if (text.ends_with(space))
            return space.size();
    return 0;
}

bool isVisibleAscii(char c) {
    return c > ' ' && (c & 0x80) == 0;
}

} // namespace

std::string_view trimmedCell(std::string_view text) {
    while (!text.empty() && !isVisibleAscii(text.front()) && leadingSpace(text) > 0)
        text.remove_prefix(leadingSpace(text));
    while (!text.empty() && !isVisibleAscii(text.back()) && trailingSpace(text) > 0)
        text.remove_suffix(trailingSpace(text));
    return text;
}

std::string plainCell(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        char c = text[0];
        std::size_t length = isVisibleAscii(c) ? 0 : leadingSpace(text);
        if (length > 0) {
            c = ' ';
        } else if ((c & 0xf0) == 0xe0 && text.size() >= 3) {
            const auto wide = static_cast<char16_t>((c & 0xf) << 12 | (text[1] & 0x3f) << 6 | (text[2] & 0x3f));
            if (const char16_t narrow = plainCharacter(wide); narrow < 0x80) {
                c = static_cast<char>(narrow);
                length = 3;
            }
        }
        plain += c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return plain;
}

std::string foldedName(std::string_view name) {
    const QString text = QString::fromUtf8(QByteArrayView(name)).normalized(QString::NormalizationForm_KC);
    return text.toCaseFolded().simplified().remove(' ').toStdString();
}

int findName(const std::vector<std::string>& names, std::string_view name) {
    if (const auto exact = std::ranges::find(names, name); exact != names.end())
        return static_cast<int>(exact - names.begin());
    const std::string folded = foldedName(name);
    int found = -1;
    for (int i = 0; i < std::ssize(names); ++i)
        if (foldedName(names[i]) == folded) {
            if (found >= 0)
                return -1;
            found = i;
        }
    return found;
}

std::string excerptOf(std::string_view text) {
    std::size_t length = 120;
    if (text.size() <= length)
        return std::string(text);
    while (length > 0 && (text[length] & 0xc0) == 0x80)
        --length;
    return std::string(text.substr(0, length)) + "…";
}

std::string listOfNames(const std::vector<std::string>& names) {
    constexpr std::size_t most = 30;
    std::vector<std::string> shown;
    for (std::size_t i = 0; i < std::min(names.size(), most); ++i)
        shown.push_back(excerptOf(names[i]));
    if (names.size() > most)
        shown.emplace_back("…");
    return join(shown, ", ");
}

} // namespace epi
