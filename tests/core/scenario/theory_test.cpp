#include "engine/model/flow_layout.h"
#include "engine/report/method_comparison.h"
#include "engine/report/pins.h"
#include "engine/report/theory.h"
#include "tests/core/support.h"

namespace epi {

TEST(Theory, EveryExactFormulaAgreesWithItsModel) {
    int checked = 0;
    for (const ModelPtr& model : builtInModels())
        for (const bool vaccinated : {false, true}) {
            if (model->presentation.theory.empty() || (vaccinated && model->find("vacc") < 0))
                continue;
            const ResultPtr result =
                orThrow(run(scenarioOf(model->id, vaccinated ? Settings{{"vacc", 0.15}} : Settings{})));
            for (const Text& title : theoryTitles(*model)) {
                const std::vector<TheoryCheck> checks = checkTheory(*result, title.en);
                EXPECT_FALSE(checks.empty() || title.ja.empty()) << model->id << ": " << title.en;
                for (const TheoryCheck& check : checks)
                    if (!check.theory->approximate &&
                        (check.theory->truth >= 0 || check.theory->shape == Theory::Shape::Curve)) {
                        EXPECT_LT(check.error, 1e-6) << model->id << ": " << title.en;
                        ++checked;
                    }
            }
        }
    EXPECT_GE(checked, 40);
}

TEST(Theory, ApproximationsHaveTheTextbooksErrors) {
    const auto twoNu = [](double susceptible) {
        const ResultPtr result = solved("sir", 100, {{"beta", 2e-4}, {"S(0)", susceptible}, {"I(0)", 1e-6}});
        const TheoryCheck check = checkTheory(*result, "The threshold theorem").at(0);
        return std::pair{check.value, check.truth};
    };
    EXPECT_THAT(twoNu(1100), testing::Pair(closeTo(200), closeTo(193.7, 3e-4)));
    EXPECT_THAT(twoNu(2000), testing::Pair(closeTo(2000), closeTo(1593.6, 1e-4)));

    const ResultPtr mild = solved("sir-scaled", 200, {{"R0", 1.1}, {"I(0)", 1e-8}});
    EXPECT_NEAR(checkTheory(*mild, "The logistic approximation").at(2).value, 0.165, 5e-4);
    EXPECT_NEAR(checkTheory(*mild, "The logistic approximation").at(2).truth, 0.176, 5e-4);

    const ResultPtr pool = solved("sir-pool", 20);
    EXPECT_NEAR(checkTheory(*pool, "The shift of the peak").at(0).value, -0.0393, 5e-5);
    EXPECT_NEAR(checkTheory(*pool, "The shift of the peak").at(0).truth, -0.0388, 5e-5);

    const ResultPtr onset = solved("logistic-delay", 400, {{"r", pi / 2}, {"N(0)", 99}});
    EXPECT_LT(checkTheory(*onset, "The onset of oscillation, rτ = π/2").at(1).error, 1e-4);
}

TEST(Theory, AFormulaThatDoesNotApplyIsLeftOut) {
    EXPECT_TRUE(checkTheory(*solved("sir", 80, {{"R0", 0.8}}), "The values at the peak").empty());
    EXPECT_TRUE(checkTheory(*solved("sir", 10), "The values at the peak").empty());
}

TEST(Theory, AWrongFormulaShowsItsError) {
    const ResultPtr result = solved("x' = -x\nx(0) = 1\n@theory \"Guess\", let k = 2, curve x, is exp(-k*t)", 5);
    EXPECT_NEAR(checkTheory(*result, "Guess").at(0).error, 0.25, 1e-3);
}

TEST(MethodComparison, MeasuresTheOrders) {
    const MethodComparison comparison =
        orThrow(compareMethods(*solved("x' = -x\nx(0) = 1", 1, {}, Method::Euler, 0.5)));
    EXPECT_NEAR(comparison.schemes[0].error, std::exp(-1) - 0.25, 1e-8);
    EXPECT_NEAR(comparison.schemes[0].order, 1, 0.02);
    EXPECT_NEAR(orThrow(compareMethods(*solved("lotka-volterra", 40))).schemes[1].order, 4, 0.4);
}

TEST(Pins, NameOneOfTheLinkedValuesThatDiffer) {
    const ResultPtr live = solved("sir", 80);
    EXPECT_EQ(differenceOf(*solved("sir", 80, {{"R0", 4}}), *live), "ℛ₀ = 4");
    EXPECT_EQ(differenceOf(*solved("sir", 80, {{"gamma", 0.1}}), *live), "γ = 0.1");
    EXPECT_EQ(differenceOf(*solved("sir", 80, {{"vacc", 0.3}}), *live), "p = 30 %");
    EXPECT_EQ(differenceOf(*live, *live), "the same");
}

TEST(FlowLayout, BranchesGetLanesOfTheirOwn) {
    using Place = FlowLayout::Place;
    EXPECT_THAT(layOutFlows(*builtInModel("sir-campaign")).places,
                testing::ElementsAre(Place{0, 0}, Place{1, 0}, Place{2, 0}, Place{1, 1}));
    EXPECT_EQ(layOutFlows(*builtInModel("sirs")).stages, 3);
    EXPECT_EQ(layOutFlows(*builtInModel("sir-age")).lanes, 3);
}

} // namespace epi
