#pragma once

#include "engine/base/failure.h"
#include "engine/base/text.h"
#include <string_view>

namespace epi {

/// The sign between factors that stand side by side, as in 2x, until Notation has made it "*".
inline constexpr std::string_view sideBySide = " ";

/// An expression as written. A run of equal operators is one Chain, so a long sum is not a deep tree.
struct Expr {
    enum class Kind : std::uint8_t {
        Number,
        Name,   ///< name[indices]
        Call,   ///< name[indices](operands): a function, an initial value or a delayed value
        Negate, ///< −operands[0]
        Not,
        Power,
        Chain, ///< operands[0] signs[0] operands[1] …, with signs of one precedence
        Sum,   ///< operands[0] for name = operands[1]..operands[2]
    };
    Kind kind = Kind::Number;
    double number = 0;
    std::string name{};
    std::string spelling{};
    std::vector<Expr> indices{};
    std::vector<Expr> operands{};
    std::vector<std::string> signs{};
    /// Without the brackets around it.
    Span where{};
    bool bracketed = false;

    [[nodiscard]] bool isName(std::string_view wanted) const {
        return kind == Kind::Name && indices.empty() && name == wanted;
    }
    [[nodiscard]] bool isSum() const { return kind == Kind::Chain && (signs[0] == "+" || signs[0] == "-"); }
    [[nodiscard]] bool isProduct() const {
        return kind == Kind::Chain && (signs[0] == "*" || signs[0] == "/" || signs[0] == sideBySide);
    }
    /// A call of exp that was written as a power of e.
    [[nodiscard]] bool isPowerOfE() const { return kind == Kind::Call && name == "exp" && spelling == "e"; }
    /// Has the form x(0).
    [[nodiscard]] bool isInitial() const {
        return kind == Kind::Call && operands.size() == 1 && operands[0].kind == Kind::Number &&
               operands[0].number == 0;
    }
};

/// `for index = from..to`
struct Loop {
    std::string index;
    Expr from;
    Expr to;
};

struct Statement {
    enum class Kind : std::uint8_t { Equation, Flow, Definition, Initial, Function };
    Kind kind = Kind::Definition;
    /// What is defined; for a flow, where it goes (none for a death).
    std::optional<Expr> target{};
    /// Where a flow comes from (none for a birth).
    std::optional<Expr> source{};
    Expr value{};
    std::vector<Loop> loops{};
    Span where{};
    /// The place of `value`, with any brackets around it.
    Span valueWhere{};
};

/// One comma-separated part of a directive: a key, then values or words.
struct Attribute {
    std::string key{};
    std::vector<Expr> values{};
    Text words{};
    Span where{};
};

/// `@name subject, key values, …`. The subject is the attribute whose key is the directive's name.
struct Directive {
    Attribute subject;
    std::vector<Attribute> attributes{};
    /// From its @ on.
    Span where{};
};

struct Syntax {
    std::vector<Statement> statements;
    std::vector<Directive> directives;
};

} // namespace epi
