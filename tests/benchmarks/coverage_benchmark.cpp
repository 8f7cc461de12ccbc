// Counts how often the 95 % interval of ℛ₀ holds the truth, over 200 simulated series of daily cases.

#include "core/base/error.h"
#include "engine/fit/fit.h"
#include "tests/benchmarks/row.h"

#include <algorithm>
#include <random>

namespace {

constexpr double trueNumber = 2.5;
constexpr int seriesCount = 200;

/// The new cases of each of 60 days. They are negative binomial with the given k, or Poisson if that is infinite.
epi::Observation casesOf(const epi::Result& truth, double k, int seed) {
    std::mt19937 random(seed);
    epi::Observation seen{"C", true, {0}, {epi::notANumber}};
    epi::SeriesReader reader = truth.reader();
    const int cases = truth.model().findSeries("C");
    for (int day = 1; day <= 60; ++day) {
        const double mean = reader.value(cases, day) - reader.value(cases, day - 1);
        seen.times.push_back(day);
        seen.values.push_back(
            std::poisson_distribution(std::isinf(k) ? mean : std::gamma_distribution(k, mean / k)(random))(random));
    }
    return seen;
}

} // namespace

int main() {
    const epi::Scenario scenario = epi::Scenario::of(orThrow(epi::buildModel(
        "S -> I : βSI/N; I -> R : γI; C = N - S; β = 0.5; γ = 0.2; N = 10000; I(0) = 10; S(0) = N - I(0); R(0) = 0\n"
        "@time 60\n@slider β, min 0\n@slider γ, min 0\n@slider I(0), min 0")));
    const epi::ResultPtr truth = orThrow(epi::run(scenario));
    using enum epi::CountNoise;
    for (const double k : {epi::infinity, 10.0})
        for (const auto& [counts, name] :
             {std::pair{None, "plain"}, {Poisson, "poisson"}, {NegativeBinomial, "negbin"}}) {
            int held = 0;
            for (int seed = 1; seed <= seriesCount; ++seed) {
                const epi::Fit found = orThrow(epi::fit({.scenario = scenario,
                                                         .observations = {casesOf(*truth, k, seed)},
                                                         .free = {"beta", "gamma", "I(0)"},
                                                         .counts = counts}));
                const epi::Estimate& number = *std::ranges::find(found.estimates, "R0", &epi::Estimate::name);
                held += number.low <= trueNumber && trueNumber <= number.high ? 1 : 0;
            }
            epi::row(std::string("coverage: ") + (std::isinf(k) ? "Poisson" : "k = 10") + " noise, " + name + " fit", 0)
                << held << " of " << seriesCount << '\n';
        }
}
