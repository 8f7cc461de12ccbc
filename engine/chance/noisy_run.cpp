#include "engine/chance/noisy_run.h"

#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/solve/event_runner.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace epi {
namespace {

Program formulasWithNoise(const Model& model) {
    Graph graph = model.graph;
    const Equations& equations = model.equations;
    const std::vector<int>& noises = equations.noises;
    std::vector<NodeId> outputs =
        graph.substitute(model.inSteps() ? equations.next : equations.rates, [&](const Node& leaf) {
            const auto noise = std::ranges::lower_bound(noises, leaf.index);
            return leaf.op == Op::Input && noise != noises.end() && *noise == leaf.index
                       ? graph.state(model.variableCount() + static_cast<int>(noise - noises.begin()))
                       : noNode;
        });
    if (!model.inSteps())
        outputs.insert(outputs.end(), equations.rates.begin(), equations.rates.end());
    return {graph, outputs, model.variableCount() + static_cast<int>(noises.size())};
}

/// The variable for which the plan's step is too long in one of a few trial runs, or −1. The trials have their own
/// seed, so that the step does not depend on the user's.
Expected<int> coarseVariable(ChancePlan plan, const Progress& progress) {
    constexpr int trials = 3;
    plan.seed = 0;
    plan.times.clear();
    NoisyRun run(plan, progress);
    for (int trial = 0; trial < trials; ++trial) {
        // A run that breaks down is judged as far as it got, which shows whether its step is to blame.
        std::ignore = run.simulate(trial);
        RETURN_IF_ERROR(progress.checkStop());
        if (const int variable = run.tooCoarse(); variable >= 0)
            return variable;
    }
    return -1;
}

} // namespace

NoisyRun::NoisyRun(const ChancePlan& plan, const Progress& progress)
    : plan_(plan), noise_(plan.noise.value()), progress_(progress), size_(plan.size()),
      formulas_(noise_.formulas, plan.inputs), state_(noise_.formulas.variables), before_(size_),
      firstRates_(2 * size_), samples_(plan.times.size() * size_) {}

Status NoisyRun::simulate(int run) {
    RandomGenerator random(plan_.seed, run);
    return advance([&] { return random.normal(); });
}

Status NoisyRun::simulateWith(const std::function<double()>& draw) {
    return advance(draw);
}

template <class Draw>
Status NoisyRun::advance(const Draw& draw) {
    const Dynamics& dynamics = plan_.model->dynamics;
    const double until = plan_.stops.back();
    const std::span<double> variables = std::span(state_).first(size_);
    std::ranges::copy(plan_.start, state_.begin());
    before_ = plan_.start;
    efforts_.assign(size_, {});
    nextSample_ = 0;
    formulas_.setInputs(plan_.inputs);
    const Trajectory none;
    DelayHistory past(dynamics, plan_.inputs, none);
    EventRunner events(dynamics, plan_.inputs, plan_.start, past);
    std::span<const Jump> jumps = dynamics.jumps;
    auto stop = plan_.stops.begin();
    double from = 0;
    double t = 0;
    for (std::int64_t grid = 1;;) {
        if (!jumps.empty())
            jumps = makeJumps(jumps, t, variables);
        if (!events.empty()) {
            ASSIGN_OR_RETURN(const bool fired, events.fire(t, variables, nullptr));
            if (fired)
                formulas_.setInputs(events.inputs());
        }
        record(from, t);
        if (t == until)
            return {};
        if (grid % 1024 == 1)
            RETURN_IF_ERROR(progress_.checkStop());
        // A stop splits its step in two; the later steps stay on their grid.
        const double onGrid = static_cast<double>(grid) * noise_.step;
        from = std::exchange(t, onGrid < *stop * (1 - 1e-12) ? onGrid : *stop);
        grid += onGrid <= t * (1 + 1e-12) ? 1 : 0;
        stop += t == *stop ? 1 : 0;
        const double size = 1 / std::sqrt(t - from);
        for (double& noise : std::span(state_).subspan(size_))
            noise = size * draw();
        step(from, t - from);
        for (std::size_t i = 0; i < size_; ++i)
            if (!std::isfinite(state_[i]))
                return Failure{Fault::NoiseUndefined, {dynamics.names[i], formatNumber(from, 6)}};
    }
}

void NoisyRun::step(double t, double h) {
    std::copy_n(state_.begin(), size_, before_.begin());
    formulas_.evaluate(t, state_);
    if (plan_.model->inSteps()) {
        for (std::size_t i = 0; i < size_; ++i)
            state_[i] = formulas_.output(i);
        return;
    }
    for (std::size_t i = 0; i < firstRates_.size(); ++i)
        firstRates_[i] = formulas_.output(i);
    for (std::size_t i = 0; i < size_; ++i)
        state_[i] += h * firstRates_[i];
    if (!noise_.corrected)
        return;
    // Only the part without noise is averaged over the step. Averaging the noise too would give Stratonovich's sense.
    formulas_.evaluate(t + h * (1 - 1e-9), state_);
    for (std::size_t i = 0; i < size_; ++i) {
        const double correction = h / 2 * (formulas_.output(size_ + i) - firstRates_[size_ + i]);
        const double noiseChange = h / 2 * (formulas_.output(i) - firstRates_[i]) - correction;
        state_[i] += correction;
        if (!std::isfinite(noiseChange))
            continue;
        efforts_[i].moves += std::abs(h * firstRates_[i]);
        efforts_[i].corrections += std::abs(correction);
        efforts_[i].noiseChanges += std::abs(noiseChange);
    }
}

void NoisyRun::record(double from, double to) {
    const std::vector<double>& times = plan_.times;
    for (; nextSample_ < times.size() && times[nextSample_] <= to; ++nextSample_)
        for (std::size_t i = 0; i < size_; ++i)
            samples_[i * times.size() + nextSample_] =
                std::lerp(before_[i], state_[i], to > from ? (times[nextSample_] - from) / (to - from) : 1);
}

int NoisyRun::tooCoarse() const {
    const auto found = std::ranges::find_if(efforts_, [](const Effort& effort) {
        return effort.moves > 0 &&
               (effort.corrections > 0.05 * effort.moves || effort.noiseChanges > 0.05 * effort.moves);
    });
    return found == efforts_.end() ? -1 : static_cast<int>(found - efforts_.begin());
}

Status planNoise(const Scenario& scenario, ChancePlan& plan, const Progress& progress) {
    const Model& model = *plan.model;
    plan.start = initialStateOf(model, constantsOf(model, plan.inputs));
    ChancePlan::Noise& noise = plan.noise.emplace(ChancePlan::Noise{formulasWithNoise(model)});
    if (model.inSteps())
        return {};
    if (scenario.method != Method::Automatic) {
        noise.step = scenario.step;
        noise.corrected = scenario.method != Method::Euler;
        return {};
    }
    const double most =
        std::min<double>(limits::steps, limits::noiseWork / (10 + static_cast<double>(noise.formulas.body.size())));
    // The run without noise shows how often the clock and the events need a step.
    const Solution plain = solve(model.dynamics, plan.inputs, plan.start,
                                 {.until = scenario.until, .accuracy = Accuracy::Draft}, {progress.stop});
    RETURN_IF_ERROR(progress.checkStop());
    const std::span<const Trajectory::Firing> firings = plain.trajectory.firings();
    if (10.0 * static_cast<double>(firings.size()) > most)
        return Failure{Fault::NoiseTooFast,
                       {model.dynamics.events[firings.back().event].changes[0].name, formatNumber(std::floor(most))}};
    const double wanted = std::max(200.0 * static_cast<double>(firings.size()), 2.0 * plain.trajectory.steps());
    // The count is a prime times a power of two, so that the steps do not keep time with a round period.
    int steps = 1'009;
    while (steps < wanted && 2 * steps <= most)
        steps *= 2;
    for (;; steps *= 2) {
        noise.step = scenario.until / steps;
        ASSIGN_OR_RETURN(const int coarse, coarseVariable(plan, {progress.stop}));
        if (coarse < 0)
            return {};
        if (2 * steps > most)
            return Failure{Fault::NoiseTooFast, {model.dynamics.names[coarse], formatNumber(steps)}};
    }
}

} // namespace epi
