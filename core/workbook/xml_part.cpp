#include "core/workbook/xml_part.h"

#include "core/base/error.h"

namespace epi {
namespace {

/// A workbook writes a control character as _x000D_.
QString withoutEscapes(const QString& text) {
    if (!text.contains(u"_x"))
        return text;
    QString plain;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const QStringView next = QStringView(text).mid(at, 7);
        bool escape = next.size() == 7 && next.startsWith(u"_x") && next.endsWith(u'_');
        const ushort code = escape ? next.mid(2, 4).toUShort(&escape, 16) : 0;
        plain += escape ? QChar(std::max<ushort>(code, ' ')) : text[at];
        at += escape ? 6 : 0;
    }
    return plain;
}

} // namespace

XmlPart::XmlPart(ZipArchive& archive, QString path, Progress progress)
    : archive_(archive), path_(std::move(path)), progress_(std::move(progress)), bytes_(archive.read(path_)),
      xml_(bytes_) {}

bool XmlPart::next() {
    return nextWithin({});
}

bool XmlPart::nextWithin(QStringView element) {
    while (!xml_.atEnd()) {
        const QXmlStreamReader::TokenType token = xml_.readNext();
        if (++tokens_ % 20'000 == 0)
            orThrow(progress_.reach(static_cast<double>(xml_.characterOffset()) / static_cast<double>(bytes_.size())));
        // No workbook has a document type, whose entities could grow without limit.
        if (token == QXmlStreamReader::DTD)
            failAsDamaged();
        if (token == QXmlStreamReader::StartElement)
            return true;
        if (token == QXmlStreamReader::EndElement && is(element))
            return false;
    }
    if (xml_.hasError())
        failAsDamaged();
    return false;
}

QString XmlPart::attribute(QStringView name) const {
    const QXmlStreamAttributes attributes = xml_.attributes();
    for (const QXmlStreamAttribute& each : attributes)
        if (each.name() == name)
            return each.value().toString();
    return {};
}

QString XmlPart::text() {
    return withoutEscapes(xml_.readElementText());
}

QString XmlPart::richText() {
    const QString element = xml_.name().toString();
    QString all;
    while (nextWithin(element))
        if (is(u"rPh"))
            xml_.skipCurrentElement();
        else if (is(u"t"))
            all += text();
    return all;
}

} // namespace epi
