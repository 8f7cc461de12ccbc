#include "engine/language/lexer.h"
#include "engine/language/names.h"
#include "tests/core/support.h"

#include <QString>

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

} // namespace
} // namespace epi
