#include "engine/base/number_text.h"

#include "engine/base/failure.h"
#include "engine/base/plain_characters.h"

#include <QRegularExpression>
#include <QString>

#include <array>
#include <charconv>
#include <cmath>

namespace epi {
namespace {

std::string printed(double value, std::chars_format format, int precision) {
    std::array<char, 400> buffer{};
    const auto result = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, format, precision);
    return {buffer.data(), result.ptr};
}

std::string withoutTrailingZeros(std::string text) {
    if (text.find('.') != std::string::npos) {
        text.erase(text.find_last_not_of('0') + 1);
        if (text.back() == '.')
            text.pop_back();
    }
    return text;
}

/// NaN unless the whole text is one number that a double can hold.
double plainNumber(QString text) {
    static const QRegularExpression form(R"(^[+-]?([1-9]\d{0,2}(,\d{3})+(\.\d*)?|\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$)");
    text = text.trimmed();
    bool fits = false;
    const double value = form.match(text).hasMatch() ? text.remove(',').toDouble(&fits) : 0;
    return fits ? value : NAN;
}

} // namespace

double parseNumber(std::string_view text, bool percentByDefault) {
    QString plain = QString::fromUtf8(QByteArrayView(text)).trimmed();
    for (QChar& c : plain)
        c = c == u'ー' ? u'-' : plainCharacter(c.unicode());
    const bool percentSign = plain.endsWith('%');
    if (percentSign)
        plain.chop(1);
    const QStringList parts = plain.split('/');
    double value = parts.size() > 2 ? NAN : plainNumber(parts[0]);
    if (parts.size() == 2)
        value /= plainNumber(parts[1]);
    if (percentSign || (percentByDefault && parts.size() == 1))
        value /= 100;
    if (!std::isfinite(value))
        fail(Fault::NotANumber, {std::string(text.substr(0, 60))});
    return value + 0.0; // turns −0 into 0
}

std::string formatNumber(double value, int digits) {
    if (std::isnan(value))
        return "–";
    if (value < 0)
        return "−" + formatNumber(-value, digits);
    if (std::isinf(value))
        return "∞";
    if (value == 0)
        return "0";
    const std::string scientific = printed(value, std::chars_format::scientific, digits - 1);
    const std::size_t e = scientific.find('e');
    const int exponent = std::stoi(scientific.substr(e + 1));
    if (exponent < -3 || exponent > 9)
        return withoutTrailingZeros(scientific.substr(0, e)) + "e" + std::to_string(exponent);
    std::string text =
        withoutTrailingZeros(printed(value, std::chars_format::fixed, std::max(0, digits - 1 - exponent)));
    for (auto place = static_cast<int>(std::min(text.find('.'), text.size())) - 3; place > 0; place -= 3)
        text.insert(place, ",");
    return text;
}

std::string formatPercent(double share, int digits) {
    while (share < 1 && digits < 6 && roundToDigits(share, digits) == 1)
        ++digits;
    return formatNumber(100 * share, digits) + " %";
}

std::string formatExact(double value) {
    return printed(value + 0.0, std::chars_format::general, 15);
}

double roundToDigits(double value, int digits) {
    const std::string text = printed(value, std::chars_format::scientific, digits - 1);
    std::from_chars(text.data(), text.data() + text.size(), value);
    return value;
}

} // namespace epi
