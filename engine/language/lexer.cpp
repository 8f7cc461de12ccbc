#include "engine/language/lexer.h"

#include "engine/base/plain_characters.h"
#include "engine/language/names.h"

#include <QString>

#include <array>

namespace epi {
namespace {

constexpr std::u16string_view superscripts = u"⁰¹²³⁴⁵⁶⁷⁸⁹";

class Lexer {
public:
    explicit Lexer(std::string_view text) : text_(QString::fromUtf8(QByteArrayView(text))) {}

    std::vector<Token> run() {
        while (at_ < text_.size()) {
            begin_ = at_;
            next();
        }
        begin_ = at_;
        add(Token::Kind::EndOfLine);
        return std::move(tokens_);
    }

private:
    /// A Japanese keyboard types the long-vowel mark for minus; it is a letter only after kana.
    [[nodiscard]] char16_t peek(int ahead = 0) const {
        const int place = at_ + ahead;
        if (place >= text_.size())
            return 0;
        const char16_t c = text_[place].unicode();
        const char16_t before = place > 0 ? text_[place - 1].unicode() : u' ';
        return c == u'ー' && (before < u'ぁ' || before > u'ヺ') ? u'-' : plainCharacter(c);
    }

    [[nodiscard]] bool digit(int ahead = 0) const { return peek(ahead) >= u'0' && peek(ahead) <= u'9'; }
    /// Rare kanji, and the italic 𝛽 that a word processor's equation holds, take two units.
    [[nodiscard]] bool letter() const {
        const char32_t c = QChar::isHighSurrogate(peek()) ? QChar::surrogateToUcs4(peek(), peek(1)) : peek();
        return QChar::isLetter(c) || c == u'_';
    }
    [[nodiscard]] bool superscript() const { return superscripts.find(peek()) != std::u16string_view::npos; }
    [[nodiscard]] std::string spelling() const { return text_.mid(begin_, at_ - begin_).toStdString(); }

    void add(Token::Kind kind, std::string text = {}, double number = 0) {
        tokens_.push_back({kind, std::move(text), spelling(), number, {line_, begin_, at_}});
    }

    void next() {
        const char16_t c = peek();
        if (c == u'\n') {
            add(Token::Kind::EndOfLine);
            ++at_;
            ++line_;
        } else if (QChar(c).isSpace() || QChar(c).category() == QChar::Other_Format) {
            ++at_;
        } else if (c == u'#') {
            while (at_ < text_.size() && peek() != u'\n')
                ++at_;
            add(Token::Kind::Comment);
        } else if (c == u'"') {
            quoted();
        } else if (digit() || (c == u'.' && digit(1))) {
            number();
        } else if (letter()) {
            while (letter() || digit() || QChar(peek()).isMark())
                at_ += QChar::isHighSurrogate(peek()) ? 2 : 1;
            add(Token::Kind::Name, canonicalName(spelling()));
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
        while (at_ < text_.size() && peek() != u'\n' && !closes())
            ++at_;
        if (at_ == text_.size() || !closes()) {
            add(Token::Kind::Invalid, "\"");
            return;
        }
        ++at_;
        add(Token::Kind::Quoted, text_.mid(begin_ + 1, at_ - begin_ - 2).toStdString());
    }

    void number() {
        QString plain;
        const auto take = [&] {
            plain += QChar(peek());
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
        if ((peek() == u'e' || peek() == u'E') && (digit(1) || ((peek(1) == u'-' || peek(1) == u'+') && digit(2)))) {
            take();
            take();
            takeDigits();
        }
        bool fits = false;
        double value = plain.toDouble(&fits);
        if (peek() == u'%') {
            ++at_;
            value /= 100;
        }
        add(fits ? Token::Kind::Number : Token::Kind::Invalid, "0", value);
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
        });
        for (const auto& [written, meaning] : compounds)
            if (peek() == written[0] && (written.size() == 1 || peek(1) == written[1])) {
                at_ += static_cast<int>(written.size());
                add(Token::Kind::Sign, meaning);
                return;
            }
        const char16_t c = peek();
        at_ += QChar(c).isHighSurrogate() ? 2 : 1;
        if (std::u16string_view(u"+-*/^()[]=<>,:;'@").find(c) != std::u16string_view::npos)
            add(Token::Kind::Sign, std::string(1, static_cast<char>(c)));
        else
            add(Token::Kind::Invalid);
    }

    QString text_;
    std::vector<Token> tokens_;
    int at_ = 0;
    int begin_ = 0;
    int line_ = 1;
};

} // namespace

std::vector<Token> tokenize(std::string_view text) {
    return Lexer(text).run();
}

} // namespace epi
