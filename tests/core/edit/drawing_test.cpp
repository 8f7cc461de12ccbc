#include "core/store/conventions.h"
#include "engine/edit/drawing.h"
#include "engine/edit/renaming.h"
#include "engine/edit/text_edits.h"
#include "engine/report/report.h"
#include "tests/core/model/flow_support.h"

namespace epi {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

const std::string sirAsFlows =
    "S -> I : β*S*I/N # 感染\nI -> R : γ*I\nN = S + I + R\nβ = 0.3; γ = 0.1\nS(0) = 99; I(0) = 1; R(0) = 0\n";

TEST(Drawing, TurnsSirIntoSeirWithBirthsAndDeaths) {
    const ModelPtr model = orThrow(addBirthsAndDeaths(orThrow(insertBox(builtInModel("sir"), {0, 1}))));
    EXPECT_THAT(model->text,
                StartsWith("dS/dt = μN − βSI − μS\ndE/dt = βSI − σE − μE\ndI/dt = σE − γI − μI\ndR/dt = γI − μR\n"));
    EXPECT_THAT(model->text, HasSubstr("S(0) = N - I(0) - R(0) - E(0)"));
    const ResultPtr result = orThrow(run(Scenario::of(model)));
    EXPECT_THAT(result->epidemic.value().basicNumber, closeTo(0.5 * 0.5 / (0.51 * 0.21)));
    EXPECT_THAT(reportOn(*result, {}).warnings, testing::IsEmpty());
    EXPECT_FALSE(model->presentation.withholds);
}

TEST(Drawing, EachGroupHasItsOwnBirths) {
    const ModelPtr model =
        orThrow(buildEdited("S -> I : SW; U -> W : UI; I -> S : I; S(0) = 9; I(0) = 1; U(0) = 5; W(0) = 0"));
    EXPECT_THAT(flowsOf(*orThrow(addBirthsAndDeaths(model))), HasSubstr(">S μ(S + I); >U μ(U + W)"));
}

TEST(Drawing, KeepsATextOfFlowsAndItsComments) {
    const ModelPtr model = orThrow(insertBox(orThrow(buildEdited(sirAsFlows)), {0, 1}));
    EXPECT_EQ(
        model->text,
        "S -> E : βSI/N # 感染\nE -> I : σE\nI -> R : γ*I\nN = S + I + R + E\nβ = 0.3; γ = 0.1\nσ = 2\nS(0) = 99; I(0) = 1; R(0) = 0\nE(0) = 0\n");
}

TEST(Drawing, AddsABoxAndConnectsIt) {
    for (const ModelPtr& start : {builtInModel("sir"), orThrow(buildEdited(sirAsFlows))}) {
        const ModelPtr boxed = orThrow(addBox(start));
        ASSERT_TRUE(canBeDrawn(*boxed));
        const ModelPtr joined = orThrow(addArrow(boxed, {0, 3}));
        EXPECT_THAT(flowsOf(*joined), HasSubstr("S>A kS"));
        EXPECT_THAT(joined->text, testing::Not(HasSubstr("dA/dt = 0")));
        EXPECT_EQ(flowsOf(*orThrow(removeBox(joined, 3))), flowsOf(*start));
    }
}

TEST(Drawing, ChangesTheKindOfARateAndItsSlider) {
    ModelPtr model = orThrow(addArrow(builtInModel("sir", Convention::PerPopulation), {2, 0}));
    EXPECT_EQ(rateOf(*model, {2, 0}), Rate{RateKind::Proportional});
    for (const auto& [rate, flow] : {std::pair{Rate{RateKind::Contact, 1}, "R>S β2RI/N"},
                                     {Rate{RateKind::Constant}, "R>S c"},
                                     {Rate{RateKind::Proportional}, "R>S kR"}}) {
        const std::size_t sliders = model->presentation.sliders.size();
        model = orThrow(setRate(model, {2, 0}, rate));
        EXPECT_THAT(flowsOf(*model), testing::EndsWith(flow));
        EXPECT_EQ(rateOf(*model, {2, 0}), rate);
        EXPECT_LE(model->presentation.sliders.size(), sliders);
    }
}

TEST(Drawing, TakesAFormulaAndMakesSlidersOfItsLetters) {
    const ModelPtr model = orThrow(setFormula(builtInModel("sir"), {0, 1}, "βSI/(1 + αI)"));
    EXPECT_THAT(model->text, StartsWith("dS/dt = −βSI/(1 + αI)\ndI/dt = βSI/(1 + αI) − γI\n"));
    EXPECT_TRUE(model->declares("alpha"));
    EXPECT_EQ(rateOf(*model, {0, 1}).kind, RateKind::Formula);
    EXPECT_EQ(setFormula(model, {0, 1}, "1/2S").failure().value().kind, Fault::TwoReadings);
    EXPECT_EQ(setFormula(model, {0, 1}, "S; x = 1").failure().value().kind, Fault::UnexpectedEnd);
}

TEST(Drawing, WritesFlowsWhereEquationsWouldReadAsOtherArrows) {
    const ModelPtr model = orThrow(setFormula(builtInModel("sir"), {1, 2}, "γS"));
    EXPECT_EQ(flowsOf(*model), "S>I βSI; I>R γS");
    EXPECT_THAT(model->text, StartsWith("S -> I : βSI\nI -> R : γS\n"));
}

TEST(Drawing, RemovesABoxWithAllThatNeedsIt) {
    const ModelPtr model = orThrow(removeBox(builtInModel("sir"), 2));
    EXPECT_EQ(flowsOf(*model), "S>I βSI");
    for (const char* name : {"R", "gamma", "vacc", "deaths", "lambda"})
        EXPECT_EQ(model->find(name), -1) << name;
    EXPECT_EQ(constantOf(*model, {}, "S(0)"), 1990);
    EXPECT_EQ(removeBox(builtInModel("malthus"), 0).failure(), Failure{Fault::LastBox});
}

TEST(Drawing, RenamesABoxEverywhere) {
    EXPECT_THAT(orThrow(renameBox(builtInModel("sir"), 1, "C"))->text, StartsWith("dS/dt = −βSC\ndC/dt = βSC − γC\n"));
    EXPECT_THAT(orThrow(renameBox(orThrow(buildEdited("I' = -0.1I; I(0) = 1")), 0, "E1"))->text,
                StartsWith("E1' = -0.1 E1;"));
    const ModelPtr model = orThrow(renameBox(builtInModel("sir"), 1, "感染者"));
    EXPECT_EQ(lastOf(orThrow(run(Scenario::of(model))), "感染者"), lastOf(solved("sir", 80), "I"));
    for (const std::string name : {"", "2", "two words", "β", "R", "t", "exp", "for"})
        EXPECT_THAT(renameBox(model, 0, name).failure(), failsWith(Fault::BadBoxName, {name}));
}

TEST(Drawing, IsNotOfferedWhereArrowsAreNotTheWholeModel) {
    for (const std::string source :
         {"sir-age", "sir-space", "x' = y; y' = -x; x(0) = 1; y(0) = 0", "x -> : x; y' = x; x(0) = 1; y(0) = 0"})
        EXPECT_FALSE(canBeDrawn(*scenarioOf(source).model)) << source;
}

} // namespace
} // namespace epi
