#include "core/xppaut/scan.h"

#include "core/base/error.h"
#include "engine/base/limits.h"
#include "engine/base/number_text.h"

#include <QLocale>
#include <QString>

namespace epi::xppaut {

std::string lowered(std::string_view text) {
    std::string result(text);
    for (char& c : result)
        if (c >= 'A' && c <= 'Z')
            c = static_cast<char>(c - 'A' + 'a');
    return result;
}

std::string_view trimmed(std::string_view text) {
    const std::size_t first = text.find_first_not_of(blanks);
    return first == std::string_view::npos ? "" : text.substr(first, text.find_last_not_of(blanks) + 1 - first);
}

std::string withoutBlanks(std::string_view text) {
    std::string result(text);
    std::erase_if(result, [](char c) { return blanks.find(c) != std::string_view::npos; });
    return result;
}

std::size_t nameLength(std::string_view text) {
    std::size_t at = 0;
    while (at < text.size() && (isLetter(text[at]) || (at > 0 && (isDigit(text[at]) || text[at] == '.'))))
        ++at;
    return at;
}

std::size_t numberLength(std::string_view text) {
    const auto character = [&](std::size_t at) { return at < text.size() ? text[at] : '\0'; };
    const auto afterDigits = [&](std::size_t at) {
        while (isDigit(character(at)))
            ++at;
        return at;
    };
    if (!isDigit(character(character(0) == '.' ? 1 : 0)))
        return 0;
    std::size_t end = afterDigits(0);
    if (character(end) == '.')
        end = afterDigits(end + 1);
    const std::size_t exponent = end + (character(end + 1) == '+' || character(end + 1) == '-' ? 2 : 1);
    const bool scaled = (character(end) == 'e' || character(end) == 'E') && isDigit(character(exponent));
    return scaled ? afterDigits(exponent) : end;
}

double numberValue(std::string_view digits, int line) {
    const std::optional<double> value = decimalValue(digits);
    if (!value)
        refuse(Fault::NotANumber, {excerpt(digits)}, line);
    return *value;
}

std::string numberText(double value) {
    // A fast path for whole numbers, of which an expanded sum has a great many.
    if (std::abs(value) < 1e9 && value == std::floor(value))
        return std::to_string(static_cast<int>(value));
    QString text = QString::fromStdString(formatExact(value));
    if (text.toDouble() != value)
        text = QString::number(value, 'g', QLocale::FloatingPointShortest);
    return text.replace("e-0", "e-").replace("e+", "e").toStdString();
}

std::string excerpt(std::string_view text) {
    std::size_t end = 60;
    if (text.size() <= end)
        return std::string(text);
    while (end > 0 && (static_cast<unsigned char>(text[end]) & 0xc0U) == 0x80U) // inside a UTF-8 character
        --end;
    return std::string(text.substr(0, end)) + "…";
}

void refuse(Fault kind, std::vector<std::string> arguments, int line) {
    fail(kind, std::move(arguments), {line});
}

void refuseAsTooLarge(int line) {
    refuse(Fault::TooManyOperations, {formatNumber(limits::names), formatNumber(limits::operations)}, line);
}

} // namespace epi::xppaut
