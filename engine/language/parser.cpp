#include "engine/language/parser.h"

#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/language/lexer.h"

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>

namespace epi {
namespace {

/// Binary operators, loosest first.
constexpr std::array<std::array<std::string_view, 6>, 5> operatorLevels{
    {{"or"}, {"and"}, {"<", "<=", ">", ">=", "==", "!="}, {"+", "-"}, {"*", "/"}}};
constexpr std::size_t comparisonLevel = 2;
constexpr std::size_t productLevel = 4;

/// Recursive descent. A mistake is recorded and skips the rest of the text, so every rule then returns at once.
class Parser {
public:
    explicit Parser(std::string_view text) {
        if (text.size() > limits::modelBytes) {
            mistake_.record({Fault::TextTooLong, {formatNumber(limits::modelBytes)}});
            text = {};
        }
        tokens_ = tokenize(text);
        std::erase_if(tokens_, [](const Token& token) { return token.kind == Token::Kind::Comment; });
    }

    Expected<Syntax> model() {
        Syntax syntax;
        while (at_ + 1 < tokens_.size()) {
            if (atEnd()) {
                ++at_;
                continue;
            }
            if (accept("@"))
                syntax.directives.push_back(directive());
            else
                syntax.statements.push_back(statement());
            if (!atEnd())
                unexpected();
        }
        RETURN_IF_ERROR(mistake_.status());
        return syntax;
    }

    Expected<Expr> wholeExpression() {
        Expr whole = expression();
        if (at_ + 1 < tokens_.size())
            unexpected();
        RETURN_IF_ERROR(mistake_.status());
        return whole;
    }

private:
    void fail(Fault kind, std::vector<std::string> arguments, Span where) {
        mistake_.record({kind, std::move(arguments), where});
        at_ = tokens_.size() - 1;
    }

    const Token& take() {
        const Token& token = peek();
        at_ = std::min(at_ + 1, tokens_.size() - 1);
        return token;
    }
    [[nodiscard]] const Token& previous() const { return tokens_[at_ > 0 ? at_ - 1 : 0]; }
    [[nodiscard]] const Token& peek(std::size_t ahead = 0) const {
        return tokens_[std::min(at_ + ahead, tokens_.size() - 1)];
    }
    [[nodiscard]] bool sees(std::string_view text, std::size_t ahead = 0) const {
        const Token& token = peek(ahead);
        return (token.kind == Token::Kind::Sign || token.kind == Token::Kind::Name) && token.text == text;
    }
    [[nodiscard]] bool atEnd() const { return peek().kind == Token::Kind::EndOfLine || sees(";"); }
    [[nodiscard]] bool atName() const {
        return peek().kind == Token::Kind::Name && !sees("for") && !sees("and") && !sees("or") && !sees("not");
    }
    [[nodiscard]] Span since(Span start) const { return {start.line, start.begin, previous().where.end}; }

    bool accept(std::string_view text) {
        const bool found = sees(text);
        at_ += found ? 1 : 0;
        return found;
    }

    void expect(const std::string& text) {
        if (accept(text))
            return;
        if (peek().kind == Token::Kind::Invalid)
            unexpected();
        fail(Fault::Expected, {text}, peek().where);
    }

    void close(const std::string& bracket, const Token& opening) {
        if (atEnd())
            fail(Fault::UnclosedBracket, {opening.text}, opening.where);
        if (!accept(bracket))
            unexpected();
    }

    void unexpected() {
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

    Statement statement() {
        const Span start = peek().where;
        Statement result;
        if (!sees("->"))
            result.target = leftSide();
        if (accept("->"))
            flow(result, start);
        else
            classify(result, start);
        const Span valueStart = peek().where;
        result.value = expression();
        result.valueWhere = since(valueStart);
        if (accept("for"))
            do
                result.loops.push_back(loop());
            while (accept(","));
        if (std::ssize(result.loops) > limits::nesting)
            fail(Fault::TooDeep, {formatNumber(limits::nesting)}, start);
        result.where = since(start);
        return result;
    }

    Expr leftSide() {
        if (!atName()) {
            if (peek().kind == Token::Kind::Invalid)
                unexpected();
            fail(Fault::NotAStatement, {}, peek().where);
        }
        return named();
    }

    void flow(Statement& result, Span start) {
        result.kind = Statement::Kind::Flow;
        result.source = std::exchange(result.target, std::nullopt);
        if (atName())
            result.target = named();
        const auto isCall = [](const std::optional<Expr>& end) { return end && end->kind == Expr::Kind::Call; };
        if ((!result.source && !result.target) || isCall(result.source) || isCall(result.target))
            fail(Fault::NotAStatement, {}, since(start));
        expect(":");
    }

    void classify(Statement& result, Span start) {
        Expr& target = result.target.value();
        const bool leibniz = target.name.size() > 1 && target.name[0] == 'd' && sees("/") && sees("dt", 1);
        if (leibniz || sees("'")) {
            at_ += leibniz ? 2 : 1;
            if (leibniz) {
                target.name.erase(0, 1);
                target.spelling.erase(0, target.spelling[0] == 'd' ? 1 : std::string_view("ｄ").size());
            }
            if (sees("'"))
                fail(Fault::HigherDerivative, {target.spelling}, peek().where);
            if (sees("(") && sees("t", 1) && sees(")", 2))
                at_ += 3;
            if (target.operands.size() == 1 && target.operands[0].isName("t"))
                target.operands.clear();
            result.kind = Statement::Kind::Equation;
        } else if (target.isInitial()) {
            target.operands.clear();
            result.kind = Statement::Kind::Initial;
        } else if (target.kind == Expr::Kind::Call) {
            result.kind = Statement::Kind::Function;
        }
        const auto plainName = [](const Expr& operand) { return operand.isName(operand.name); };
        const bool wellFormed = result.kind == Statement::Kind::Function
                                    ? target.indices.empty() && std::ranges::all_of(target.operands, plainName)
                                    : target.operands.empty();
        target.kind = target.operands.empty() ? Expr::Kind::Name : Expr::Kind::Call;
        if (peek().kind == Token::Kind::Invalid)
            unexpected();
        if (!wellFormed || !accept("="))
            fail(Fault::NotAStatement, {}, since(start));
    }

    Loop loop() {
        if (!atName())
            unexpected();
        Loop result{take().text, {}, {}};
        expect("=");
        result.from = expression();
        expect("..");
        result.to = expression();
        return result;
    }

    Directive directive() {
        const Span start = previous().where;
        Directive result{attribute()};
        while (accept(",")) {
            while (peek().kind == Token::Kind::EndOfLine && at_ + 1 < tokens_.size())
                ++at_; // a comma carries the directive on to the next line
            result.attributes.push_back(attribute());
        }
        result.where = since(start);
        return result;
    }

    Attribute attribute() {
        if (peek().kind != Token::Kind::Name)
            unexpected();
        const Token& key = take();
        Attribute result{.key = key.text, .where = key.where};
        if (peek().kind == Token::Kind::Quoted) {
            result.words.en = take().text;
            if (peek().kind == Token::Kind::EndOfLine && peek(1).kind == Token::Kind::Quoted)
                ++at_;
            if (peek().kind == Token::Kind::Quoted)
                result.words.ja = take().text;
        } else {
            while (!atEnd() && !sees(",")) {
                // Some options list their values with only a space between them, as in `@phase S I`.
                const bool pair = key.text == "range" || key.text == "log" || key.text == "let";
                spaceParts_ = key.text == "phase" || key.text == "moves" || (pair && result.values.empty());
                result.values.push_back(expression());
                spaceParts_ = false;
                std::ignore = accept("..") || accept("=");
            }
        }
        result.where = since(result.where);
        return result;
    }

    Expr expression(std::size_t level = 0) {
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

    /// Whether a factor follows without a sign. A number never does, because "2 000" and "x 2" are more likely slips.
    [[nodiscard]] bool startsFactor() const { return atName() || sees("(") || sees("sqrt") || (sees("|") && !inBars_); }

    /// An expression between brackets or bars, where nothing outside them decides how it is read.
    Expr enclosed(bool inBars = false) {
        const bool outerBars = std::exchange(inBars_, inBars);
        const bool outerParts = std::exchange(spaceParts_, false);
        Expr inner = expression();
        inBars_ = outerBars;
        spaceParts_ = outerParts;
        return inner;
    }

    [[nodiscard]] Expr callOf(const std::string& function, Expr argument, Span start) const {
        Expr call = wrap(Expr::Kind::Call, std::move(argument), start);
        call.name = call.spelling = function;
        return call;
    }

    Expr unary() {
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

    Expr primary() {
        const Token& token = peek();
        if (token.kind == Token::Kind::Number) {
            ++at_;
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
            Expr inner = nested([&] { return mistake_.failed() ? Expr() : primary(); });
            return callOf("sqrt", std::move(inner), token.where);
        }
        if (!atName())
            unexpected();
        return named();
    }

    Expr named() {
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

    std::vector<Expr> list() {
        std::vector<Expr> items;
        do
            items.push_back(enclosed());
        while (accept(","));
        return items;
    }

    [[nodiscard]] Expr wrap(Expr::Kind kind, Expr operand, Span start) const {
        Expr result{.kind = kind, .where = since(start)};
        result.operands.push_back(std::move(operand));
        return result;
    }

    template <class Parse>
    Expr nested(const Parse& parse) {
        if (depth_++ > limits::nesting)
            fail(Fault::TooDeep, {formatNumber(limits::nesting)}, peek().where);
        Expr result = parse();
        --depth_;
        return result;
    }

    std::vector<Token> tokens_;
    std::size_t at_ = 0;
    int depth_ = 0;
    /// Whether a space parts two values, and so is no product.
    bool spaceParts_ = false;
    /// Whether the next | closes an absolute value.
    bool inBars_ = false;
    FirstFailure mistake_;
};

} // namespace

Expected<Syntax> parseModel(std::string_view text) {
    return Parser(text).model();
}

Expected<Expr> parseExpression(std::string_view text) {
    return Parser(text).wholeExpression();
}

} // namespace epi
