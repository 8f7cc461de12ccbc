#include "core/base/files.h"

#include "core/base/code_pages.h"
#include "core/base/error.h"
#include "core/base/file_locks.h"
#include "engine/base/number_text.h"

#include <QFile>
#include <QFileInfo>
#include <QOperatingSystemVersion>
#include <QSaveFile>
#include <QStringConverter>
#include <QThread>

#include <algorithm>
#include <map>

namespace epi {
namespace {

/// By a byte-order mark, or for unmarked UTF-16 by the zero byte of each ASCII character. Empty for other bytes.
std::string unicodeFormOf(std::string_view bytes) {
    if (const auto marked = QStringConverter::encodingForData(QByteArrayView(bytes)))
        return QStringConverter::nameForEncoding(*marked);
    if (bytes.find('\0') == std::string_view::npos)
        return {};
    std::size_t even = 0;
    std::size_t odd = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i)
        if (bytes[i] == 0)
            ++(i % 2 == 0 ? even : odd);
    return odd > even ? "UTF-16LE" : "UTF-16BE";
}

/// With \n line ends and without marks. Nothing if it is binary.
std::optional<std::string> tidiedText(std::string text) {
    std::size_t kept = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        if (static_cast<unsigned char>(c) < 9)
            return std::nullopt;
        if (c == '\xef' && text.compare(i, 3, "\xef\xbb\xbf") == 0)
            i += 2;
        else if (c != '\x1a' && (c != '\r' || text[i + 1] != '\n'))
            text[kept++] = c == '\r' ? '\n' : c;
    }
    text.resize(kept);
    return text;
}

std::optional<std::string> decodeWith(const std::string& encoding, std::string_view bytes) {
    const QByteArrayView view(bytes);
    if (encoding == "UTF-8")
        return view.isValidUtf8() ? tidiedText(std::string(bytes)) : std::nullopt;
    const std::optional<QString> text = decodeWithCodePage(encoding, bytes);
    // Only Unicode can hold U+FFFD itself. In any other encoding it marks bytes that could not be read.
    if (!text || (!encoding.starts_with("UTF-") && text->contains(QChar::ReplacementCharacter)))
        return std::nullopt;
    return tidiedText(text->toStdString());
}

/// Bytes are often valid in several legacy encodings, so each is scored by how usual its characters would be.
class Plausibility {
public:
    explicit Plausibility(std::string_view bytes) : bytes_(bytes) {}

    int ofShiftJis() const {
        int score = 0;
        for (std::size_t i = 0; i < bytes_.size(); ++i) {
            if (within(i, 0xa1, 0xdf)) { // half-width kana, which hardly stand alone
                score -= high(i - 1) || high(i + 1) ? 0 : 1;
            } else if (high(i)) {
                const bool insideWord = within(i - 1, 'a', 'z') && within(i + 1, 'a', 'z');
                score += within(i, 0x81, 0x98) && !insideWord ? 3 : 0; // kana and the common kanji
                ++i;
            }
        }
        return score;
    }

    int ofEucJp() const {
        int score = 0;
        for (std::size_t i = 0; i < bytes_.size(); ++i)
            if (high(i)) {
                score += within(i, 0xa1, 0xa6) || within(i, 0xb0, 0xcf) ? 3 : 0;
                ++i;
            }
        return score;
    }

    /// Accented letters stand among plain ones.
    int ofWestern() const {
        int score = 0;
        for (std::size_t i = 0; i < bytes_.size(); ++i)
            if (high(i))
                score += high(i - 1) && high(i + 1) ? -2 : 1;
        return score;
    }

private:
    bool within(std::size_t i, int low, int top) const {
        const int byte = i < bytes_.size() ? static_cast<unsigned char>(bytes_[i]) : 0;
        return byte >= low && byte <= top;
    }
    bool high(std::size_t i) const { return within(i, 0x80, 0xff); }

    std::string_view bytes_;
};

/// The likeliest first. A wrong guess garbles comments and names, but no ASCII digit and no operator.
std::vector<std::string> legacyEncodingsOf(std::string_view bytes) {
    const auto firstHigh = std::ranges::find_if(bytes, [](char c) { return (c & 0x80) != 0; }) - bytes.begin();
    const Plausibility plausibility(bytes.substr(std::max<std::ptrdiff_t>(firstHigh - 1, 0), 1'000'000));
    std::multimap<int, std::string, std::greater<>> ranked;
    ranked.emplace(plausibility.ofShiftJis(), "Shift_JIS");
    ranked.emplace(plausibility.ofEucJp(), "EUC-JP");
    ranked.emplace(plausibility.ofWestern(), "Windows-1252");
    std::vector<std::string> names;
    for (const auto& entry : ranked)
        names.push_back(entry.second);
    return names;
}

} // namespace

DecodedText decodeAs(std::string_view bytes, const std::string& name, const std::string& encoding) {
    const std::string known = encoding.empty() ? unicodeFormOf(bytes) : encoding;
    const std::string first = known.empty() ? "UTF-8" : known;
    if (auto text = decodeWith(first, bytes))
        return {std::move(*text), first};
    if (!encoding.empty())
        fail(Fault::WrongEncoding, {name, encoding});
    if (known.empty())
        for (const std::string& legacy : legacyEncodingsOf(bytes))
            if (auto text = decodeWith(legacy, bytes))
                return {std::move(*text), legacy};
    fail(Fault::NotText, {name});
}

std::string decodeText(std::string_view bytes, const std::string& name) {
    return decodeAs(bytes, name, {}).text;
}

std::string readBytes(const std::string& path, std::size_t limit, const Failure& tooLarge) {
    QFile file(QString::fromStdString(path));
    if (!file.open(QIODevice::ReadOnly))
        fail(Fault::CannotRead, {path, file.errorString().toStdString()});
    const auto check = [&](std::size_t size) {
        if (size > limit)
            throw Error(tooLarge);
    };
    check(file.size());
    std::string bytes;
    bytes.reserve(file.size());
    // In pieces, since a pipe does not tell its size.
    for (QByteArray piece; !(piece = file.read(1 << 20)).isEmpty(); check(bytes.size()))
        bytes.append(piece.constData(), piece.size());
    if (file.error() != QFile::NoError)
        fail(Fault::CannotRead, {path, file.errorString().toStdString()});
    return bytes;
}

std::string readTextFile(const std::string& path, std::size_t limit) {
    const Failure tooLong{Fault::TextTooLong, {formatNumber(static_cast<double>(limit))}};
    // UTF-16 with CRLF can be four times as long.
    std::string text = decodeText(readBytes(path, 4 * limit, tooLong), path);
    if (text.size() > limit)
        throw Error(tooLong);
    return text;
}

void writeFile(const std::string& path, std::string_view bytes) {
    const QString name = QString::fromStdString(path);
    const QByteArrayView view(bytes);
    const QByteArray data = QByteArray::fromRawData(view.data(), view.size());
    // Saving by way of a new file would put that file in the place of a pipe or a device.
    if (const QFileInfo target(name); target.exists() && !target.isFile() && !target.isDir()) {
        QFile stream(name);
        if (!stream.open(QIODevice::WriteOnly) || stream.write(data) != data.size() || !stream.flush())
            fail(Fault::CannotWrite, {path, stream.errorString().toStdString()});
        return;
    }
    // On Windows a virus scanner or OneDrive may hold the old file for a moment, and it cannot be replaced until then.
    for (int triesLeft = QOperatingSystemVersion::currentType() == QOperatingSystemVersion::Windows ? 5 : 1;;) {
        QSaveFile file(name);
        // Flushing first makes a full disk fail here, before commit() replaces the old file.
        const bool written = file.open(QIODevice::WriteOnly) && file.write(data) == data.size() && file.flush();
        if (written && file.commit())
            return;
        if (written && --triesLeft > 0)
            QThread::msleep(80);
        else if (isLockedByAnotherProgram(name))
            fail(Fault::FileInUse, {path});
        else
            fail(Fault::CannotWrite, {path, file.errorString().toStdString()});
    }
}

} // namespace epi
