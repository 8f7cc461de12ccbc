// Counts how often the 95 % interval of ℛ₀ and the 95 % bands hold the truth, over 200 simulated series of daily cases.
// With an argument, it studies only the bands.

#include "core/base/error.h"
#include "engine/fit/bands.h"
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

/// Fits the first 25 days, which reach a little past the peak, and looks at day 35.
void studyBands(const epi::Result& truth) {
    constexpr int day = 35;
    epi::SeriesReader reader = truth.reader();
    const int cases = truth.model().findSeries("C");
    const double mean = reader.value(cases, day) - reader.value(cases, day - 1);
    int curveHeld = 0;
    int countHeld = 0;
    for (int seed = 1; seed <= seriesCount; ++seed) {
        const epi::Observation all = casesOf(truth, 10, seed);
        epi::FitRequest request{.scenario = truth.scenario,
                                .observations = {all},
                                .free = {"beta", "gamma", "I(0)"},
                                .counts = epi::CountNoise::NegativeBinomial};
        request.observations[0].times.resize(26);
        request.observations[0].values.resize(26);
        const epi::FitBands found = orThrow(epi::bandsOf(request, orThrow(epi::fit(request)), {all}));
        const epi::FitBand::Row& row = *found.bands[0].at(day);
        curveHeld += row.curve.low <= mean && mean <= row.curve.high ? 1 : 0;
        countHeld += row.observation.low <= all.values[day] && all.values[day] <= row.observation.high ? 1 : 0;
    }
    epi::row("coverage: band of the curve, 10 days ahead", 0) << curveHeld << " of " << seriesCount << '\n';
    epi::row("coverage: band of new data, 10 days ahead", 0) << countHeld << " of " << seriesCount << '\n';
}

} // namespace

int main(int words, char** /*arguments*/) {
    const epi::Scenario scenario = epi::Scenario::of(orThrow(epi::buildModel(
        "S -> I : βSI/N; I -> R : γI; C = N - S; β = 0.5; γ = 0.2; N = 10000; I(0) = 10; S(0) = N - I(0); R(0) = 0\n"
        "@time 60\n@slider β, min 0\n@slider γ, min 0\n@slider I(0), min 0")));
    const epi::ResultPtr truth = orThrow(epi::run(scenario));
    studyBands(*truth);
    if (words > 1)
        return 0;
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
