#include "core/base/code_pages.h"

#include <QStringDecoder>

#include <algorithm>

#ifdef Q_OS_WIN
#include "core/base/code_pages_windows.h"
#endif

namespace epi {

std::optional<QString> decodeWithCodePage(const std::string& encoding, std::string_view bytes) {
    const auto flags = QStringConverter::Flag::Stateless;
    QStringDecoder decoder(encoding == "Shift_JIS" ? "windows-31j" : encoding.c_str(), flags);
    if (!decoder.isValid())
        decoder = QStringDecoder(encoding.c_str(), flags);
    if (!decoder.isValid()) {
        // Without the ICU library, Qt knows only Unicode and Latin-1.
#ifdef Q_OS_WIN
        return decodeWithWindows(encoding, bytes);
#else
        return std::nullopt;
#endif
    }
    QString text = decoder(QByteArrayView(bytes));
    // A converter may put the substitute character for a bad byte without reporting it.
    if (decoder.hasError() || text.count(QChar(0x1a)) > std::ranges::count(bytes, '\x1a'))
        return std::nullopt;
    return text;
}

} // namespace epi
