#pragma once

#include "core/workbook/zip_archive.h"

#include <QXmlStreamReader>

namespace epi {

/// Reads one XML part of a workbook from start to end. Names are compared without their prefixes.
class XmlPart {
public:
    XmlPart(ZipArchive& archive, QString path, Progress progress);

    /// Goes to the next element that opens, at any depth. False at the end; throws if the part is damaged.
    bool next();
    /// The same, but only within the open element of that name.
    bool nextWithin(QStringView element);
    [[nodiscard]] bool is(QStringView element) const { return xml_.name() == element; }
    /// Empty if the element has none of that name.
    [[nodiscard]] QString attribute(QStringView name) const;
    /// The text of the element, which is then closed.
    QString text();
    /// The text of a string element, without the readings (furigana) that Japanese Excel stores with it.
    QString richText();
    [[noreturn]] void failAsDamaged() const { archive_.failAsDamaged(path_); }

private:
    ZipArchive& archive_;
    QString path_;
    Progress progress_;
    QByteArray bytes_;
    QXmlStreamReader xml_;
    unsigned tokens_ = 0;
};

} // namespace epi
