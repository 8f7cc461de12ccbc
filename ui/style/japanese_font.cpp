#include "ui/style/japanese_font.h"

#include "core/base/error.h"
#include "engine/base/language.h"
#include "ui/style/theme.h"

#include <QFontDatabase>
#include <QFontMetrics>

#include <algorithm>

namespace epi {

bool hasJapaneseFont() {
    // Some fonts for mathematics have kana but no kanji. The list of all fonts is slow to get, so it comes last.
    static const bool found = (QFontMetrics(textFont(14)).inFont(u'あ') && QFontMetrics(textFont(14)).inFont(u'語')) ||
                              !QFontDatabase::families(QFontDatabase::Japanese).empty();
    return found;
}

bool canDraw(Language language) {
    return language != Language::Japanese || hasJapaneseFont();
}

void checkDrawable(Language language) {
    if (!canDraw(language))
        fail(Fault::NoJapaneseFont);
}

bool canDraw(const QString& text) {
    const auto isJapanese = [](QChar character) {
        const QChar::Script script = character.script();
        return script == QChar::Script_Han || script == QChar::Script_Hiragana || script == QChar::Script_Katakana;
    };
    return hasJapaneseFont() || std::ranges::none_of(text, isJapanese);
}

QString nameOf(Language language) {
    return language == Language::English ? "English" : hasJapaneseFont() ? "日本語" : "Japanese";
}

} // namespace epi
