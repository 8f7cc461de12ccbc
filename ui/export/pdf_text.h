#pragma once

#include <QByteArray>

class QString;

namespace epi {

/// Corrects the characters that a reader copies from a PDF that Qt wrote, given the characters that were drawn.
///
/// Where several characters share a glyph, Qt names the one with the lowest code. For 人 and 日 that is a Kangxi
/// radical, which no search for the ordinary kanji finds.
QByteArray withSearchableText(QByteArray pdf, const QString& drawn);

} // namespace epi
