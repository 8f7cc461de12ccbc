#pragma once

#include <QString>

#include <cstdint>

namespace epi {

enum class Language : std::uint8_t;

/// Whether the system has a font for Japanese. Without one, Qt draws a box for each character.
bool hasJapaneseFont();

bool canDraw(Language language);
/// Throws if it cannot.
void checkDrawable(Language language);
/// False if the text has Japanese in it and the system has no font for that.
bool canDraw(const QString& text);

/// The language's name in that language, or in English if it cannot be drawn.
QString nameOf(Language language);

} // namespace epi
