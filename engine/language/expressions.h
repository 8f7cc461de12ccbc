#pragma once

#include "engine/language/syntax.h"

#include <functional>

/// Makes expressions, and writes them as text that the parser reads back.
namespace epi {

Expr numberExpr(double number);
Expr nameExpr(const std::string& name);
/// Adds `operand` after `sign`, which is any binary operator. A sum or a product grows rather than nests.
Expr combined(Expr left, const std::string& sign, Expr operand);
Expr negated(Expr operand);

/// k if the expression is `letter` + k with a whole k from 1 up, and otherwise 0.
int stepsAfter(std::string_view letter, const Expr& expr);

/// How tightly an expression holds together.
enum class Precedence : std::uint8_t { Logic, Comparison, Sum, Product, Power, Atom };
Precedence precedenceOf(const Expr& expr);

/// Calls `visit` for the expression and all within it, indices included, outermost first.
void forEachPart(const Expr& expr, const std::function<void(const Expr&)>& visit);

enum class Products : std::uint8_t {
    /// β*S*I, which means the same in every model.
    Starred,
    /// βSI. Whether that reads back as the same product depends on the model's names.
    SideBySide,
};
/// In brackets if it holds together less tightly than `least`.
std::string textOf(const Expr& expr, Products products = Products::Starred, Precedence least = Precedence::Logic);

} // namespace epi
