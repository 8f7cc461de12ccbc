#include "engine/edit/number_sliders.h"
#include "engine/edit/repairs.h"
#include "engine/edit/text_edits.h"
#include "tests/core/support.h"

namespace epi {
namespace {

std::vector<Repair> repairsOfText(const std::string& text) {
    const Expected<ModelPtr> model = buildEdited(text);
    return model ? repairsFor(*model) : repairsFor(text, *model.failure());
}

TEST(Repairs, PickOneOfTwoReadings) {
    const std::vector<Repair> repairs = repairsOfText("x' = 3 + 1/2x # 感染\nx(0) = 1");
    EXPECT_EQ(repairs.at(0).text(), "x' = 3 + (1/2)*x # 感染\nx(0) = 1");
    EXPECT_EQ(repairs.at(1).text(), "x' = 3 + 1/(2*x) # 感染\nx(0) = 1");
}

TEST(Repairs, ASplitOfLettersDoesNotDecideWhatIsDivided) {
    const std::string chosen = repairsOfText("x' = 1/abc; a = 1; ab = 2; bc = 3; c = 4; x(0) = 0").at(0).text();
    EXPECT_THAT(buildEdited(chosen).failure(), failsWith(Fault::TwoReadings, {"(1/ab)*c", "1/(ab*c)"}));
}

TEST(Repairs, ThreeBareEquationsBecomeAnOutbreakInOneStep) {
    const Repair repair = repairsOfText("dS/dt = −βSI\ndI/dt = βSI − γI\ndR/dt = γI").at(0);
    EXPECT_EQ(repair.label, "Add sliders for β, γ, S(0), I(0), R(0)");
    const ResultPtr result = solved(repair.text(), 20);
    EXPECT_THAT(result->epidemic.value().basicNumber, closeTo(3));
    EXPECT_LT(result->infectious.peakTime, 10);
}

TEST(Repairs, OfferSlidersOnlyForLikelyFactors) {
    EXPECT_EQ(repairsOfText("N' = rN(1 - N/K); K = 9; N(0) = 1").at(0).text(),
              "N' = rN(1 - N/K); K = 9; N(0) = 1\nr = 1");
    EXPECT_EQ(repairsOfText("S' = -betaS; S(0) = 1").at(0).label, "Add a slider for beta");
    EXPECT_THAT(repairsOfText("x' = -maximum*x + 感染率; x(0) = 1"), testing::IsEmpty());
}

TEST(NumberSliders, ReplaceANumberWhereverItIsTheSameTerm) {
    const ModelPtr model = orThrow(buildEdited("S' = -0.1SI\nI' = 0.1SI - 0.1I\nS(0) = 9; I(0) = 1"));
    const std::vector<PlainNumber> numbers = plainNumbersIn(*model, -1, 4);
    ASSERT_EQ(numbers.size(), 2);
    EXPECT_EQ(textWithSliderFor(*model, numbers[0]), "S' = -βSI\nI' = βSI - 0.1I\nS(0) = 9; I(0) = 1\nβ = 0.1");
    EXPECT_EQ(textWithSliderFor(*model, numbers[1]), "S' = -0.1SI\nI' = 0.1SI - γI\nS(0) = 9; I(0) = 1\nγ = 0.1");
}

TEST(NumberSliders, KeepTheMeaningAndOfferAnExponentOnlyAtTheCursor) {
    const ModelPtr model = orThrow(buildEdited("x' = 2x(1 - x^3) + kx; kx = 5; x(0) = 1"));
    ASSERT_EQ(plainNumbersIn(*model, -1, 4).size(), 1);
    EXPECT_THAT(textWithSliderFor(*model, plainNumbersIn(*model, -1, 4)[0]),
                testing::StartsWith("x' = k*x(1 - x^3) + kx;"));
    EXPECT_EQ(plainNumbersIn(*model, 15, 4).at(0).value, 3);
}

} // namespace
} // namespace epi
