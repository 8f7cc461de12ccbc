#include "core/base/code_pages_windows.h"

#include <QRegularExpression>

#include <windows.h>

#include <algorithm>
#include <map>

namespace epi {
namespace {

constexpr UINT shiftJisPage = 932;
constexpr UINT eucJpPage = 20932;

/// 0 for an unknown name.
UINT codePageCalled(const std::string& encoding) {
    static const std::map<QString, UINT> named{
        {"shiftjis", shiftJisPage}, {"sjis", shiftJisPage}, {"windows31j", shiftJisPage},
        {"eucjp", eucJpPage},       {"gbk", 936},           {"gb2312", 936},
        {"gb18030", 54936},         {"big5", 950},          {"euckr", 949},
        {"koi8r", 20866},           {"macintosh", 10000}};
    static const QRegularExpression punctuation("[-_ ]");
    static const QRegularExpression numbered(R"(^(?:(iso8859)|windows|cp|ms|ibm)(\d{1,5})$)");
    const QString name = QString::fromStdString(encoding).toLower().remove(punctuation);
    if (const auto found = named.find(name); found != named.end())
        return found->second;
    const QRegularExpressionMatch match = numbered.match(name);
    return match.hasMatch() ? match.captured(2).toUInt() + (match.hasCaptured(1) ? 28590 : 0) : 0;
}

std::optional<QString> decodePage(UINT page, std::string_view bytes) {
    const auto size = static_cast<int>(bytes.size());
    QString text(size, Qt::Uninitialized); // no code page gives more units than it reads bytes
    // NOLINTNEXTLINE(bugprone-suspicious-stringview-data-usage): its size is passed too
    text.truncate(MultiByteToWideChar(page, MB_ERR_INVALID_CHARS, bytes.data(), size,
                                      reinterpret_cast<wchar_t*>(text.data()), size));
    // Windows gives the single bytes that Shift_JIS leaves unused these stand-ins.
    const auto standsIn = [](QChar c) {
        return c.unicode() == 0x80 || (c.unicode() >= 0xf8f0 && c.unicode() <= 0xf8f3);
    };
    if ((text.isEmpty() && size > 0) || (page == shiftJisPage && std::ranges::any_of(text, standsIn)))
        return std::nullopt;
    return text;
}

/// Windows' own page for EUC-JP lacks the three-byte characters' true form, and common extensions such as ①. So the
/// two-byte characters are moved to their places in Shift_JIS, which has the same rows and cells.
std::optional<QString> decodeEucJp(std::string_view bytes) {
    const auto byteAt = [&](std::size_t i) { return i < bytes.size() ? static_cast<unsigned char>(bytes[i]) : 0; };
    const auto isCell = [&](std::size_t i) { return byteAt(i) >= 0xa1 && byteAt(i) <= 0xfe; };
    QString text;
    std::string shifted;
    const auto append = [&](UINT page, std::string_view piece) {
        const std::optional<QString> decoded = decodePage(page, piece);
        text += decoded.value_or(QString());
        return decoded.has_value();
    };
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        if (byteAt(i) < 0x80) {
            shifted += bytes[i];
        } else if (byteAt(i) == 0x8e && isCell(i + 1) && byteAt(i + 1) <= 0xdf) { // half-width kana
            shifted += bytes[++i];
        } else if (byteAt(i) == 0x8f && isCell(i + 1) && isCell(i + 2)) { // the rare kanji of JIS X 0212
            const std::string rare{bytes[i + 1], static_cast<char>(byteAt(i + 2) - 0x80)};
            if (!append(shiftJisPage, std::exchange(shifted, {})) || !append(eucJpPage, rare))
                return std::nullopt;
            i += 2;
        } else if (isCell(i) && isCell(i + 1)) {
            const int row = byteAt(i) - 0xa1;
            const int cell = byteAt(++i) - 0xa1 + (row % 2) * 94;
            shifted += static_cast<char>(row / 2 + (row < 62 ? 0x81 : 0xc1));
            shifted += static_cast<char>(cell + (cell < 63 ? 0x40 : 0x41));
        } else {
            return std::nullopt;
        }
    }
    return append(shiftJisPage, shifted) ? std::optional(text) : std::nullopt;
}

} // namespace

std::optional<QString> decodeWithWindows(const std::string& encoding, std::string_view bytes) {
    const UINT page = codePageCalled(encoding);
    if (page == eucJpPage)
        return decodeEucJp(bytes);
    return IsValidCodePage(page) ? decodePage(page, bytes) : std::nullopt;
}

} // namespace epi
