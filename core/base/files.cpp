#include "core/base/files.h"

#include "core/base/failure.h"
#include "core/base/number_text.h"

#include <QFile>
#include <QSaveFile>
#include <QStringDecoder>

#include <algorithm>

namespace epi {
namespace {

/// Unmarked UTF-16 shows in the zero byte of each ASCII character.
std::optional<QStringConverter::Encoding> unmarkedUtf16(std::string_view bytes) {
    std::size_t even = 0;
    std::size_t odd = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i)
        if (bytes[i] == 0)
            ++(i % 2 == 0 ? even : odd);
    if (even + odd == 0)
        return std::nullopt;
    return odd > even ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

std::optional<QString> decodeWith(QStringDecoder decoder, QByteArrayView bytes) {
    if (!decoder.isValid())
        return std::nullopt;
    QString text = decoder(bytes);
    const auto binary = [](QChar c) { return c.unicode() < 9 || c == QChar::ReplacementCharacter; };
    if (decoder.hasError() || std::ranges::any_of(text, binary))
        return std::nullopt;
    return text;
}

/// The first legacy encoding in which the bytes are valid. A wrong guess garbles comments and non-ASCII names,
/// but no digit and no operator.
std::optional<QString> decodeLegacy(QByteArrayView bytes) {
    const auto flags = QStringConverter::Flag::Stateless;
    for (const char* encoding : {"windows-31j", "Shift_JIS", "EUC-JP", "windows-1252"})
        if (auto text = decodeWith(QStringDecoder(encoding, flags), bytes))
            return text;
    return std::nullopt;
}

} // namespace

std::string decodeText(std::string_view bytes, const std::string& name) {
    const QByteArrayView view(bytes);
    auto encoding = QStringConverter::encodingForData(view);
    if (!encoding)
        encoding = unmarkedUtf16(bytes);
    auto text =
        decodeWith(QStringDecoder(encoding.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless), view);
    if (!text && !encoding)
        text = decodeLegacy(view);
    if (!text)
        fail(Fault::NotText, {name});
    text->replace("\r\n", "\n").replace('\r', '\n').remove(QChar::ByteOrderMark).remove(QChar(0x1a));
    return text->toStdString();
}

std::string readTextFile(const std::string& path, std::size_t limit) {
    QFile file(QString::fromStdString(path));
    if (!file.open(QIODevice::ReadOnly))
        fail(Fault::CannotRead, {path, file.errorString().toStdString()});
    const auto mostBytes = 4 * static_cast<qint64>(limit); // UTF-16 with CRLF can be four times as long
    const QByteArray bytes = file.read(mostBytes + 1);
    if (file.error() != QFile::NoError)
        fail(Fault::CannotRead, {path, file.errorString().toStdString()});
    if (bytes.size() <= mostBytes)
        if (std::string text = decodeText(bytes.toStdString(), path); text.size() <= limit)
            return text;
    fail(Fault::TextTooLong, {formatNumber(static_cast<double>(limit))});
}

void writeFile(const std::string& path, std::string_view bytes) {
    QSaveFile file(QString::fromStdString(path));
    // Flushing first makes a full disk fail here, before commit() replaces the old file.
    if (!file.open(QIODevice::WriteOnly) || file.write(QByteArrayView(bytes).toByteArray()) != std::ssize(bytes) ||
        !file.flush() || !file.commit())
        fail(Fault::CannotWrite, {path, file.errorString().toStdString()});
}

} // namespace epi
