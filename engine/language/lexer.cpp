#include "engine/language/lexer.h"

#include "engine/base/number_text.h"
#include "engine/base/plain_characters.h"
#include "engine/base/unicode.h"
#include "engine/language/names.h"

#include <array>
#include <utility>

namespace epi {
namespace {

constexpr std::u16string_view superscripts = u"⁰¹²³⁴⁵⁶⁷⁸⁹";

class Lexer {
public:
    explicit Lexer(std::string_view text) : text_(unicode::toUtf16(text)) {}

    std::vector<Token> run() {
        while (at_ < std::ssize(text_)) {
            begin_ = at_;
            next();
        }
        begin_ = at_;
        add(Token::Kind::EndOfLine);
        return std::move(tokens_);
    }

private:
    /// A Japanese keyboard types the long-vowel mark ー for minus, so that mark is read as a minus
    /// unless it follows kana.
    [[nodiscard]] char16_t peek(int ahead = 0) const {
        const int place = at_ + ahead;
        if (place >= std::ssize(text_))
            return 0;
        const char16_t c = text_[place];
        const char16_t before = place > 0 ? text_[place - 1] : u' ';
        return c == u'ー' && (before < u'ぁ' || before > u'ヺ') ? u'-' : plainCharacter(c);
    }

    [[nodiscard]] bool digit(int ahead = 0) const { return peek(ahead) >= u'0' && peek(ahead) <= u'9'; }
    /// Whether a letter comes next. Rare kanji, and the italic 𝛽 of a word processor's equation, take two UTF-16 units.
    [[nodiscard]] bool letter() const {
        const char32_t c = unicode::isHighSurrogate(peek()) ? unicode::firstCharacter(part(at_, at_ + 2)) : peek();
        return unicode::isLetter(c) || c == u'_';
    }
    [[nodiscard]] bool superscript() const { return superscripts.find(peek()) != std::u16string_view::npos; }
    [[nodiscard]] std::u16string_view part(int from, int to) const {
        return std::u16string_view(text_).substr(from, to - from);
    }
    [[nodiscard]] std::string spelling() const { return unicode::toUtf8(part(begin_, at_)); }

    void add(Token::Kind kind, std::string text = {}, double number = 0) {
        tokens_.push_back({kind, std::move(text), spelling(), number, {line_, begin_, at_}, std::exchange(tabs_, 0)});
    }

    void next() {
        const char16_t c = peek();
        if (c == u'\n') {
            add(Token::Kind::EndOfLine);
            ++at_;
            ++line_;
        } else if (unicode::isSpace(c) || unicode::isFormat(c)) {
            tabs_ += c == u'\t' ? 1 : 0;
            ++at_;
        } else if (c == u'#') {
            while (at_ < std::ssize(text_) && peek() != u'\n')
                ++at_;
            add(Token::Kind::Comment);
        } else if (c == u'"') {
            quoted();
        } else if (digit() || (c == u'.' && digit(1))) {
            number();
        } else if (letter()) {
            while (letter() || digit() || unicode::isMark(peek()))
                at_ += unicode::isHighSurrogate(peek()) ? 2 : 1;
            add(Token::Kind::Name, canonicalName(spelling()));
        } else if (c == u'√') {
            ++at_;
            add(Token::Kind::Sign, "sqrt");
        } else if (superscript() || c == u'⁻') {
            exponent();
        } else {
            sign();
        }
    }

    void quoted() {
        // Text opened by a plain quotation mark may hold typographic ones.
        const bool plain = text_[at_++] == u'"';
        const auto closes = [&] { return plain ? text_[at_] == u'"' : peek() == u'"'; };
        while (at_ < std::ssize(text_) && peek() != u'\n' && !closes())
            ++at_;
        if (at_ == std::ssize(text_) || !closes()) {
            add(Token::Kind::Invalid, "\"");
            return;
        }
        ++at_;
        add(Token::Kind::Quoted, unicode::toUtf8(part(begin_ + 1, at_ - 1)));
    }

    /// An exponent is a whole number, so the E of 0.2E-0.1I is a name.
    [[nodiscard]] bool atExponent() const {
        int ahead = peek(1) == u'-' || peek(1) == u'+' ? 2 : 1;
        if ((peek() != u'e' && peek() != u'E') || !digit(ahead))
            return false;
        while (digit(ahead))
            ++ahead;
        return peek(ahead) != u'.' || !digit(ahead + 1);
    }

    void number() {
        if (const LeadingNumber large = leadingJapaneseNumber(std::u16string_view(text_).substr(at_));
            large.length > 0) {
            at_ += large.length;
            add(large.value ? Token::Kind::Number : Token::Kind::Invalid, "0", large.value.value_or(0));
            return;
        }
        std::string plain;
        const auto take = [&] {
            plain += static_cast<char>(peek());
            ++at_;
        };
        const auto takeDigits = [&] {
            while (digit())
                take();
        };
        takeDigits();
        if (peek() == u'.' && peek(1) != u'.') {
            take();
            takeDigits();
        }
        if (atExponent()) {
            take();
            take();
            takeDigits();
        }
        const std::optional<double> read = decimalValue(plain);
        double value = read.value_or(0);
        if (peek() == u'%') {
            ++at_;
            value /= 100;
        }
        add(read ? Token::Kind::Number : Token::Kind::Invalid, "0", value);
    }

    /// x² and x⁻¹ become x ^ 2 and x ^ −1.
    void exponent() {
        const bool negative = peek() == u'⁻';
        at_ += negative ? 1 : 0;
        const bool hasDigits = superscript();
        double value = 0;
        for (; superscript(); ++at_)
            value = 10 * value + static_cast<double>(superscripts.find(peek()));
        add(hasDigits ? Token::Kind::Sign : Token::Kind::Invalid, "^");
        add(Token::Kind::Number, "0", negative ? -value : value);
    }

    void sign() {
        using Spelled = std::pair<std::u16string_view, const char*>;
        static constexpr auto compounds = std::to_array<Spelled>({
            {u"->", "->"},
            {u"→", "->"},
            {u"<=", "<="},
            {u"≤", "<="},
            {u"≦", "<="},
            {u">=", ">="},
            {u"≥", ">="},
            {u"≧", ">="},
            {u"==", "=="},
            {u"!=", "!="},
            {u"≠", "!="},
            {u"..", ".."},
            {u"**", "^"},
            {u"∼", "~"},
            {u"〜", "~"},
        });
        for (const auto& [written, meaning] : compounds)
            if (peek() == written[0] && (written.size() == 1 || peek(1) == written[1])) {
                at_ += static_cast<int>(written.size());
                add(Token::Kind::Sign, meaning);
                return;
            }
        const char16_t c = peek();
        at_ += unicode::isHighSurrogate(c) ? 2 : 1;
        if (std::u16string_view(u"+-*/^()[]=<>,:;'@|~").find(c) != std::u16string_view::npos)
            add(Token::Kind::Sign, std::string(1, static_cast<char>(c)));
        else
            add(Token::Kind::Invalid);
    }

    std::u16string text_;
    std::vector<Token> tokens_;
    int at_ = 0;
    int begin_ = 0;
    int line_ = 1;
    int tabs_ = 0;
};

} // namespace

std::vector<Token> tokenize(std::string_view text) {
    return Lexer(text).run();
}

} // namespace epi
