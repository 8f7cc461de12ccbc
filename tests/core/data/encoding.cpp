#include "tests/core/data/encoding.h"

#include <QStringEncoder>

#ifdef Q_OS_WIN
#include <windows.h>
#endif

namespace epi {

std::string encodedAs(const std::string& text, const std::string& encoding) {
    QStringEncoder encoder(encoding.c_str());
#ifdef Q_OS_WIN
    if (!encoder.isValid()) {
        const UINT page = encoding == "Shift_JIS" ? 932 : encoding == "EUC-JP" ? 20932 : 1252;
        const std::wstring wide = QString::fromStdString(text).toStdWString();
        std::string bytes(2 * wide.size(), '\0');
        bytes.resize(WideCharToMultiByte(page, 0, wide.data(), static_cast<int>(wide.size()), bytes.data(),
                                         static_cast<int>(bytes.size()), nullptr, nullptr));
        return bytes;
    }
#endif
    return QByteArray(encoder(QString::fromStdString(text))).toStdString();
}

} // namespace epi
