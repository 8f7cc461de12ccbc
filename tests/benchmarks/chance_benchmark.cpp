// Times 10,000 random runs of sir with 1,000 people, bands and partial results included.

#include "core/base/error.h"
#include "core/store/catalogue.h"
#include "engine/base/memory.h"
#include "engine/chance/ensemble.h"
#include "tests/benchmarks/row.h"

#include <algorithm>
#include <chrono>
#include <ctime>

int main() {
    epi::keepFreedMemory();
    constexpr int repeats = 7;
    epi::ChanceRequest request{.scenario = epi::Scenario::of(epi::builtInModel("sir")), .runs = 10'000};
    epi::Scenario& scenario = request.scenario;
    scenario.values =
        orThrow(epi::applySettings(*scenario.model, {}, {{"N", 1000}, {"R0", 2.5}}, epi::LinkPolicy::Any));

    std::vector<double> seconds;
    const std::clock_t first = std::clock();
    for (int repeat = 0; repeat < repeats; ++repeat) {
        const auto start = std::chrono::steady_clock::now();
        orThrow(epi::runEnsemble(request, {}, [](const epi::Ensemble&) {}));
        seconds.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
    std::ranges::sort(seconds);
    epi::row("chance: 10,000 runs of 1,000 people", 2)
        << "median " << seconds[repeats / 2] << " s, mean processor time "
        << static_cast<double>(std::clock() - first) / CLOCKS_PER_SEC / repeats << " s\n";
}
