#include "engine/language/parser.h"

#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/language/expression_parser.h"
#include "engine/language/expressions.h"
#include "engine/language/number_rows.h"
#include "engine/language/step_letter.h"

#include <cmath>
#include <set>
#include <tuple>
#include <utility>

namespace epi {
namespace {

bool mentions(const Expr& formula, const std::string& name) {
    bool found = false;
    forEachPart(formula, [&](const Expr& part) { found |= part.isName(name); });
    return found;
}

/// Reads statements and directives.
class Parser : private ExpressionParser {
public:
    explicit Parser(std::string_view text) : ExpressionParser(text) {}

    Expected<Syntax> model() {
        while (!atEndOfText()) {
            if (atEnd()) {
                skip(1);
                continue;
            }
            if (accept("@"))
                syntax_.directives.push_back(directive());
            else if (atEvent())
                event();
            else
                statement();
            if (!atEnd())
                unexpected();
        }
        RETURN_IF_ERROR(mistake().status());
        for (const std::string& letter : stepLetters_)
            if (letter != "t")
                RETURN_IF_ERROR(readAsTime(letter, syntax_));
        return std::move(syntax_);
    }

    Expected<Expr> wholeExpression() {
        Expr whole = expression();
        if (!atEndOfText())
            unexpected();
        RETURN_IF_ERROR(mistake().status());
        return whole;
    }

private:
    void statement() {
        const Span start = peek().where;
        Statement result;
        if (!sees("->"))
            result.target = leftSide();
        if (accept("->"))
            flow(result, start);
        else if (accept("~"))
            noise(result, start);
        else
            classify(result, start);
        if (sees("[")) {
            matrix(result, start);
            return;
        }
        if (result.kind != Statement::Kind::Noise)
            readValue(result);
        readLoops(result, start);
        result.where = since(start);
        syntax_.statements.push_back(std::move(result));
    }

    void readValue(Statement& result) {
        const Span start = peek().where;
        result.value = expression();
        result.valueWhere = since(start);
    }

    void readLoops(Statement& result, Span start) {
        if (accept("for"))
            do
                result.loops.push_back(loop());
            while ((result.kind != Statement::Kind::Assignment || anotherLoopFollows()) && accept(","));
        if (std::ssize(result.loops) > limits::nesting)
            fail(Fault::TooDeep, {formatNumber(limits::nesting)}, start);
    }

    /// How far ahead the first of these signs stands outside all brackets, or the end of the statement.
    [[nodiscard]] std::size_t distanceTo(std::initializer_list<std::string_view> signs, std::size_t ahead) const {
        for (int depth = 0; !atEnd(ahead); ++ahead) {
            if (depth == 0 && std::ranges::any_of(signs, [&](std::string_view sign) { return sees(sign, ahead); }))
                break;
            depth += sees("(", ahead) || sees("[", ahead) ? 1 : sees(")", ahead) || sees("]", ahead) ? -1 : 0;
        }
        return ahead;
    }

    /// In an event, a comma leads either to a loop or to an assignment.
    [[nodiscard]] bool anotherLoopFollows() const { return sees("..", distanceTo({"..", ",", "for"}, 1)); }

    /// The three words are not reserved. They begin an event only where they could begin no other statement.
    [[nodiscard]] bool atEvent() const {
        const bool valueFollows = peek(1).kind == Token::Kind::Name || peek(1).kind == Token::Kind::Number;
        return (sees("when") || sees("at") || sees("every")) && (valueFollows || colonFollows());
    }

    [[nodiscard]] bool colonFollows() const { return sees(":", distanceTo({":", "->"}, 1)); }

    Statement eventHead() {
        if (!colonFollows())
            fail(Fault::BadEvent, {}, peek().where);
        const std::string word = take().text;
        const bool namesTime = word != "every" && sees("t") && (sees("=", 1) || sees("==", 1));
        skip(namesTime ? 2 : 0);
        Statement head{.kind = word == "every"             ? Statement::Kind::Every
                               : word == "at" || namesTime ? Statement::Kind::At
                                                           : Statement::Kind::When};
        const Span start = peek().where;
        head.value = head.kind == Statement::Kind::Every ? expressionBefore("from") : expression();
        head.valueWhere = since(start);
        if (head.kind == Statement::Kind::Every && accept("from")) {
            skip(sees("t") && sees("=", 1) ? 2 : 0);
            head.from = expression();
        }
        if (head.kind == Statement::Kind::When && sees("="))
            fail(Fault::EventOnEquality, {}, peek().where);
        if (!accept(":"))
            fail(Fault::BadEvent, {}, peek().where);
        return head;
    }

    Statement assignment() {
        skipLineEnds();
        const Span start = peek().where;
        Statement result{.kind = Statement::Kind::Assignment};
        if (atName())
            result.target = named();
        if (!result.target || result.target->kind != Expr::Kind::Name || !accept("="))
            fail(Fault::BadEvent, {}, start);
        readValue(result);
        readLoops(result, start);
        result.where = since(start);
        return result;
    }

    void event() {
        const Span start = peek().where;
        std::vector<Statement>& statements = syntax_.statements;
        const std::size_t place = statements.size();
        statements.push_back(eventHead());
        do
            statements.push_back(assignment());
        while (accept(","));
        Statement& head = statements[place];
        head.where = since(start);
        // Loops at the end make one event for each index if its head uses the index.
        if (std::ranges::any_of(statements.back().loops, [&](const Loop& each) {
                return mentions(head.value, each.index) || (head.from && mentions(*head.from, each.index));
            }))
            head.loops = std::exchange(statements.back().loops, {});
    }

    void noise(Statement& result, Span start) {
        result.kind = Statement::Kind::Noise;
        std::ignore = accept("white");
        if (result.target.value().kind != Expr::Kind::Name)
            fail(Fault::NotAStatement, {}, since(start));
        if (!accept("noise"))
            fail(Fault::Expected, {"white noise"}, peek().where);
    }

    /// Gives each number a statement of its own. A single row or column has one index.
    void matrix(const Statement& whole, Span start) {
        const bool takesNumbers = whole.kind == Statement::Kind::Definition || whole.kind == Statement::Kind::Initial;
        if (!takesNumbers || !whole.target.value().indices.empty())
            unexpected();
        const std::vector<std::vector<Expr>> rows = readNumberRows(*this);
        for (std::size_t row = 0; row < rows.size(); ++row)
            for (std::size_t column = 0; column < rows[row].size(); ++column) {
                Statement& cell = syntax_.statements.emplace_back(whole);
                std::vector<Expr>& indices = cell.target.value().indices;
                if (rows.size() > 1)
                    indices.push_back(numberExpr(static_cast<double>(row + 1)));
                if (rows[row].size() > 1 || rows.size() == 1)
                    indices.push_back(numberExpr(static_cast<double>(column + 1)));
                cell.value = rows[row][column];
                cell.valueWhere = cell.value.where;
                cell.where = since(start);
            }
        if (std::ssize(syntax_.statements) > 4L * limits::names)
            fail(Fault::TooManyOperations, {formatNumber(limits::names), formatNumber(limits::operations)}, start);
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
            skip(leibniz ? 2 : 1);
            if (leibniz) {
                target.name.erase(0, 1);
                target.spelling.erase(0, target.spelling[0] == 'd' ? 1 : std::string_view("ｄ").size());
            }
            if (sees("'"))
                fail(Fault::HigherDerivative, {target.spelling}, peek().where);
            if (sees("(") && sees("t", 1) && sees(")", 2))
                skip(3);
            if (target.operands.size() == 1 && target.operands[0].isName("t"))
                target.operands.clear();
            result.kind = Statement::Kind::Equation;
        } else if (target.isInitial()) {
            target.operands.clear();
            result.kind = Statement::Kind::Initial;
        } else if (target.kind == Expr::Kind::Call && !readSteps(result)) {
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

    /// Recognises x(t+2) and x(1), the left sides of a recurrence and of its later initial values.
    bool readSteps(Statement& result) {
        Expr& target = result.target.value();
        if (target.operands.size() != 1)
            return false;
        const Expr& inside = target.operands[0];
        const bool isStart = inside.kind == Expr::Kind::Number;
        const double steps = isStart ? inside.number : inside.isSum() ? stepsAfter(inside.operands[0].name, inside) : 0;
        if (steps < 1 || steps != std::floor(steps))
            return false;
        if (steps > limits::recurrenceOrder) {
            fail(Fault::AboveMaximum, {textOf(inside), formatExact(steps), formatNumber(limits::recurrenceOrder)},
                 inside.where);
            return false;
        }
        if (!isStart)
            stepLetters_.insert(inside.operands[0].name);
        result.kind = isStart ? Statement::Kind::Initial : Statement::Kind::Equation;
        result.ahead = static_cast<int>(steps);
        target.operands.clear();
        return true;
    }

    Directive directive() {
        const Span start = previous().where;
        Directive result{attribute()};
        while (accept(",")) {
            skipLineEnds(); // a comma carries the directive on to the next line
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
                skip(1);
            if (peek().kind == Token::Kind::Quoted)
                result.words.ja = take().text;
        } else {
            while (!atEnd() && !sees(",")) {
                // Some options list their values with only a space between them, as in `@phase S I`.
                const bool pair = key.text == "range" || key.text == "log" || key.text == "let";
                const bool spaced = key.text == "phase" || key.text == "moves" || (pair && result.values.empty());
                result.values.push_back(spaced ? expressionBeforeSpace() : expression());
                std::ignore = accept("..") || accept("=");
            }
        }
        result.where = since(result.where);
        return result;
    }

    Syntax syntax_;
    /// The t or n of each recurrence.
    std::set<std::string> stepLetters_;
};

} // namespace

Expected<Syntax> parseModel(std::string_view text) {
    return Parser(text).model();
}

Expected<Expr> parseExpression(std::string_view text) {
    return Parser(text).wholeExpression();
}

} // namespace epi
