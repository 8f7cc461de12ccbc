#include "engine/language/number_rows.h"

#include "engine/base/limits.h"
#include "engine/base/number_text.h"

namespace epi {
namespace {

/// Tells commas between numbers from those within them, as in 1,200 or the 1,5 of a decimal comma.
class CommaUse {
public:
    /// Call with the token before a number, and the number's first token.
    void note(const Token& before, const Token& next, bool touchesNumber) {
        if (before.text != ",") {
            spaced_ = true;
        } else if (touchesNumber && before.where.end == next.where.begin) {
            tight_ = tight_.value_or(before.where);
            likeThousands_ &= std::min(next.spelling.find('.'), next.spelling.size()) == 3 &&
                              next.spelling.find_first_not_of("0123456789.") == std::string::npos;
        }
    }
    [[nodiscard]] std::optional<Span> doubt() const { return spaced_ || likeThousands_ ? tight_ : std::nullopt; }

private:
    /// The first comma that has no space around it.
    std::optional<Span> tight_;
    bool spaced_ = false;
    bool likeThousands_ = true;
};

Expr readCell(TokenCursor& text) {
    const Token& first = text.peek();
    const bool negative = text.accept("-");
    // In "1 - 2" and "1-2" the sign could be a subtraction.
    if (text.peek().kind != Token::Kind::Number || (negative && first.where.end != text.peek().where.begin))
        text.fail(Fault::NotANumber, {first.spelling}, first.where);
    const Token& digits = text.take();
    double value = digits.number;
    if (text.sees("/") && text.peek(1).kind == Token::Kind::Number) {
        text.skip(1);
        value /= text.take().number;
    }
    if (text.peek().where.begin == text.previous().where.end &&
        (text.sees("-") || text.peek().kind == Token::Kind::Number))
        text.fail(Fault::NotANumber, {digits.spelling + text.peek().spelling}, text.peek().where);
    return {.number = negative ? -value : value,
            .spelling = (negative ? "-" : "") + digits.spelling,
            .where = text.since(first.where)};
}

std::vector<Expr> readRow(TokenCursor& text, CommaUse& commas) {
    std::vector<Expr> row;
    while (!text.atEnd() && !text.sees("]") && std::ssize(row) <= limits::names) {
        if (!row.empty()) {
            if (text.peek().tabs > 1)
                text.fail(Fault::EmptyCell, {}, text.peek().where);
            const bool touches = text.peek().where.begin == row.back().where.end;
            if (text.accept(",") && text.atEnd())
                break;
            commas.note(text.previous(), text.peek(), touches);
        }
        row.push_back(readCell(text));
    }
    if (text.peek().tabs > 0)
        text.fail(Fault::EmptyCell, {}, text.previous().where);
    return row;
}

} // namespace

std::vector<std::vector<Expr>> readNumberRows(TokenCursor& text) {
    const Token& opening = text.take();
    std::vector<std::vector<Expr>> rows;
    CommaUse commas;
    while (!text.sees("]") && !text.atEndOfText()) {
        if (text.atEnd()) {
            text.skip(1);
            continue;
        }
        const Span start = text.peek().where;
        rows.push_back(readRow(text, commas));
        if (rows.size() * rows[0].size() > limits::names)
            text.fail(Fault::TooManyOperations, {formatNumber(limits::names), formatNumber(limits::operations)}, start);
        if (rows.back().size() != rows[0].size())
            text.fail(Fault::RaggedMatrix, {std::to_string(rows.back().size()), std::to_string(rows[0].size())},
                      text.since(start));
    }
    if (const std::optional<Span> comma = commas.doubt())
        text.fail(Fault::CommaInNumber, {}, *comma);
    if (rows.empty())
        text.unexpected();
    text.close("]", opening);
    if (text.mistake().failed())
        rows.clear();
    return rows;
}

} // namespace epi
