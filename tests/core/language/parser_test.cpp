#include "engine/language/lexer.h"
#include "engine/language/names.h"
#include "tests/core/support.h"

#include <QString>
#include <rapidcheck/gtest.h>

namespace epi {
namespace {

double numberFrom(const std::string& expression) {
    return constantOf(*orThrow(buildModel("x' = 0; x(0) = 2; a = " + expression)), {}, "a");
}

TEST(Parser, BindsAsATextbookDoes) {
    const std::vector<std::pair<std::string, double>> cases{{"-2^2", -4},
                                                            {"2^3^2", 512},
                                                            {"2^-1", 0.5},
                                                            {"8/4/2", 1},
                                                            {"1-2-3", -4},
                                                            {"1+2*3", 7},
                                                            {"3 > 2 > 1", 1},
                                                            {"1 < 3 < 2", 0},
                                                            {"1 or 0 and 0", 1},
                                                            {"not 1 > 2", 1},
                                                            {"step(0)", 1},
                                                            {"if(0, 1, 2)", 2},
                                                            {"mod(-1, 3)", 2},
                                                            {"max(1, 5, 3)", 5},
                                                            {"50%", 0.5},
                                                            {"sum(i^2 for i = 1..3)", 14},
                                                            {"log(exp(2))", 2},
                                                            {"3*x(0)", 6},
                                                            {"f(3); f(u) = u + 1", 4}};
    for (const auto& [text, value] : cases)
        EXPECT_DOUBLE_EQ(numberFrom(text), value) << text;
}

TEST(Parser, ReadsJapaneseAndTypographicInput) {
    for (const std::string text :
         {"ｄｙ／ｄｔ＝ー２×ｙ÷２；ｙ（０）＝１", "感染者′ = −回復率・感染者\n回復率　＝　１\n感染者（０）＝１",
          "ユーザー' = -ユーザー; ユーザー(0) = 1", "y' = -β₀²*y; beta0 = 1; y(0) = 1", "𠮷' = -𠮷; 𠮷(0) = 1",
          "𝑆' = -𝛽*S; β = 1; S(0) = 1"})
        EXPECT_THAT(solved(text, 1)->extremes[0].last, closeTo(std::exp(-1))) << text;
}

TEST(Parser, ADerivedQuantityHasAnInitialValue) {
    EXPECT_EQ(numberFrom("y(0); y = 3*x + t + 1"), 7);
}

TEST(Names, HaveOneFormAndAreShownAsInPrint) {
    EXPECT_EQ(canonicalName("β₀"), "beta0");
    EXPECT_EQ(displayName("alpha1"), "α₁");
    EXPECT_EQ(displayName("u1(0)"), "u₁(0)");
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
    RC_ASSERT(std::abs(numberFrom(written.text) - written.value) <= 1e-9 * (1 + std::abs(written.value)));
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
