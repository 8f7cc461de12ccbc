#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace epi::xppaut {

/// A piece of a formula in our language, with its precedence, so that pieces can be joined with few brackets.
struct Term {
    /// How tightly its outermost operator binds in our language.
    enum class Binding : std::uint8_t { Or, And, Comparison, Sum, Product, Sign, Power, Atom };

    std::string text;
    Binding binding = Binding::Atom;
    /// Known if no slider and no variable can change it.
    std::optional<double> value{};
    /// How deep its brackets go.
    int depth = 0;

    static Term number(double value);
    static Term call(std::string_view function, const std::vector<Term>& arguments);
    /// `sign` is a binary operator as XPPAUT writes it.
    static Term binary(Term left, std::string_view sign, Term right);
    static Term negative(Term operand);
    static Term opposite(Term condition);
};

} // namespace epi::xppaut
