#include "engine/base/unicode.h"

#include "engine/base/number_text.h"

#include <QRegularExpression>
#include <QString>

#include <gtest/gtest.h>

#include <random>

namespace epi {
namespace {

// The first release read models with Qt, so Qt is the reference for what a stored text means.

TEST(Unicode, ClassifiesCharactersAsQtDoes) {
    for (char32_t c = 1; c < 0x30000; ++c) {
        if (QChar::category(c) == QChar::Other_NotAssigned)
            continue;
        ASSERT_EQ(unicode::isLetter(c), QChar::isLetter(c)) << int(c);
        ASSERT_EQ(unicode::isMark(c), QChar::isMark(c)) << int(c);
        ASSERT_EQ(unicode::isSpace(c), QChar::isSpace(c)) << int(c);
        ASSERT_EQ(unicode::isFormat(c), QChar::category(c) == QChar::Other_Format) << int(c);
    }
}

TEST(Unicode, ConvertsAndNormalisesAsQtDoes) {
    for (const std::string text :
         {"β₀", "𝛽Ｓ", "ｶﾞ感染", "e\u0301", "\ufeffx", "a\xffz", "a\xe3\x81z", "\xed\xa0\x80z", ""}) {
        const QString reference = QString::fromStdString(text);
        EXPECT_EQ(unicode::toUtf16(text), reference.toStdU16String()) << text;
        EXPECT_EQ(unicode::toUtf8(unicode::toUtf16(text)), reference.toStdString()) << text;
        EXPECT_EQ(unicode::compatibilityForm(text),
                  reference.normalized(QString::NormalizationForm_KC).toStdU16String());
    }
}

TEST(Unicode, ReadsNumbersAsQtDoes) {
    const QRegularExpression form(R"(^[+-]?([1-9]\d{0,2}(,\d{3})+(\.\d*)?|\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$)");
    constexpr std::string_view alphabet = "00112399,,.e-+ ";
    std::mt19937 random(1);
    for (int trial = 0; trial < 100'000; ++trial) {
        std::string text(1 + random() % 9, ' ');
        for (char& c : text)
            c = alphabet[random() % alphabet.size()];
        QString trimmed = QString::fromStdString(text).trimmed();
        bool valid = false;
        const double expected = form.match(trimmed).hasMatch() ? trimmed.remove(',').toDouble(&valid) : 0;
        const Expected<double> read = parseNumber(text);
        ASSERT_EQ(static_cast<bool>(read), valid) << text;
        ASSERT_EQ(read ? *read : 0, valid ? expected : 0) << text;
    }
}

} // namespace
} // namespace epi
