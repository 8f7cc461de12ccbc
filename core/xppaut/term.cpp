#include "core/xppaut/term.h"

#include "core/xppaut/scan.h"

#include <algorithm>
#include <map>

namespace epi::xppaut {
namespace {

using Binding = Term::Binding;

struct Spelling {
    std::string_view text;
    Binding binding;
    /// The loosest operands that need no brackets.
    Binding left;
    Binding right;
};

Spelling spellingOf(std::string_view sign) {
    using enum Term::Binding;
    // Comparisons do not chain in XPPAUT, and its powers group from the left.
    static const std::map<std::string_view, Spelling> spellings{
        {"|", {" or ", Or, Or, And}},           {"&", {" and ", And, And, Comparison}},
        {"<", {" < ", Comparison, Sum, Sum}},   {">", {" > ", Comparison, Sum, Sum}},
        {"<=", {" <= ", Comparison, Sum, Sum}}, {">=", {" >= ", Comparison, Sum, Sum}},
        {"==", {" == ", Comparison, Sum, Sum}}, {"!=", {" != ", Comparison, Sum, Sum}},
        {"+", {" + ", Sum, Sum, Product}},      {"-", {" - ", Sum, Sum, Product}},
        {"*", {"*", Product, Product, Power}},  {"/", {"/", Product, Product, Power}},
        {"^", {"^", Power, Atom, Atom}},        {"**", {"^", Power, Atom, Atom}},
    };
    return spellings.at(sign);
}

void bracketIf(bool needed, Term& term) {
    if (!needed)
        return;
    term.text = "(" + term.text + ")";
    term.binding = Binding::Atom;
    ++term.depth;
}

std::optional<double> valueOf(const Term& left, std::string_view sign, const Term& right) {
    switch (left.value && right.value && sign.size() == 1 ? sign[0] : ' ') {
    case '+': return *left.value + *right.value;
    case '-': return *left.value - *right.value;
    case '*': return *left.value * *right.value;
    case '/': return *left.value / *right.value;
    default: return std::nullopt;
    }
}

} // namespace

Term Term::number(double value) {
    return {numberText(value), value < 0 ? Binding::Sign : Binding::Atom, value};
}

Term Term::call(std::string_view function, const std::vector<Term>& arguments) {
    Term result{std::string(function)};
    for (const Term& argument : arguments) {
        result.text.append(&argument == arguments.data() ? "(" : ", ").append(argument.text);
        result.depth = std::max(result.depth, argument.depth + 1);
    }
    result.text += ')';
    return result;
}

Term Term::binary(Term left, std::string_view sign, Term right) {
    const Spelling spelling = spellingOf(sign);
    bracketIf(left.binding < spelling.left, left);
    bracketIf(right.binding < spelling.right || (spelling.binding == Binding::Sum && right.text[0] == '-'), right);
    left.value = valueOf(left, sign, right);
    left.text.append(spelling.text).append(right.text);
    left.binding = spelling.binding;
    left.depth = std::max(left.depth, right.depth);
    return left;
}

Term Term::negative(Term operand) {
    bracketIf(operand.binding < Binding::Power, operand);
    return {"-" + operand.text, Binding::Sign, valueOf(number(0), "-", operand), operand.depth};
}

Term Term::opposite(Term condition) {
    bracketIf(condition.binding < Binding::Atom, condition);
    return {"not " + condition.text, Binding::And, std::nullopt, condition.depth};
}

} // namespace epi::xppaut
