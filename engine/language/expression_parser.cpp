#include "engine/language/expression_parser.h"

#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/language/number_rows.h"

#include <array>
#include <utility>

namespace epi {
namespace {

/// Binary operators, loosest first.
constexpr std::array<std::array<std::string_view, 6>, 5> operatorLevels{
    {{"or"}, {"and"}, {"<", "<=", ">", ">=", "==", "!="}, {"+", "-"}, {"*", "/"}}};
constexpr std::size_t comparisonLevel = 2;
constexpr std::size_t productLevel = 4;

} // namespace

template <class Parse>
Expr ExpressionParser::nested(const Parse& parse) {
    if (depth_++ > limits::nesting)
        fail(Fault::TooDeep, {formatNumber(limits::nesting)}, peek().where);
    Expr result = parse();
    --depth_;
    return result;
}

Expr ExpressionParser::expression(std::size_t level) {
    if (level == operatorLevels.size())
        return unary();
    const Span start = peek().where;
    if (level == comparisonLevel && accept("not"))
        return wrap(Expr::Kind::Not, nested([&] { return expression(level); }), start);
    const auto atOperator = [&] {
        return std::ranges::any_of(operatorLevels[level], [&](auto sign) { return sees(sign); });
    };
    const auto atFactor = [&] { return level == productLevel && !spaceParts_ && startsFactor(); };
    Expr first = expression(level + 1);
    if (!atOperator() && !atFactor())
        return first;
    Expr chain = wrap(Expr::Kind::Chain, std::move(first), start);
    while (atOperator() || atFactor()) {
        chain.signs.push_back(atOperator() ? take().text : std::string(sideBySide));
        chain.operands.push_back(expression(level + 1));
    }
    chain.where = since(start);
    return chain;
}

bool ExpressionParser::startsFactor() const {
    return (atName() && !sees(stopWord_)) || sees("(") || sees("sqrt") || (sees("|") && !inBars_);
}

Expr ExpressionParser::enclosed(bool inBars) {
    const bool outerBars = std::exchange(inBars_, inBars);
    const bool outerParts = std::exchange(spaceParts_, false);
    const std::string_view outerWord = std::exchange(stopWord_, {});
    Expr inner = expression();
    inBars_ = outerBars;
    spaceParts_ = outerParts;
    stopWord_ = outerWord;
    return inner;
}

Expr ExpressionParser::callOf(const std::string& function, Expr argument, Span start) const {
    Expr call = wrap(Expr::Kind::Call, std::move(argument), start);
    call.name = call.spelling = function;
    return call;
}

Expr ExpressionParser::unary() {
    return nested([&] {
        const Span start = peek().where;
        if (accept("-"))
            return wrap(Expr::Kind::Negate, unary(), start);
        if (accept("+"))
            return unary();
        Expr base = primary();
        if (!accept("^"))
            return base;
        Expr power = wrap(Expr::Kind::Power, std::move(base), start);
        power.operands.push_back(unary());
        power.where = since(start);
        return power;
    });
}

Expr ExpressionParser::primary() {
    const Token& token = peek();
    if (token.kind == Token::Kind::Number) {
        skip(1);
        return {.number = token.number, .spelling = token.spelling, .where = token.where};
    }
    if (accept("(")) {
        Expr inner = enclosed();
        close(")", token);
        inner.bracketed = true;
        return inner;
    }
    if (accept("|")) {
        Expr inner = enclosed(true);
        close("|", token);
        return callOf("abs", std::move(inner), token.where);
    }
    if (token.kind == Token::Kind::Sign && accept("sqrt")) {
        if (!sees("("))
            fail(Fault::Expected, {"("}, peek().where);
        Expr inner = nested([&] { return mistake().failed() ? Expr() : primary(); });
        return callOf("sqrt", std::move(inner), token.where);
    }
    if (!atName())
        unexpected();
    return named();
}

Expr ExpressionParser::named() {
    const Token& token = take();
    if (token.where.end - token.where.begin > limits::nameLength)
        fail(Fault::NameTooLong, {formatNumber(limits::nameLength)}, token.where);
    Expr result{.kind = Expr::Kind::Name, .name = token.text, .spelling = token.spelling};
    if (const Token& opening = peek(); accept("[")) {
        result.indices = list();
        close("]", opening);
    }
    if (const Token& opening = peek(); accept("(")) {
        result.kind = Expr::Kind::Call;
        if (result.indices.empty() && (result.name == "steps" || result.name == "lines"))
            tableOrArguments(result);
        else
            result.operands = list();
        if (result.name == "sum" && result.operands.size() == 1 && accept("for")) {
            Loop range = loop();
            result.kind = Expr::Kind::Sum;
            result.name = range.index;
            result.operands.push_back(std::move(range.from));
            result.operands.push_back(std::move(range.to));
        }
        close(")", opening);
    }
    result.where = since(token.where);
    return result;
}

std::vector<Expr> ExpressionParser::list() {
    std::vector<Expr> items;
    do
        items.push_back(enclosed());
    while (accept(","));
    return items;
}

Expr ExpressionParser::wrap(Expr::Kind kind, Expr operand, Span start) const {
    Expr result{.kind = kind, .where = since(start)};
    result.operands.push_back(std::move(operand));
    return result;
}

Loop ExpressionParser::loop() {
    if (!atName())
        unexpected();
    Loop result{take().text, {}, {}};
    expect("=");
    result.from = expression();
    expect("..");
    result.to = expression();
    return result;
}

Expr ExpressionParser::expressionBeforeSpace() {
    spaceParts_ = true;
    Expr result = expression();
    spaceParts_ = false;
    return result;
}

Expr ExpressionParser::expressionBefore(std::string_view word) {
    stopWord_ = word;
    Expr result = expression();
    stopWord_ = {};
    return result;
}

void ExpressionParser::tableOrArguments(Expr& call) {
    call.operands.push_back(enclosed());
    bool isTable = false;
    while (accept(",")) {
        skipLineEnds();
        if (call.operands.size() == 1 && sees("[")) {
            addPastedPoints(call);
            isTable = true;
            break;
        }
        call.operands.push_back(enclosed());
        isTable |= call.operands.size() == 2 && sees(":");
        if (isTable) {
            expect(":");
            call.operands.push_back(enclosed());
        }
    }
    if (!isTable)
        return;
    skipLineEnds();
    call.name += ":";
    if (std::ssize(call.operands) / 2 > limits::tablePoints)
        fail(Fault::TableTooLong, {formatNumber(limits::tablePoints)}, call.operands[0].where);
}

void ExpressionParser::addPastedPoints(Expr& table) {
    const Span start = peek().where;
    for (std::vector<Expr>& row : readNumberRows(*this)) {
        if (row.size() != 2)
            fail(Fault::TableColumns, {std::to_string(row.size())}, start);
        std::ranges::move(row, std::back_inserter(table.operands));
    }
}

} // namespace epi
