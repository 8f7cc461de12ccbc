#pragma once

#include "engine/language/syntax.h"
#include "engine/language/token_cursor.h"

namespace epi {

/// Reads formulas by recursive descent.
class ExpressionParser : public TokenCursor {
public:
    using TokenCursor::TokenCursor;

    Expr expression(std::size_t level = 0);
    /// A formula that ends at a space, as S does in `@phase S I`.
    Expr expressionBeforeSpace();
    /// A formula that ends before this word, which is no factor in it.
    Expr expressionBefore(std::string_view word);
    /// A name, with any indices and arguments.
    Expr named();
    Loop loop();

private:
    /// Whether a factor follows without a sign. A number never does, because "2 000" and "x 2" are more likely slips.
    [[nodiscard]] bool startsFactor() const;
    /// An expression between brackets or bars, where nothing outside them decides how it is read.
    Expr enclosed(bool inBars = false);
    Expr unary();
    Expr primary();
    std::vector<Expr> list();
    /// Reads the arguments of a call that has the name of a table, which makes it one if points follow.
    void tableOrArguments(Expr& call);
    void addPastedPoints(Expr& table);
    [[nodiscard]] Expr callOf(const std::string& function, Expr argument, Span start) const;
    [[nodiscard]] Expr wrap(Expr::Kind kind, Expr operand, Span start) const;
    template <class Parse>
    Expr nested(const Parse& parse);

    int depth_ = 0;
    /// Whether a space parts two values, and so is no product.
    bool spaceParts_ = false;
    /// Whether the next | closes an absolute value.
    bool inBars_ = false;
    std::string_view stopWord_;
};

} // namespace epi
