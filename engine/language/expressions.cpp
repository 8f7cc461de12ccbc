#include "engine/language/expressions.h"

#include "engine/base/number_text.h"
#include "engine/base/unicode.h"
#include "engine/language/names.h"
#include <algorithm>
#include <cmath>

namespace epi {
namespace {

std::string listText(const std::vector<Expr>& items, Products products) {
    std::vector<std::string> texts;
    for (const Expr& item : items)
        texts.push_back(textOf(item, products));
    return join(texts, ", ");
}

/// Whether a factor is one letter, with or without a subscript of digits or a power.
bool isOneLetter(const Expr& factor) {
    if (factor.kind == Expr::Kind::Power)
        return isOneLetter(factor.operands[0]);
    const NameParts parts = splitName(factor.name);
    return factor.kind == Expr::Kind::Name && unicode::toUtf16(parts.base).size() == 1 &&
           factor.name.find('_') == std::string::npos;
}

std::string productText(const Expr& product, Products products) {
    const Expr& first = product.operands[0];
    std::string text = textOf(first, products, first.kind == Expr::Kind::Negate ? Precedence::Sum : Precedence::Power);
    for (std::size_t i = 0; i < product.signs.size(); ++i) {
        const Expr& before = product.operands[i];
        const Expr& factor = product.operands[i + 1];
        const bool plainBefore = before.kind == Expr::Kind::Number || before.isSum() ||
                                 (before.kind == Expr::Kind::Name && isOneLetter(before));
        const bool adjoins = products == Products::SideBySide && (i == 0 || product.signs[i - 1] != "/") &&
                             plainBefore && (isOneLetter(factor) || factor.isSum());
        text += product.signs[i] == "/" ? "/" : adjoins ? "" : "*";
        text += textOf(factor, products, Precedence::Power);
    }
    return text;
}

std::string minusSign(Products products) {
    return products == Products::SideBySide ? "−" : "-";
}

std::string chainText(const Expr& chain, Products products) {
    const Precedence own = precedenceOf(chain);
    const auto tighter = static_cast<Precedence>(static_cast<int>(own) + 1);
    std::string text = textOf(chain.operands[0], products, own == Precedence::Sum ? own : tighter);
    for (std::size_t i = 0; i < chain.signs.size(); ++i)
        text += " " + (chain.signs[i] == "-" ? minusSign(products) : chain.signs[i]) + " " +
                textOf(chain.operands[i + 1], products, tighter);
    return text;
}

std::string bareText(const Expr& expr, Products products) {
    const auto operand = [&](int index, Precedence least) { return textOf(expr.operands[index], products, least); };
    const auto reference = [&] {
        return (expr.spelling.empty() ? spellingOf(expr.name) : expr.spelling) +
               (expr.indices.empty() ? "" : "[" + listText(expr.indices, products) + "]");
    };
    if (expr.isPowerOfE())
        return "e^" + operand(0, Precedence::Atom);
    if (expr.isTable()) {
        std::string text = expr.name.substr(0, expr.name.size() - 1) + "(" + operand(0, Precedence::Logic);
        for (int index = 1; index < std::ssize(expr.operands); ++index)
            text += (index % 2 == 1 ? ", " : ": ") + operand(index, Precedence::Logic);
        return text + ")";
    }
    switch (expr.kind) {
    case Expr::Kind::Number: return formatExact(expr.number);
    case Expr::Kind::Name: return reference();
    case Expr::Kind::Call: return reference() + "(" + listText(expr.operands, products) + ")";
    case Expr::Kind::Negate: return minusSign(products) + operand(0, Precedence::Product);
    case Expr::Kind::Not: return "not " + operand(0, Precedence::Comparison);
    case Expr::Kind::Power: return operand(0, Precedence::Atom) + "^" + operand(1, Precedence::Atom);
    case Expr::Kind::Sum:
        return "sum(" + operand(0, Precedence::Logic) + " for " + expr.name + " = " + operand(1, Precedence::Sum) +
               ".." + operand(2, Precedence::Sum) + ")";
    case Expr::Kind::Chain: break;
    }
    return expr.isProduct() ? productText(expr, products) : chainText(expr, products);
}

} // namespace

Expr numberExpr(double number) {
    return {.number = number};
}

Expr nameExpr(const std::string& name) {
    return {.kind = Expr::Kind::Name, .name = name};
}

Expr combined(Expr left, const std::string& sign, Expr operand) {
    const bool adds = sign == "+" || sign == "-";
    Expr chain{.kind = Expr::Kind::Chain};
    if (adds ? left.isSum() : (sign == "*" || sign == "/") && left.isProduct())
        chain = std::move(left);
    else
        chain.operands.push_back(std::move(left));
    chain.signs.push_back(sign);
    chain.operands.push_back(std::move(operand));
    return chain;
}

Expr negated(Expr operand) {
    Expr result{.kind = Expr::Kind::Negate, .where = operand.where};
    result.operands.push_back(std::move(operand));
    return result;
}

int stepsAfter(std::string_view letter, const Expr& expr) {
    if (!expr.isSum() || expr.operands.size() != 2 || expr.signs[0] != "+" || !expr.operands[0].isName(letter))
        return 0;
    const Expr& steps = expr.operands[1];
    const bool whole = steps.kind == Expr::Kind::Number && steps.number == std::floor(steps.number);
    return whole ? static_cast<int>(std::clamp(steps.number, 0.0, 1e9)) : 0;
}

Precedence precedenceOf(const Expr& expr) {
    switch (expr.kind) {
    case Expr::Kind::Number: return expr.number < 0 ? Precedence::Sum : Precedence::Atom;
    case Expr::Kind::Not: return Precedence::Logic;
    case Expr::Kind::Negate: return Precedence::Sum;
    case Expr::Kind::Power: return Precedence::Power;
    case Expr::Kind::Chain: break;
    default: return expr.isPowerOfE() ? Precedence::Power : Precedence::Atom;
    }
    if (expr.signs[0] == "and" || expr.signs[0] == "or")
        return Precedence::Logic;
    return expr.isProduct() ? Precedence::Product : expr.isSum() ? Precedence::Sum : Precedence::Comparison;
}

void forEachPart(const Expr& expr, const std::function<void(const Expr&)>& visit) {
    visit(expr);
    for (const std::vector<Expr>* parts : {&expr.indices, &expr.operands})
        for (const Expr& part : *parts)
            forEachPart(part, visit);
}

std::string textOf(const Expr& expr, Products products, Precedence least) {
    const std::string text = bareText(expr, products);
    return precedenceOf(expr) >= least ? text : "(" + text + ")";
}

} // namespace epi
