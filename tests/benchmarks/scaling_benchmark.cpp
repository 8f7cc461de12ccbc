// What ten times the work costs, in processor time. An argument picks the lines whose title contains it.

#include "core/base/error.h"
#include "core/data/import.h"
#include "core/store/catalogue.h"
#include "engine/base/memory.h"
#include "engine/crowd/crowd.h"
#include "engine/fit/fit.h"
#include "engine/phase/continuation.h"
#include "engine/sweep/sweep.h"
#include "engine/uncertainty/uncertainty.h"
#include "tests/benchmarks/scaling.h"

#include <random>

namespace {

using namespace epi;

void runWhole(const Scenario& scenario) {
    if (const auto failure = orThrow(run(scenario))->solution.failure)
        throw Error(*failure);
}

SizedWork spanOf(const std::string& id) {
    return [id](int span) {
        Scenario scenario = Scenario::of(builtInModel(id));
        scenario.until = span;
        return [scenario] { runWhole(scenario); };
    };
}

/// Logistic patches in a ring, which exchange at the rate `mixing`. A high rate makes them stiff.
SizedWork ringOf(const std::string& mixing) {
    return [mixing](int patches) {
        const std::string last = std::to_string(patches);
        const std::string all = " for i = 1.." + last + "\n";
        const std::string text = "x[i]' = x[i]*(1 - x[i]) + D*(x[i-1] - 2*x[i] + x[i+1])" + all + "x[0] = x[" + last +
                                 "]\nx[" + std::to_string(patches + 1) + "] = x[1]\nx[i](0) = 0.02 + 0.01*sin(pi*i/5)" +
                                 all + "D = " + mixing + "\n@time 20\n";
        return [text] { runWhole(Scenario::of(orThrow(buildModel(text)))); };
    };
}

std::function<void()> sweepOf(int cells) {
    SweepRequest request{Scenario::of(builtInModel("sir-scaled")),
                         {{"R0", 0.5, 10, cells / 100}, {"vacc", 0, 0.99, 100}},
                         {{Measure::Kind::Peak, "I"}}};
    request.threads = 1;
    return [request] { orThrow(sweep(request)); };
}

std::function<void()> readingOf(int rows) {
    std::mt19937 random(1);
    std::string text = "date,cases,deaths,tests";
    for (int row = 0; row < rows; ++row) {
        text += '\n' + isoDate(row);
        for (int column = 0; column < 3; ++column)
            text += ',' + std::to_string(random() % 10'000);
    }
    return [text] {
        if (const auto failure = importTable(text, "table", {}).failure)
            throw Error(*failure);
    };
}

std::function<void()> fittingOf(int rows) {
    FitRequest request{Scenario::of(builtInModel("sir")), {{"I", false, {}, {}}}, {"beta", "gamma"}};
    request.threads = 1;
    const ResultPtr truth = orThrow(run(request.scenario));
    SeriesReader reader = truth->reader();
    std::mt19937 random(1);
    Observation& observed = request.observations[0];
    for (int row = 0; row < rows; ++row) {
        observed.times.push_back(request.scenario.until * row / (rows - 1));
        observed.values.push_back(reader.value(1, observed.times.back()) *
                                  (0.9 + 0.2 * static_cast<double>(random()) / 0x1p32));
    }
    request.scenario.values = orThrow(applySettings(*request.scenario.model, {}, {{"R0", 4}}, LinkPolicy::First));
    return [request] { orThrow(fit(request)); };
}

std::function<void()> bandsOver(int runs) {
    Scenario scenario = Scenario::of(builtInModel("sir"));
    scenario.view.uncertainty = {{{"R0", {2, 3}}, {"gamma", {0.15, 0.25}}}, runs, 1, "peak:I"};
    const UncertaintyRequest request = uncertaintyFor(*orThrow(run(scenario)), scenario.view).value();
    return [request] { orThrow(sampleRanges(request)); };
}

SizedWork crowdThat(CrowdChoice::Mixing mixing) {
    return [mixing](int people) {
        const CrowdRequest request{Scenario::of(builtInModel("sir")), {.on = true, .mixing = mixing, .people = people}};
        return [request] { orThrow(runCrowd(request)); };
    };
}

/// A fold at the head of a chain of variables.
std::function<void()> branchesOf(int variables) {
    const std::string last = std::to_string(variables);
    const Scenario scenario =
        Scenario::of(orThrow(buildModel("x[1]' = x[1]*(1 - x[1]) - h\nx[i]' = x[i-1] - x[i] for i = 2.." + last +
                                        "\nx[i](0) = 1 for i = 1.." + last + "\nh = 0.1\n")));
    return [scenario] { orThrow(followBranches(scenario, "h", 0, 0.5, false)); };
}

} // namespace

int main(int argc, char** argv) {
    keepFreedMemory();
    const auto measure = [only = std::string(argc > 1 ? argv[1] : "")](const std::string& title, int size,
                                                                       const SizedWork& prepare) {
        if (title.find(only) != std::string::npos)
            compareSizes(title, size, prepare);
    };
    measure("span of sir", 200, spanOf("sir"));
    measure("span of lotka-volterra", 500, spanOf("lotka-volterra"));
    measure("span of oregonator-3 (stiff)", 30, spanOf("oregonator-3"));
    measure("span of logistic-delay", 200, spanOf("logistic-delay"));
    for (const int variables : {50, 500}) {
        measure("variables, not stiff", variables, ringOf("0.5"));
        measure("variables, very stiff", variables, ringOf("1e5"));
    }
    measure("sweep cells", 4'000, sweepOf);
    measure("runs of a band and its ranking", 256, bandsOver);
    measure("people in a mixed crowd", 200, crowdThat(CrowdChoice::Mixing::WellMixed));
    measure("people on a grid", 200, crowdThat(CrowdChoice::Mixing::Grid));
    measure("variables of a bifurcation diagram", 3, branchesOf);
    measure("rows read", 20'000, readingOf);
    measure("rows fitted", 100, fittingOf);
    measure("rows fitted", 2'000, fittingOf);
}
