#include "engine/chance/ensemble.h"
#include "tests/core/support.h"

#include <numeric>

namespace epi {
namespace {

using testing::DoubleNear;

ChanceRequest chanceOf(const std::string& source, double until, int runs, const Settings& settings = {}) {
    ChanceRequest request{.scenario = scenarioOf(source, settings), .runs = runs, .samples = 0};
    request.scenario.until = until;
    return request;
}

struct Moments {
    double mean = 0;
    double deviation = 0;
    /// Four standard errors of the mean.
    double slack = 0;
};

Moments momentsOf(const Ensemble& ensemble, int variable) {
    double mean = 0;
    for (const std::vector<double>& last : ensemble.last)
        mean += last[variable] / ensemble.runs;
    double variance = 0;
    for (const std::vector<double>& last : ensemble.last)
        variance += std::pow(last[variable] - mean, 2) / ensemble.runs;
    return {mean, std::sqrt(variance), 4 * std::sqrt(variance / ensemble.runs)};
}

void expectMean(const ChanceRequest& request, int variable, double expected) {
    const Moments moments = momentsOf(orThrow(runEnsemble(request)), variable);
    EXPECT_NEAR(moments.mean, expected, moments.slack);
}

TEST(Chance, AgreesWithTheExactChain) {
    const Ensemble ensemble =
        orThrow(runEnsemble(chanceOf("sir", 500, 20'000, {{"N", 100}, {"gamma", 1}, {"R0", 2.5}, {"I(0)", 1}})));
    EXPECT_NEAR(momentsOf(ensemble, 2).mean, 52.57665602933234, 1.2133);
    EXPECT_EQ(ensemble.fizzleLimit, 10);
    EXPECT_THAT(ensemble.fizzled, testing::Optional(DoubleNear(0.40780958572454434, 0.0139)));
    EXPECT_EQ(ensemble.finalSizes[7], ensemble.last[7][2]);
    EXPECT_EQ(ensemble.unfinished, 0);
    EXPECT_FALSE(ensemble.leaping);
}

TEST(Chance, ApproachesTheSmoothCurveAsThePopulationGrows) {
    ChanceRequest request = chanceOf("sir-scaled", 10, 101, {{"I(0)", 0.02}});
    request.scenario.periods = {{"R0", 0.5, 2, 3}};
    request.scenario.transfers = {{"S", "R", 0.2, 4}};
    request.samples = 21;
    const ResultPtr smooth = orThrow(run(request.scenario));
    double widthBefore = infinity;
    for (const double people : {1e2, 1e4, 1e6, 1e8}) {
        request.people = people;
        const Ensemble ensemble = orThrow(runEnsemble(request));
        EXPECT_EQ(ensemble.leaping, people > 2e4);
        EXPECT_EQ(ensemble.population, people);
        double width = 0;
        for (int sample = 0; sample < request.samples; ++sample) {
            const Ensemble::Band& band = ensemble.bands[1];
            width = std::max(width, band.high[sample] - band.low[sample]);
            EXPECT_NEAR(band.median[sample], valueAt(smooth, "I", ensemble.times[sample]),
                        1 / std::sqrt(people) + 3e-4);
        }
        EXPECT_LT(width, widthBefore / 4);
        widthBefore = width;
    }
}

TEST(Chance, DependsOnTheSeedAlone) {
    for (const bool leaping : {false, true}) {
        ChanceRequest request = chanceOf("sir", 80, 200);
        request.samples = 30;
        request.leaping = leaping;
        request.threads = 1;
        const Ensemble one = orThrow(runEnsemble(request));
        request.threads = 5;
        std::vector<int> counts;
        EXPECT_TRUE(orThrow(runEnsemble(request, {}, [&](const Ensemble& part) { counts.push_back(part.bandRuns); })) ==
                    one);
        EXPECT_THAT(counts, testing::ElementsAre(50, 150));
        ASSERT_EQ(one.paths.size(), 10);
        EXPECT_EQ(one.paths[3][2].back(), one.last[3][2]);
        request.samples = 0;
        EXPECT_EQ(orThrow(runEnsemble(request)).last, one.last);
        request.seed = 2;
        EXPECT_NE(orThrow(runEnsemble(request)).last, one.last);
    }
}

TEST(Chance, HasTheBandOfAPoissonProcess) {
    ChanceRequest request = chanceOf("-> X : 10; X(0) = 0", 1, 10'000);
    request.samples = 2;
    const Ensemble ensemble = orThrow(runEnsemble(request));
    EXPECT_EQ(ensemble.bands[0], (Ensemble::Band{{0, 5}, {0, 10}, {0, ensemble.bands[0].high[1]}}));
    EXPECT_NEAR(ensemble.bands[0].high[1], 15.5, 0.5); // 95.1 % lie at or below 15
    EXPECT_EQ(ensemble.fizzled, std::nullopt);
    EXPECT_TRUE(ensemble.finalSizes.empty());
}

TEST(Chance, FollowsTheClock) {
    for (const bool leaping : {false, true}) {
        const auto request = [&](const std::string& text) {
            ChanceRequest made = chanceOf(text, 10, 400);
            made.leaping = leaping;
            return made;
        };
        expectMean(request("-> X : 30*(1 + sin(t)); X(0) = 0"), 0, 30 * (11 - std::cos(10)));
        expectMean(request("-> X : 1e5*exp(-((t - 3)/0.001)^2); X(0) = 0"), 0, 100 * std::sqrt(pi));
        expectMean(request("-> X : if(mod(t, 1) < 0.001, 1e4, 0); X(0) = 0"), 0, 100);
        expectMean(request("X -> : t*X/50; X(0) = 1000"), 0, 1000 * std::exp(-1));
        ChanceRequest changed = request("A -> B : k*A; k = 0.1; A(0) = 1000; B(0) = 0");
        changed.scenario.periods = {{"k", 0, 2, 7}, {"k", 5000, 8, 8.001}};
        changed.scenario.transfers = {{"A", "B", 0.3, 0}, {"A", "B", 0.5, 3}, {"A", "B", 1, 11}};
        expectMean(changed, 0, 350 * std::exp(-0.9999));
    }
}

TEST(Chance, LeapsLikeExactRuns) {
    ChanceRequest request = chanceOf("seir", 70, 1000, {{"N", 5000}, {"R0", 2.5}, {"I(0)", 50}});
    const Ensemble exact = orThrow(runEnsemble(request));
    request.leaping = true;
    const Ensemble leapt = orThrow(runEnsemble(request));
    for (int variable = 0; variable < 4; ++variable) {
        const Moments expected = momentsOf(exact, variable);
        EXPECT_NEAR(momentsOf(leapt, variable).mean, expected.mean, 1.5 * expected.slack);
        EXPECT_THAT(momentsOf(leapt, variable).deviation, closeTo(expected.deviation, 0.15));
    }
    for (const std::vector<double>& last : leapt.last) {
        ASSERT_GE(std::ranges::min(last), 0);
        ASSERT_EQ(std::accumulate(last.begin(), last.end(), 0.0), 5000);
    }
}

TEST(Chance, FizzlesAsOftenWhenLeaping) {
    const Ensemble ensemble = orThrow(runEnsemble(chanceOf("sir", 1000, 1500, {{"N", 1e7}, {"R0", 2.5}, {"I(0)", 1}})));
    EXPECT_TRUE(ensemble.leaping);
    EXPECT_THAT(ensemble.fizzled, testing::Optional(DoubleNear(1 / 2.5, 0.05)));
    EXPECT_THAT(std::ranges::max(ensemble.finalSizes), closeTo(1e7 * finalSizeOf(2.5, 1, 1e-7), 2e-3));
}

TEST(Chance, StopsAtEmptyAndFullClasses) {
    for (const bool leaping : {false, true}) {
        ChanceRequest request = chanceOf("A -> B : 500; -> N : N*(1 - N/2000); A(0) = 700; B(0) = 0; N(0) = 5", 50, 20);
        request.leaping = leaping;
        EXPECT_THAT(orThrow(runEnsemble(request)).last, testing::Each(testing::ElementsAre(0, 700, 2000)));
    }
}

TEST(Chance, RoundsToWholePeople) {
    const ChanceRequest thirds = chanceOf("A -> B : A; B -> C : B; A(0) = 3.3; B(0) = 3.4; C(0) = 3.3", 1, 1);
    EXPECT_THAT(orThrow(runEnsemble(thirds)).start, testing::ElementsAre(3, 4, 3));
    ChanceRequest shares = chanceOf("sir-scaled", 1, 1);
    EXPECT_FALSE(countsPeople(shares.scenario));
    EXPECT_THAT(attempt([&] { orThrow(checkChance(shares)); }), failsWith(Fault::NeedsPeople, {}));
    shares.people = 1000;
    EXPECT_THAT(orThrow(runEnsemble(shares)).start, testing::ElementsAre(999, 1, 0));
    EXPECT_TRUE(countsPeople(scenarioOf("-> N : N; N(0) = 1")));
}

TEST(Chance, NamesWhatItCannotDo) {
    const auto failure = [](const std::string& text, int runs = 3) {
        return attempt([&] { orThrow(runEnsemble(chanceOf(text, 100, runs))); });
    };
    EXPECT_TRUE(canRunByChance(*builtInModel("sir-vital")));
    EXPECT_FALSE(canRunByChance(*builtInModel("lotka-volterra")));
    EXPECT_THAT(failure("A -> : A; x' = A; A(0) = 5; x(0) = 0"), failsWith(Fault::NeedsFlows, {"x"}));
    EXPECT_THAT(failure("A -> : A(t - 1); A(0) = 5"), failsWith(Fault::ChanceWithDelay, {"A"}));
    EXPECT_THAT(failure("A -> : A; A(0) = -5"), failsWith(Fault::NegativePeople, {"A", "-5"}));
    EXPECT_THAT(failure("sir", 0), failsWith(Fault::BelowMinimum, {"runs", "0", "1"}));
    EXPECT_THAT(failure("A -> B : if(t < 7, 0, -2); A(0) = 5; B(0) = 0"),
                failsWith(Fault::NegativeRate, {"A → B", "7", "−2"}));
    EXPECT_THAT(failure("-> A : 1/A; A(0) = 0"), failsWith(Fault::UndefinedRate, {"→ A", "0"}));
    EXPECT_EQ(failure("-> A : A; A(0) = 1e6").value().kind, Fault::TooManyPeople);
    EXPECT_EQ(failure("-> A : A*A; A(0) = 5", 1).value().kind, Fault::TooManyEvents);
    EXPECT_EQ(failure("-> A : mod(floor(1000*t), 2); A(0) = 5").value().kind, Fault::TooManySwitches);
}

TEST(Chance, CanBeCancelled) {
    StopSource source;
    const auto cancelled = [&] {
        orThrow(runEnsemble(chanceOf("sir", 80, 100'000), {source.token()},
                            [&](const Ensemble&) { source.requestStop(); }));
    };
    EXPECT_THAT(attempt(cancelled), failsWith(Fault::Cancelled, {}));
}

} // namespace
} // namespace epi
