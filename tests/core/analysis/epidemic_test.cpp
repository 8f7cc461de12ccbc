#include "tests/core/support.h"

namespace epi {
namespace {

EpidemicFigures figuresFor(const std::string& flows) {
    return solved(flows + "; S(0) = 990; I(0) = 10; R(0) = 0", 10)->epidemic.value();
}

TEST(Epidemic, TheNextGenerationMatrixGivesR0) {
    const std::string deaths = "; S -> : 0.01*S; I -> : 0.01*I; R -> : 0.01*R";
    const std::vector<std::pair<std::string, double>> cases{
        {"S -> I : 0.5*S*I/(S + I + R)", 2.5},
        {"S -> E : 5e-4*S*(I + E/2); E -> I : E/4; E(0) = 0", 3.5},
        {"S -> I : 5e-4*S*I/(1 + I/100)", 2.5},
        {"S -> I : 5e-4*S*I; -> S : 20" + deaths, 1 / 0.21},
        {"S -> I : 5e-4*S*I; -> S : 0.01*(S + I + R)" + deaths, 0.5 / 0.21},
        {"S -> I : 5e-4*S*I; -> S : 0.005*(S + I + R)" + deaths, 0.5 / 0.21},
        {"S -> I : 5e-4*S*I; -> S : 0.1*S*(1 - S/2000)", 5},
        {"S -> I : 5e-4*S*I; S -> V : S/100; V -> I : 1e-4*V*I; V(0) = 0", 2.5},
        {"S -> I : 3e-4*S*V; M -> V : 2e-4*M*I; -> M : 500; M -> : M/10; V -> : V/10; M(0) = 1; V(0) = 0",
         std::sqrt(15)},
    };
    for (const auto& [flows, r0] : cases)
        EXPECT_THAT(figuresFor(flows + "; I -> R : 0.2*I").basicNumber, closeTo(r0)) << flows;
}

TEST(Epidemic, TheNumberAtTheStartIsInfectionsOverRecoveries) {
    EXPECT_THAT(figuresFor("S -> I : 5e-4*S*I; I -> R : 0.2*I + 0.001*I^2").numberAtStart, closeTo(4.95 / 2.1));
}

TEST(Epidemic, TheFinalSizeIsTheLimitWhateverTheSpan) {
    for (const double until : {1e-40, 1.0, 1e9})
        for (const double r0 : {0.5, 0.999, 1.0001, 2.5, 1000.0})
            for (const double infected : {1e-12, 0.1})
                EXPECT_THAT(
                    solved("sir-scaled", until, {{"R0", r0}, {"I(0)", infected}})->epidemic.value().finalSize.value(),
                    closeTo(finalSizeOf(r0, 1 - infected, infected)))
                    << until << ' ' << r0 << ' ' << infected;
}

TEST(Epidemic, TheFinalSizeWaitsForALockdownToEnd) {
    EXPECT_THAT(figuresFor("S -> I : if(t < 400, 0, 5e-4)*S*I; I -> R : 0.2*I").finalSize.value(),
                closeTo(0.01 + finalSizeOf(2.5, 0.99, 1e-40)));
}

TEST(Epidemic, ATallyIsNotABirth) {
    EXPECT_THAT(figuresFor("S -> I : 5e-4*S*I; I -> R : 0.2*I; -> C : 5e-4*S*I; C(0) = 0").finalSize.value(),
                closeTo(finalSizeOf(2.5, 0.99, 0.01)));
    for (const std::string id : {"sis", "sirs", "sir-vital"})
        EXPECT_EQ(solved(id, 10)->epidemic.value().finalSize, std::nullopt);
}

} // namespace
} // namespace epi
