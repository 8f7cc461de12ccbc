#include "engine/chance/chance_plan.h"
#include "engine/report/report.h"
#include "engine/scenario/phase_axes.h"
#include "engine/text/typeset.h"
#include "tests/core/model/flow_support.h"

#include <QRegularExpression>

namespace epi {
namespace {

/// The equations, with values for the usual letters and a start for each variable.
std::string withUsualValues(const std::string& equations) {
    std::string text = equations + "\nβ = 0.3; γ = 0.1; σ = 0.2; μ = 0.01; p = 0.25; a = 0.5; b = 0.4";
    const QString written = QString::fromStdString(equations);
    int count = 0;
    for (const QRegularExpressionMatch& match : QRegularExpression(R"((\w+)' =)").globalMatch(written))
        text += "; " + match.captured(1).toStdString() +
                (++count == 1 ? "(0) = 0.99"
                 : count == 2 ? "(0) = 0.01"
                              : "(0) = 0");
    return text;
}

ModelPtr typed(const std::string& equations) {
    return orThrow(buildModel(withUsualValues(equations)));
}

TEST(FlowReading, PairsTheTerms) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"S' = -βSI; I' = βSI - γI; R' = γI", "S>I βSI; I>R γI"},
        {"x' = -y*x*β; y' = y(βx - γ)", "x>y yβx; y> yγ"},
        {"S' = μ(1 - S) - βSI; E' = βSI - (σ + μ)E; I' = σE - (γ + μ)I; R' = γI - μR",
         "S>E βSI; E>I σE; I>R γI; >S μ; S> μS; E> μE; I> μI; R> μR"},
        {"S' = -0.5SI; I' = 0.5SI - 0.15I; R' = 0.1I", "S>I 0.5SI; I>R 0.1I; I> 0.05I"},
        {"S' = -βS(I + aA); E' = βS(I + aA) - σE; I' = pσE - γI; A' = (1 - p)σE - γA; R' = γ(I + A)",
         "S>E βS(I + aA); E>I pσE; E>A (1 − p)σE; I>R γI; A>R γA"},
        {"S' = -βSI; I' = βSI - γI; R' = (1 - p)γI", "S>I βSI; I>R (1 − p)γI; I> γpI"},
        {"S' = -λS; I' = λS - γI; R' = γI; λ = βI/N; N = S + I + R", "S>I λS; I>R γI"},
        {"S' = -cases; I' = growth; growth = βSI - γI; cases = βSI", "S>I βSI; I> γI"},
        {"S' = -βSI; C' = βSI; I' = βSI - γI", "S>I βSI; >C βSI; I> γI"},
        {"S' = -βSI(1 - I); I' = βSI(1 - I) - γI", "S>I βSI(1 − I); I> γI"},
        {"S' = -β(1 + a cos(t))SI; I' = β(1 + a cos(t))SI - γI", "S>I β(1 + a*cos(t))SI; I> γI"},
        {"S' = μ(S + I) - βSI - μS; I' = βSI - μI", "S>I βSI; >S μ(S + I); S> μS; I> μI"},
        {"x' = -a(x - y); y' = a(x - y)", "x>y ax; y>x ay"},
        {"S' = change; I' = -change - γI; change = -βSI", "S>I βSI; I> γI"},
        {"S' = -βSJ; I' = βSJ - σI - γI; H' = σI - γH; R' = γJ; J = I + H", "S>I βSI; S>I βSH; I>H σI; I>R γI; H>R γH"},
        {"S' = -βSI/(S + I); I' = βIS/(I + S) - γI", "S>I βIS/(I + S); I> γI"},
        {"S' = -βSI; I' = γ(kS - 1)I - mI; R' = I/D; k = β/γ; D = 1/γ; m = 1/a", "S>I γkSI; I>R I/D; I> mI"},
        {"S' = a(1 - S - I) - βSI; I' = βSI - γI", "S>I βSI; >S a(1 − S − I); I> γI"},
        {"I' = -γI; W' = kγI - W; k = 100", ">W kγI; I> γI; W> W"},
        {"x' = -a; y' = a", "x>y a"},
        {"x' = x - 0.5xy; y' = 0.2xy - y", ">x x; >y 0.2xy; x> 0.5xy; y> y"}};
    for (const auto& [equations, flows] : cases)
        EXPECT_EQ(flowsOf(*typed(equations)), flows) << equations;
}

TEST(FlowReading, FindsNoFlowsWhereThereAreNone) {
    for (const std::string equations :
         {"x' = y; y' = -x", "S' = kSI; I' = -kSI; k = -1", "x' = ax - b", "x' = -axy; y' = -axy; z' = axy",
          "S' = -βS(t - 1)I(t - 1); I' = βS(t - 1)I(t - 1)"})
        EXPECT_THAT(typed(equations)->flows, testing::IsEmpty()) << equations;
    std::string power = "x' = 1";
    for (int factor = 0; factor < 60; ++factor)
        power += "*(x - " + std::to_string(factor + 1) + ")";
    EXPECT_THAT(typed(power)->flows, testing::IsEmpty());
}

TEST(FlowReading, GivesTypedEquationsAllThatFlowsGive) {
    const ResultPtr sir = solved(withUsualValues("u' = -βuv; v' = βuv - γv"), 200);
    EXPECT_THAT(sir->epidemic.value().basicNumber, closeTo(3));
    EXPECT_THAT(sir->epidemic.value().finalSize.value(), closeTo(finalSizeOf(3, 0.99, 0.01)));
    EXPECT_TRUE(canRunByChance(sir->model()));
    const ResultPtr seir =
        solved(withUsualValues("S' = μ - βSI - μS; E' = βSI - (σ + μ)E; I' = σE - (γ + μ)I; R' = γI - μR"), 10);
    EXPECT_THAT(seir->epidemic.value().basicNumber, closeTo(0.3 * 0.2 / (0.21 * 0.11)));
    EXPECT_EQ(seir->epidemic.value().finalSize, std::nullopt);
}

TEST(FlowReading, DoesNotRunACountOfCasesApartFromItsInfections) {
    EXPECT_FALSE(canRunByChance(*typed("S' = -βSI; I' = βSI - γI; C' = βSI")));
    EXPECT_TRUE(canRunByChance(*typed("S' = μ(S + I) - βSI - μS; I' = βSI - μI")));
}

TEST(FlowReading, FollowsInterventions) {
    const auto finalSizeUnderLockdown = [](const std::string& text) {
        Scenario scenario = scenarioOf(text);
        scenario.periods = {{"beta", 0.4, 5, 60}};
        return orThrow(run(scenario))->epidemic.value().finalSize.value();
    };
    EXPECT_THAT(finalSizeUnderLockdown(withUsualValues("S' = -βSI; I' = I(βS - γ)")),
                closeTo(finalSizeUnderLockdown("S -> I : βSI; I -> : γI; β = 0.3; γ = 0.1; S(0) = 0.99; I(0) = 0.01")));
}

TEST(FlowReading, DoesNotTakePredationOrAReactionForAnEpidemic) {
    for (const std::string equations : {"x' = ax - bxy; y' = βxy - γy", "x' = x - xy; y' = xy - y",
                                        "x' = ax(1 - x) - bxy; y' = bxy - γy", "x' = -bxy; y' = pbxy - γy"}) {
        EXPECT_FALSE(typed(equations)->transmission) << equations;
        EXPECT_FALSE(canRunByChance(*typed(equations))) << equations;
    }
    EXPECT_FALSE(typed("u' = a(1 - u) - uv²; v' = uv² - bv")->transmission);
    EXPECT_TRUE(typed("x' = x - xy; y' = xy - y\n@group epidemics\n#")->transmission);
    EXPECT_FALSE(typed("S' = -βSI; I' = βSI - γI\n@group chemistry\n#")->transmission);
}

TEST(Roles, ComeFromTheStructureAndNotFromNames) {
    const ResultPtr result = solved("S -> C : 0.5*S*C; C -> I : 0.15*C; S(0) = 0.999; C(0) = 0.001; I(0) = 0", 100);
    const Model& model = result->model();
    EXPECT_EQ(reportOn(*result, {}).headlines.at(1).value, "33.9 % at t = 22.4");
    EXPECT_EQ(model.seriesAt(phaseAxesOf(model, {}).y.series).name, "C");
    EXPECT_EQ(colourNames[model.quantities[model.find("C")].look.colour], "red");
    EXPECT_EQ(colourNames[model.quantities[model.find("I")].look.colour], "green");
    EXPECT_EQ(phaseAxesOf(*typed("R' = γI; I' = βSI - γI; S' = -βSI"), {}).x.series, 2);
}

TEST(Roles, ThePeakCountsAllInfectiousClasses) {
    const ResultPtr split = solved("S' = -βS(I + A); I' = pβS(I + A) - γI; A' = (1 - p)βS(I + A) - γA\n"
                                   "β = 0.3; γ = 0.1; p = 0.25; S(0) = 0.99; I(0) = 0.01; A(0) = 0",
                                   100);
    EXPECT_THAT(split->infectious.peak, closeTo(1 - (1 + std::log(3 * 0.99)) / 3));
}

TEST(Roles, R0MayBeTheStartOfR) {
    const ResultPtr result = solved("S -> I : 3SI; I -> R : I; S(0) = 0.9; I(0) = 0.1; R(0) = R0; R0 = 0", 10);
    EXPECT_THAT(reportOn(*result, {}).warnings, testing::IsEmpty());
    EXPECT_EQ(typesetName(result->model(), "R0").plain(), "R0");
}

TEST(Units, FollowFromTheFlows) {
    const auto unitIn = [](const std::string& source, const std::string& name) {
        const Scenario scenario = scenarioOf(source);
        return unitText(*scenario.model, scenario.model->quantities.at(scenario.model->find(name)));
    };
    const std::string start = "; N = 1000; β = 0.3; D = 5; Λ = 1; S(0) = 999; I(0) = 1\n@time 50, days";
    EXPECT_EQ(unitIn("sir", "beta"), "per person per day");
    EXPECT_EQ(unitIn("sir-vital", "mu"), "per day");
    EXPECT_EQ(unitIn("sir", "N"), "");
    EXPECT_EQ(unitIn("sir-scaled", "R0"), "");
    EXPECT_EQ(unitIn("sir-age", "q"), "");
    EXPECT_EQ(unitIn("S' = Λ - βSI/N; I' = βSI/N - I/D" + start, "beta"), "per day");
    EXPECT_EQ(unitIn("S' = Λ - βSI/N; I' = βSI/N - I/D" + start, "D"), "days");
    EXPECT_EQ(unitIn("S' = Λ - βSI/N; I' = βSI/N - I/D" + start, "Lambda"), "people per day");
    EXPECT_EQ(unitIn(withUsualValues("S' = -βSI; I' = βSI - γI"), "beta"), "per unit time");
}

} // namespace
} // namespace epi
