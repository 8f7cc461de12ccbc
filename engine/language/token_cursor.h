#pragma once

#include "engine/base/expected.h"
#include "engine/language/lexer.h"

#include <algorithm>

namespace epi {

/// Moves through the tokens of a text. A mistake is recorded and skips the rest, so every rule then returns at once.
class TokenCursor {
public:
    explicit TokenCursor(std::string_view text);

    [[nodiscard]] const Token& peek(std::size_t ahead = 0) const {
        return tokens_[std::min(at_ + ahead, tokens_.size() - 1)];
    }
    [[nodiscard]] const Token& previous() const { return tokens_[at_ > 0 ? at_ - 1 : 0]; }
    [[nodiscard]] bool sees(std::string_view text, std::size_t ahead = 0) const {
        const Token& token = peek(ahead);
        return (token.kind == Token::Kind::Sign || token.kind == Token::Kind::Name) && token.text == text;
    }
    /// Whether a statement ends there.
    [[nodiscard]] bool atEnd(std::size_t ahead = 0) const {
        return peek(ahead).kind == Token::Kind::EndOfLine || sees(";", ahead);
    }
    [[nodiscard]] bool atEndOfText() const { return at_ + 1 >= tokens_.size(); }
    [[nodiscard]] bool atName() const {
        return peek().kind == Token::Kind::Name && !sees("for") && !sees("and") && !sees("or") && !sees("not");
    }
    /// From `start` to the end of the last token that was taken.
    [[nodiscard]] Span since(Span start) const { return {start.line, start.begin, previous().where.end}; }

    const Token& take() {
        const Token& token = peek();
        skip(1);
        return token;
    }
    void skip(std::size_t count) { at_ = std::min(at_ + count, tokens_.size() - 1); }
    void skipLineEnds();
    bool accept(std::string_view text) {
        const bool found = sees(text);
        skip(found ? 1 : 0);
        return found;
    }
    void expect(const std::string& text);
    void close(const std::string& bracket, const Token& opening);

    void fail(Fault kind, std::vector<std::string> arguments, Span where);
    /// Fails in the words that suit the next token.
    void unexpected();
    [[nodiscard]] const FirstFailure& mistake() const { return mistake_; }

private:
    std::vector<Token> tokens_;
    std::size_t at_ = 0;
    FirstFailure mistake_;
};

} // namespace epi
