#include "engine/base/language.h"
#include "engine/report/report.h"
#include "tests/core/support.h"

namespace epi {
namespace {

using testing::HasSubstr;

Report reportFor(const std::string& source, const Settings& settings = {}) {
    return reportOn(*orThrow(run(scenarioOf(source, settings))), {});
}

std::vector<std::string> headlineValues(const Report& report) {
    std::vector<std::string> values;
    for (const Report::Headline& headline : report.headlines)
        values.push_back(headline.value);
    return values;
}

TEST(Report, GivesTheFiguresOfTheFirstEpidemic) {
    const Report report = reportFor("sir");
    EXPECT_THAT(headlineValues(report), testing::ElementsAre("2.49", "471 on day 19", "89.3 %", "60 %"));
    EXPECT_EQ(report.sentence,
              "An epidemic takes off: there are more susceptible people (1,990) than the threshold γ/β = 800.");
    EXPECT_THAT(report.warnings, testing::IsEmpty());
    const ScopedLanguage japanese(Language::Japanese);
    EXPECT_THAT(reportFor("sir").sentence, HasSubstr("感受性者（1,990 人）"));
}

TEST(Report, SaysOnlyWhatIsTrue) {
    const std::string sir = "; I -> R : I; S(0) = 1; R(0) = 0";
    const std::vector<std::tuple<std::string, Settings, std::string>> cases{
        {"sir", {{"vacc", 0.65}}, "No epidemic"},
        {"sir", {{"I(0)", 0}}, "Nobody is infected"},
        {"sis", {{"beta", 0}, {"gamma", 0}}, "Nothing changes"},
        {"sirs", {}, "settle at 57.1 people"},
        {"sir-vital", {}, "settle at 23.2 people"},
        {"sir-space", {{"R0", 2.5}, {"vacc", 0.6}}, "No wave"},
        {"sir-two-groups", {{"v2(0)", 0.9}, {"alpha1", 0.1}, {"ratio", 0.1}}, "only one of the towns"},
        {"logistic-delay", {{"r", 0.3}}, "without swinging"},
        {"logistic-delay", {{"r", 0.3}, {"K", 10}, {"N(0)", 200}}, "dipping below"},
        {"lotka-volterra", {{"N1(0)", 0.8 / 0.024}, {"N2(0)", 0.55 / 0.028}}, "stay as they are"},
        {"food-chain", {{"d", 0}, {"K", 10}}, "three levels."},
        {"oregonator", {{"b", 3}}, "equilibrium is stable"},
        {"oregonator-3", {{"f", 0}}, "The same reaction"},
        {"S -> I : if(t < 5, 0, 3)*S*I; I(0) = 0.01" + sir, {}, "can change with time"},
        {"S -> I : 3*S*I; S -> I : S/100; I(0) = 0" + sir, {}, "takes off"},
    };
    for (const auto& [source, settings, words] : cases)
        EXPECT_THAT(reportFor(source, settings).sentence, HasSubstr(words)) << source;
}

TEST(Report, LeavesOutFiguresThatDoNotApply) {
    EXPECT_THAT(headlineValues(reportFor("logistic-extinction", {{"K", 10}, {"R(0)", 8}})),
                testing::ElementsAre("0.8", "10"));
    EXPECT_EQ(reportFor("sir-pool", {{"R0", 1.1}}).headlines.size(), 3);
    EXPECT_EQ(reportFor("lotka-volterra", {{"a", 0}}).headlines.size(), 2);
}

TEST(Report, Warns) {
    const Report blowUp = reportFor("x' = x^2; x(0) = 1");
    EXPECT_THAT(blowUp.headlines, testing::IsEmpty());
    EXPECT_THAT(blowUp.warnings, testing::ElementsAre(HasSubstr("x grows without bound near t = 1.")));
    EXPECT_THAT(reportFor("sir", {{"beta", 0.5}}).warnings,
                testing::ElementsAre(HasSubstr("5,000 is implausibly large")));
    EXPECT_THAT(reportOn(*solved("sir", 80, {}, Method::Euler, 2), {}).warnings,
                testing::ElementsAre(HasSubstr("Euler's method with step 2")));
}

} // namespace
} // namespace epi
