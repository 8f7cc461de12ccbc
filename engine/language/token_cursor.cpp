#include "engine/language/token_cursor.h"

#include "engine/base/limits.h"
#include "engine/base/number_text.h"

namespace epi {

TokenCursor::TokenCursor(std::string_view text) {
    if (text.size() > limits::modelBytes) {
        mistake_.record({Fault::TextTooLong, {formatNumber(limits::modelBytes)}});
        text = {};
    }
    tokens_ = tokenize(text);
    std::erase_if(tokens_, [](const Token& token) { return token.kind == Token::Kind::Comment; });
}

void TokenCursor::skipLineEnds() {
    while (peek().kind == Token::Kind::EndOfLine && !atEndOfText())
        skip(1);
}

void TokenCursor::fail(Fault kind, std::vector<std::string> arguments, Span where) {
    mistake_.record({kind, std::move(arguments), where});
    at_ = tokens_.size() - 1;
}

void TokenCursor::expect(const std::string& text) {
    if (accept(text))
        return;
    if (peek().kind == Token::Kind::Invalid)
        unexpected();
    fail(Fault::Expected, {text}, peek().where);
}

void TokenCursor::close(const std::string& bracket, const Token& opening) {
    if (atEnd())
        fail(Fault::UnclosedBracket, {opening.text}, opening.where);
    if (!accept(bracket))
        unexpected();
}

void TokenCursor::unexpected() {
    const Token& token = peek();
    if (token.kind == Token::Kind::Invalid) {
        const Fault fault = token.text == "\""  ? Fault::UnclosedText
                            : token.text == "0" ? Fault::NotANumber
                                                : Fault::UnexpectedCharacter;
        fail(fault, {token.spelling}, token.where);
    } else if (atEnd()) {
        fail(Fault::UnexpectedEnd, {}, previous().where);
    } else {
        const bool startsValue = atName() || token.kind == Token::Kind::Number || sees("(");
        fail(startsValue ? Fault::MissingOperator : Fault::UnexpectedToken, {token.spelling}, token.where);
    }
}

} // namespace epi
