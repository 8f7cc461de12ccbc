#include "engine/chance/ensemble.h"

#include "engine/base/limits.h"
#include "engine/base/parallel.h"
#include "engine/chance/noisy_run.h"
#include "engine/chance/random_run.h"

#include <algorithm>
#include <atomic>

namespace epi {
namespace {

/// The largest final size that counts as fizzling out. Minor outbreaks hardly grow with the population N, while one at
/// the epidemic threshold reaches about N^⅔.
double fizzleLimitOf(const ChancePlan& plan) {
    const double root = std::cbrt(plan.population);
    const double tooMany = std::ceil(std::min(plan.population / 10, root * root) * (1 - 1e-12));
    return plan.infectedIn(plan.start) + std::max(tooMany - 1, 0.0);
}

/// Simulates the runs in batches, and updates the ensemble's statistics after each.
class EnsembleMaker {
public:
    EnsembleMaker(ChancePlan plan, const ChanceRequest& request, const Progress& progress)
        : request_(request), progress_(progress), plan_(std::move(plan)),
          columns_(static_cast<int>(plan_.times.size()) * plan_.size()),
          bandRuns_(columns_ == 0 ? 0 : std::min(request.runs, limits::bandValues / columns_)) {
        kept_.reserve(static_cast<std::size_t>(bandRuns_) * columns_);
        made_.leaping = plan_.leaping;
        made_.times = plan_.times;
        made_.population = plan_.population;
        made_.start = plan_.start;
        made_.noiseStep = plan_.noise ? plan_.noise->step : 0;
        if (const Transmission* roles = plan_.roles()) {
            made_.reinfection = !roles->runsOut;
            made_.fizzleLimit = fizzleLimitOf(plan_);
        }
    }

    Ensemble& made() { return made_; }

    Status extendTo(int runs) {
        const int first = made_.runs;
        made_.last.resize(runs);
        stillInfected_.resize(runs);
        if (plan_.roles())
            made_.finalSizes.resize(runs);
        if (columns_ > 0)
            made_.paths.resize(std::min(runs, request_.paths));
        kept_.resize(static_cast<std::size_t>(std::min(runs, bandRuns_)) * columns_);
        RETURN_IF_ERROR(plan_.noise ? simulateAll<NoisyRun>(first, runs) : simulateAll<RandomRun>(first, runs));
        made_.runs = runs;
        sumUpEndings();
        return {};
    }

    Status findBands() {
        // Neighbouring columns are handled together, because they share cache lines.
        constexpr int block = 16;
        const int runs = std::min(made_.runs, bandRuns_);
        if (std::exchange(made_.bandRuns, runs) == runs)
            return {};
        const std::vector<double> blank(plan_.times.size());
        made_.bands.assign(plan_.size(), {blank, blank, blank});
        return parallelFor((columns_ + block - 1) / block, request_.threads, {progress_.stop},
                           [&](int task, const Progress&) {
                               const int width = std::min(block, columns_ - task * block);
                               std::vector<std::vector<float>> values(width, std::vector<float>(runs));
                               for (int run = 0; run < runs; ++run)
                                   for (int column = 0; column < width; ++column)
                                       values[column][run] = kept_[run * columns_ + task * block + column];
                               for (int column = 0; column < width; ++column)
                                   findPoints(task * block + column, values[column]);
                               return Status();
                           });
    }

private:
    template <class Simulator>
    Status simulateAll(int first, int end) {
        const int perTask = std::clamp((end - first) / 64, 1, 32);
        const Progress overall = progress_.part(1.0 * first / request_.runs, 1.0 * end / request_.runs);
        // Threads fail in no fixed order, so the failure that is kept is that of the run with the lowest number.
        Status outcome;
        std::atomic<int> failedRun = end;
        const auto simulateSome = [&](int task, const Progress& progress) {
            Simulator simulator(plan_, progress);
            const int from = first + task * perTask;
            for (int run = from; run < from + perTask && run < failedRun; ++run)
                if (const Status played = simulator.simulate(run))
                    keep(run, simulator);
                else
                    withLock([&] {
                        if (run < failedRun) {
                            failedRun = run;
                            outcome = played;
                        }
                    });
            return progress.checkStop();
        };
        RETURN_IF_ERROR(parallelFor((end - first + perTask - 1) / perTask, request_.threads, overall, simulateSome));
        return outcome;
    }

    [[nodiscard]] std::vector<double> inModelUnits(std::span<const double> people) const {
        std::vector<double> values(people.begin(), people.end());
        for (double& value : values)
            value /= plan_.scale;
        return values;
    }

    template <class Simulator>
    void keep(int run, const Simulator& simulator) {
        made_.last[run] = inModelUnits(simulator.counts());
        stillInfected_[run] = static_cast<char>(plan_.infectedIn(simulator.counts()) > 0);
        if constexpr (std::is_same_v<Simulator, RandomRun>)
            if (plan_.roles())
                made_.finalSizes[run] = simulator.cases();
        if (run < bandRuns_)
            std::ranges::transform(simulator.samples(), &kept_[run * columns_],
                                   [](double people) { return static_cast<float>(people); });
        const std::size_t samples = plan_.times.size();
        if (run < std::ssize(made_.paths))
            for (int variable = 0; variable < plan_.size(); ++variable)
                made_.paths[run].push_back(inModelUnits(simulator.samples().subspan(variable * samples, samples)));
    }

    void sumUpEndings() {
        if (!plan_.roles())
            return;
        made_.unfinished = static_cast<int>(std::ranges::count(stillInfected_, 1));
        double fizzled = 0;
        for (int run = 0; run < made_.runs; ++run)
            fizzled += !stillInfected_[run] && made_.finalSizes[run] <= made_.fizzleLimit ? 1 : 0;
        made_.fizzled = fizzled / made_.runs;
    }

    void findPoints(int column, std::vector<float>& values) {
        const auto rank = [&](double share) {
            return values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
        };
        Ensemble::Band& band = made_.bands[column / plan_.times.size()];
        const std::size_t sample = column % plan_.times.size();
        std::nth_element(values.begin(), rank(0.5), values.end());
        band.median[sample] = *rank(0.5) / plan_.scale;
        std::nth_element(values.begin(), rank(0.05), rank(0.5));
        band.low[sample] = *rank(0.05) / plan_.scale;
        std::nth_element(rank(0.5), rank(0.95), values.end());
        band.high[sample] = *rank(0.95) / plan_.scale;
    }

    const ChanceRequest& request_;
    const Progress& progress_;
    const ChancePlan plan_;
    /// Variables times samples.
    int columns_;
    int bandRuns_;
    /// People by run and column.
    std::vector<float> kept_;
    std::vector<char> stillInfected_;
    Ensemble made_;
};

} // namespace

Status checkChance(const ChanceRequest& request) {
    ASSIGN_OR_RETURN(const ChancePlan plan, planChance(request));
    // After a transfer at t = 0 the counts are random, so the first rates cannot be checked here.
    if (const auto& jumps = plan.model->dynamics.jumps; plan.noise || (!jumps.empty() && jumps[0].time == 0))
        return {};
    std::vector<double> counts = plan.start;
    counts.push_back(infinity);
    std::vector<double> rates(plan.channels.size());
    FirstFailure failure;
    EventRates(plan, failure).evaluate(0, counts, rates);
    return failure.status();
}

Expected<Ensemble> runEnsemble(const ChanceRequest& request, const Progress& progress,
                               const std::function<void(const Ensemble&)>& onPartial) {
    constexpr int firstBatch = 50;
    constexpr int growth = 3;
    ASSIGN_OR_RETURN(ChancePlan plan, planChance(request, progress));
    EnsembleMaker maker(std::move(plan), request, progress);
    for (int runs = firstBatch; onPartial && runs < request.runs; runs *= growth) {
        RETURN_IF_ERROR(maker.extendTo(runs));
        RETURN_IF_ERROR(maker.findBands());
        onPartial(maker.made());
    }
    RETURN_IF_ERROR(maker.extendTo(request.runs));
    RETURN_IF_ERROR(maker.findBands());
    return std::move(maker.made());
}

} // namespace epi
