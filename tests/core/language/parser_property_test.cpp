#include "engine/language/lexer.h"
#include "tests/core/support.h"

#include <QString>
#include <rapidcheck/gtest.h>

namespace epi {
namespace {

double valueOfFormula(const std::string& expression) {
    return constantOf(*orThrow(buildModel("x' = 0; x(0) = 2; a = " + expression)), {}, "a");
}

struct Written {
    std::string text;
    double value;
    /// 0 for a sum, 1 for a product, 2 for a negation, 3 for what needs no brackets.
    int binding;
};

/// A random formula with only the brackets that it needs.
Written randomWritten(int depth) {
    const int choice = depth == 0 ? 0 : *rc::gen::resize(100, rc::gen::inRange(0, 7));
    if (choice == 0) {
        const int number = *rc::gen::resize(100, rc::gen::inRange(1, 10));
        return {std::to_string(number), static_cast<double>(number), 3};
    }
    const auto text = [](const Written& w, int binding) { return w.binding < binding ? "(" + w.text + ")" : w.text; };
    const Written a = randomWritten(depth - 1);
    const Written b = randomWritten(depth - 1);
    switch (choice) {
    case 1: return {a.text + " + " + text(b, 1), a.value + b.value, 0};
    case 2: return {a.text + "−" + text(b, 1), a.value - b.value, 0};
    case 3: return {text(a, 1) + "*" + text(b, 2), a.value * b.value, 1};
    case 4: return {text(a, 1) + "／" + text(b, 2), a.value / b.value, 1};
    case 5: return {"-" + text(a, 2), -a.value, 2};
    default: return {text(a, 3) + "^2", a.value * a.value, 2};
    }
}

RC_GTEST_PROP(Parser, ReadsBackAnyFormula, ()) {
    const Written written = randomWritten(4);
    RC_PRE(std::isfinite(written.value));
    RC_ASSERT(std::abs(valueOfFormula(written.text) - written.value) <= 1e-9 * (1 + std::abs(written.value)));
}

RC_GTEST_PROP(Parser, GivesAModelOrAFailureWithinTheText, ()) {
    const std::vector<std::string> pieces{"x",  "y",     "t",   "1",  "0", "'", "=",  "(",    ")", "[",       "]",
                                          "-",  "*",     "^",   "->", ":", ",", ";",  "\n",   " ", "@",       "\"",
                                          "..", " for ", "sum", "if", "β", "²", "𠮷", "\xff", "#", "@slider "};
    std::string text = "x(0) = 1\nx' = ";
    for (const std::string& piece : *rc::gen::container<std::vector<std::string>>(rc::gen::elementOf(pieces)))
        text += piece;
    const auto length = static_cast<int>(QString::fromStdString(text).size());
    RC_ASSERT(tokenize(text).back().where.end == length);
    if (const auto failure = attempt([&] { orThrow(buildModel(text, UnknownNames::BecomeSliders)); })) {
        RC_ASSERT(failure->where.line >= 2);
        RC_ASSERT(failure->where.begin <= failure->where.end);
        RC_ASSERT(failure->where.end <= length);
    }
}

} // namespace
} // namespace epi
