#include "ui/export/pdf_text.h"

#include "ui/style/theme.h"

#include <QRawFont>
#include <QRegularExpression>

#include <map>
#include <set>

namespace epi {

QByteArray withSearchableText(QByteArray pdf, const QString& drawn) {
    const std::set<QChar> characters(drawn.begin(), drawn.end());
    const QRawFont font = QRawFont::fromFont(textFont(12), QFontDatabase::Japanese);
    const auto glyphOf = [&](QChar character) { return font.glyphIndexesForString(character).value(0); };
    std::map<quint32, QChar> drawnWithGlyph;
    for (const QChar character : characters)
        if (const quint32 glyph = glyphOf(character); glyph != 0)
            drawnWithGlyph[glyph] = character;

    // A line of a font's ToUnicode map is <first glyph> <last glyph> and then one character or a list of them. The maps
    // are not compressed, and a correction keeps their length, so the offsets in the file stay right.
    static const QRegularExpression entry(R"(^<(\w{4})> <(?:\1> (<\w{4}>)|\w{4}> (\[[^\]]*\])))",
                                          QRegularExpression::MultilineOption);
    static const QRegularExpression code(R"(<(\w{4})>)");
    for (qsizetype begin = pdf.indexOf("beginbfrange"); begin >= 0; begin = pdf.indexOf("beginbfrange", begin + 1)) {
        const QString ranges = QString::fromLatin1(pdf.mid(begin, pdf.indexOf("endbfrange", begin) - begin));
        for (const QRegularExpressionMatch& line : entry.globalMatch(ranges)) {
            const int group = line.lastCapturedIndex();
            const QString listed = line.captured(group);
            for (const QRegularExpressionMatch& found : code.globalMatch(listed)) {
                const QChar named(found.captured(1).toUShort(nullptr, 16));
                const auto meant = drawnWithGlyph.find(glyphOf(named));
                if (!characters.contains(named) && meant != drawnWithGlyph.end())
                    pdf.replace(begin + line.capturedStart(group) + found.capturedStart(1), 4,
                                QByteArray::number(meant->second.unicode(), 16).toUpper().rightJustified(4, '0'));
            }
        }
    }
    return pdf;
}

} // namespace epi
