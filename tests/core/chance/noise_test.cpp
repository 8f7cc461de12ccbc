#include "engine/chance/noisy_run.h"
#include "engine/report/report.h"
#include "tests/core/solve/kinds_support.h"
#include <numeric>

namespace epi {
namespace {

struct EndMoments {
    double mean = 0;
    double variance = 0;
};

ChanceRequest noisyRequest(const std::string& text, double until, int runs) {
    ChanceRequest request{.scenario = scenarioOf(text + "; ξ ~ white noise"), .runs = runs, .samples = 0, .paths = 0};
    request.scenario.until = until;
    return request;
}

EndMoments momentsOf(const ChanceRequest& request) {
    EndMoments moments;
    const Ensemble ensemble = orThrow(runEnsemble(request));
    for (const std::vector<double>& last : ensemble.last)
        moments.mean += last[0] / request.runs;
    for (const std::vector<double>& last : ensemble.last)
        moments.variance += std::pow(last[0] - moments.mean, 2) / request.runs;
    return moments;
}

/// The mean error at t = 1 against the exact solution, which `exact` works out from the same random numbers.
double strongError(const std::string& text, int steps, const std::function<double(std::span<const double>)>& exact) {
    constexpr int paths = 300;
    constexpr int finest = 1024;
    ChanceRequest request = noisyRequest(text, 1, 1);
    request.scenario.method = Method::RungeKutta;
    request.scenario.step = 1.0 / steps;
    const ChancePlan plan = orThrow(planChance(request));
    const Progress progress;
    NoisyRun run(plan, progress);
    double error = 0;
    for (int path = 0; path < paths; ++path) {
        RandomGenerator random(7, path);
        std::vector<double> kicks(finest);
        for (double& kick : kicks)
            kick = random.normal() / std::sqrt(finest);
        auto next = kicks.begin();
        orThrow(run.simulateWith([&] {
            const auto first = std::exchange(next, next + finest / steps);
            return std::accumulate(first, next, 0.0) * std::sqrt(steps);
        }));
        error += std::abs(run.counts()[0] - exact(kicks)) / paths;
    }
    return error;
}

TEST(Noise, ConvergesWithOrderOneHalfAndWithOneIfItIsAdded) {
    const auto orderOf = [](const std::string& text, const auto& exact) {
        return std::log2(strongError(text, 8, exact) / strongError(text, 128, exact)) / 4;
    };
    // Itô's solution has the −1/2; Stratonovich's would not, and the error would not shrink.
    const auto growth = [](std::span<const double> kicks) {
        return std::exp(0.3 - 0.5 + std::accumulate(kicks.begin(), kicks.end(), 0.0));
    };
    EXPECT_NEAR(orderOf("x' = 0.3x + xξ; x(0) = 1", growth), 0.5, 0.1);
    const auto relaxation = [](std::span<const double> kicks) {
        const double decay = std::exp(-1.0 / static_cast<double>(kicks.size()));
        double x = 1;
        for (const double kick : kicks)
            x = decay * decay * x + decay * kick;
        return x;
    };
    EXPECT_NEAR(orderOf("x' = -2x + ξ; x(0) = 1", relaxation), 1, 0.1);
}

TEST(Noise, HasTheExactMomentsWithItsOwnStep) {
    // The tolerances are four standard errors.
    const EndMoments relaxed = momentsOf(noisyRequest("x' = -1.5x + 0.8ξ; x(0) = 2", 1, 2000));
    EXPECT_NEAR(relaxed.mean, 2 * std::exp(-1.5), 0.04);
    EXPECT_THAT(relaxed.variance, closeTo(0.64 / 3 * (1 - std::exp(-3)), 0.13));
    // The usual thousand steps would be unstable here, although the solution without noise is at rest.
    EXPECT_THAT(momentsOf(noisyRequest("x' = -50x + 10ξ; x(0) = 0", 60, 100)).variance, closeTo(1, 0.57));
    const EndMoments walk = momentsOf(noisyRequest("x(t+1) = x + 2ξ; x(0) = 0", 25, 2000));
    EXPECT_THAT(walk.variance, closeTo(100, 0.13));
}

TEST(Noise, DependsOnTheSeedAloneAndIsLeftOutOfThePlainRun) {
    ChanceRequest request = noisyRequest("x' = -x + ξ; x(0) = 1", 1, 60);
    request.samples = 11;
    request.paths = 2;
    request.threads = 1;
    const Ensemble alone = orThrow(runEnsemble(request));
    request.threads = 3;
    EXPECT_TRUE(orThrow(runEnsemble(request)) == alone);
    EXPECT_EQ(alone.paths.at(1).at(0).front(), 1);
    EXPECT_EQ(alone.paths.at(1).at(0).back(), alone.last[1][0]);
    request.seed = 2;
    EXPECT_NE(orThrow(runEnsemble(request)).last, alone.last);

    EXPECT_TRUE(request.scenario.view.chance.on);
    const ResultPtr plain = orThrow(run(request.scenario));
    EXPECT_THAT(lastOf(plain, "x"), closeTo(std::exp(-1)));
    EXPECT_THAT(reportOn(*plain, {}).warnings, testing::Contains(describe({Fault::NoiseLeftOut})));
}

TEST(Noise, TakesInterventionsAndEvents) {
    ChanceRequest request = noisyRequest("x' = a + 0ξ; y' = 0; a = 1; x(0) = 0; y(0) = 0; at 3: a = 2", 4, 1);
    request.scenario.periods = {{"a", 0, 0.5005, 1}};
    request.scenario.transfers = {{"x", "y", 1, 2}};
    EXPECT_THAT(orThrow(runEnsemble(request)).last[0], testing::ElementsAre(closeTo(3, 2e-3), closeTo(1.5005)));
}

TEST(Noise, TakesStepsShortEnoughForTheClockAndForEvents) {
    for (const auto& [text, last] : {std::pair{"x' = sin(2πt)^2", 500.0},
                                     {"x' = 0; every 0.25: x = x + 1", 4000},
                                     {"x' = 0; when sin(2πt) > 0.5: x = x + 1", 1000},
                                     {"x' = 0; v' = 1; v(0) = 0; when v > 2: v = 0, x = x + 1", 500}})
        EXPECT_THAT(momentsOf(noisyRequest(std::string(text) + "; x(0) = 0", 1000, 1)).mean, closeTo(last, 0.005))
            << text;
}

TEST(Noise, RefusesWhatHasNoMeaning) {
    using enum Fault;
    for (const auto& [text, fault] :
         std::vector<std::pair<std::string, Fault>>{{"x' = ξ^2; x(0) = 0", NoiseNotLinear},
                                                    {"x' = x/(1 + ξ); x(0) = 0", NoiseNotLinear},
                                                    {"x' = max(b, 0); b = 1 + ξ; x(0) = 0", NoiseNotLinear},
                                                    {"x(t+1) = x*exp(ξ); x(0) = 1", Cancelled},
                                                    {"x' = 1; x(0) = ξ", NoiseOutOfPlace},
                                                    {"x' = 1; x(0) = 0; at 1: x = ξ", NoiseOutOfPlace},
                                                    {"x' = ξ - x(t - 1); x(0) = 0", NoiseWithDelay},
                                                    {"x' = 1; x(0) = 0; η ~ pink", Fault::Expected}})
        EXPECT_EQ(faultIn(text + "; ξ ~ white noise"), fault) << text;
    EXPECT_EQ(runEnsemble(noisyRequest("x' = -5 + sqrt(x)*ξ; x(0) = 1", 1, 10)).failure().value().kind, NoiseUndefined);
}

} // namespace
} // namespace epi
