#include "core/base/limits.h"
#include "core/base/number_text.h"
#include "core/data/import.h"

#include <QFile>

#include <cmath>
#include <ostream>

namespace epi {
namespace {

std::string csvCell(const std::string& text) {
    if (text.find_first_of(",\"\n") == std::string::npos)
        return text;
    return '"' + QString::fromStdString(text).replace('"', "\"\"").toStdString() + '"';
}

} // namespace

std::string readDataFile(const std::string& path) {
    QFile file(QString::fromStdString(path));
    if (!file.open(QIODevice::ReadOnly))
        fail(Fault::CannotRead, {path, file.errorString().toStdString()});
    const auto check = [&](std::size_t size) {
        if (size > limits::dataBytes)
            fail(Fault::DataTooLarge, {path, std::to_string(limits::dataBytes / 1'000'000)});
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

std::vector<std::string> encodingNames() {
    return {"UTF-8", "UTF-16LE", "UTF-16BE", "Shift_JIS", "EUC-JP", "Windows-1252"};
}

void writeCsv(std::ostream& stream, const Table& table) {
    stream << csvCell(table.timeName);
    for (const Column& column : table.columns)
        stream << ',' << csvCell(column.name);
    stream << '\n';
    for (std::size_t i = 0; i < table.times.size(); ++i) {
        std::string line = table.timeText(table.times[i]);
        for (const Column& column : table.columns) {
            line += ',';
            if (!std::isnan(column.values[i]))
                line += formatExact(column.values[i]);
        }
        stream << line << '\n';
    }
}

} // namespace epi
