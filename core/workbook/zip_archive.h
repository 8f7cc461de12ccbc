#pragma once

#include "engine/base/progress.h"

#include <QByteArray>

#include <string_view>

struct zip;

namespace epi {

/// A zip archive in memory. All that is read from it counts toward limits::unpackedBytes.
class ZipArchive {
public:
    /// The bytes must outlive it. `name` stands for them in messages. Throws if they are no sound archive.
    ZipArchive(std::string_view bytes, std::string name, StopToken stop);

    [[nodiscard]] bool has(const QString& part) const;
    /// Throws if the part is absent, damaged or too large.
    QByteArray read(const QString& part);
    [[noreturn]] void failAsDamaged(const QString& part) const;
    [[noreturn]] void failAsTooLarge() const;

private:
    [[nodiscard]] std::int64_t indexOf(const QString& part) const;

    std::string name_;
    StopToken stop_;
    std::unique_ptr<zip, void (*)(zip*)> archive_;
    std::size_t unpacked_ = 0;
};

} // namespace epi
