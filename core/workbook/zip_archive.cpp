#include "core/workbook/zip_archive.h"

#include "core/base/error.h"
#include "engine/base/limits.h"

#include <QString>

#include <zip.h>

namespace epi {

ZipArchive::ZipArchive(std::string_view bytes, std::string name, StopToken stop)
    : name_(std::move(name)), stop_(std::move(stop)), archive_(nullptr, zip_discard) {
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    archive_.reset(source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr);
    if (!archive_) {
        zip_source_free(source);
        failAsDamaged("zip");
    }
}

std::int64_t ZipArchive::indexOf(const QString& part) const {
    return zip_name_locate(archive_.get(), part.toUtf8().constData(), ZIP_FL_NOCASE);
}

bool ZipArchive::has(const QString& part) const {
    return indexOf(part) >= 0;
}

QByteArray ZipArchive::read(const QString& part) {
    constexpr qsizetype chunk = 1 << 16;
    const std::int64_t index = indexOf(part);
    zip_stat_t facts{};
    if (index < 0 || zip_stat_index(archive_.get(), index, 0, &facts) != 0)
        failAsDamaged(part);
    if (facts.size > limits::unpackedBytes - unpacked_)
        failAsTooLarge();
    unpacked_ += facts.size;
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(archive_.get(), index, 0), zip_fclose);
    if (!file)
        failAsDamaged(part);
    // The stated size may be false, so reading stops when it is passed. The checksum is tested at the end.
    QByteArray bytes;
    for (qsizetype got = chunk; got > 0;) {
        orThrow(Progress{stop_}.checkStop());
        const qsizetype before = bytes.size();
        bytes.resize(before + chunk);
        got = zip_fread(file.get(), bytes.data() + before, chunk);
        if (got < 0 || std::cmp_greater(before + got, facts.size))
            failAsDamaged(part);
        bytes.resize(before + got);
    }
    return bytes;
}

void ZipArchive::failAsDamaged(const QString& part) const {
    fail(Fault::DamagedWorkbook, {name_, part.left(100).toStdString()});
}

void ZipArchive::failAsTooLarge() const {
    fail(Fault::WorkbookTooLarge, {name_, std::to_string(limits::unpackedBytes / 1'000'000)});
}

} // namespace epi
