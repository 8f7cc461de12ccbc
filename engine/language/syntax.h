#pragma once

#include "engine/base/failure.h"
#include "engine/base/text.h"
#include <string_view>

namespace epi {

/// The sign between factors that stand side by side, as in 2x, until Notation has made it "*".
inline constexpr std::string_view sideBySide = " ";

/// The names of the calls steps(x, a: u, b: v, …) and lines(…), whose operands are x and then the pairs. No text can
/// have these names, so a user's own `steps` stays what it is.
inline constexpr std::string_view stepTable = "steps:";
inline constexpr std::string_view lineTable = "lines:";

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
    [[nodiscard]] bool isTable() const { return kind == Kind::Call && (name == stepTable || name == lineTable); }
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
    enum class Kind : std::uint8_t {
        Equation,
        Flow,
        Definition,
        Initial,
        Function,
        Noise,
        /// The head of an event, whose `value` is its condition, its time or its period.
        When,
        At,
        Every,
        /// One value that the event before it sets. The event's loops hold in it too.
        Assignment,
    };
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
    /// The k of a recurrence x(t+k) = …, and of an initial value x(k) = ….
    int ahead = 0;
    /// The first time of an event that repeats, if that is not one period after the start.
    std::optional<Expr> from{};

    [[nodiscard]] bool isEvent() const { return kind == Kind::When || kind == Kind::At || kind == Kind::Every; }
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
