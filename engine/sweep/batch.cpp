#include "engine/sweep/batch.h"

#include <algorithm>

namespace epi {
namespace {

/// The θ at which a piece that starts rising and ends falling has its maximum, by Newton's method within a bracket.
double crestOf(const Quartic& piece) {
    const auto& c = piece.c;
    double left = 0;
    double right = 1;
    double theta = 0.5;
    for (int iteration = 0; iteration < 60; ++iteration) {
        const double slope = piece.slope(theta);
        const double bend = 2 * c[2] + theta * (6 * c[3] + theta * 12 * c[4]);
        (slope > 0 ? left : right) = theta;
        const double next = theta - slope / bend;
        const bool inside = next >= left && next <= right;
        if (inside && std::abs(next - theta) <= 1e-6 * next)
            return next;
        theta = inside ? next : (left + right) / 2;
    }
    return theta;
}

/// Assigns waiting runs to the LaneStepper's lanes, and handles each lane's events: a crest, the end or a failure.
class LaneFeeder {
public:
    LaneFeeder(const BatchProblem& problem, std::span<BatchRun* const> runs, double tolerance)
        : problem_(problem), size_(problem.rates.variables), waiting_(runs), stepper_(problem.rates),
          stepScale_(std::pow(tolerance / 1e-4, 0.2)) {
        const bool openEnded = std::ssize(problem.rates.outputs) > size_;
        stepper_.watched = problem.watched;
        stepper_.tolerance = tolerance;
        stepper_.until = openEnded ? 1e30 * std::max(problem.until, 1.0) : problem.until;
        stepper_.shortestStep = 1e-30 * problem.until;
        // The step limits scale with the tolerance. Otherwise two tolerances could take the same steps and agree
        // on a wrong result.
        stepper_.longestStep = stepScale_ * stepper_.until / (problem.needsShortSteps ? 64 : 8);
        stepper_.mostTries = 3'000 / stepScale_;
        for (int lane = 0; lane < laneCount; ++lane)
            refill(lane);
    }

    Status solve(const Progress& progress, InstructionSet instructions) {
        for (unsigned round = 0; busyLanes_ > 0; ++round) {
            if (round % 64 == 0)
                RETURN_IF_ERROR(progress.reach(0));
            stepper_.step(instructions);
            for (int lane = 0; lane < laneCount; ++lane)
                if (stepper_.events[lane] != 0 && stepper_.busy[lane])
                    attend(lane);
        }
        return {};
    }

private:
    /// Puts the next waiting run in a lane. Its first step has length 0, which computes its rates and raises
    /// the `stuck` event.
    void refill(int lane) {
        busyLanes_ -= stepper_.busy[lane];
        stepper_.busy[lane] = !waiting_.empty();
        stepper_.t[lane] = stepper_.nextH[lane] = stepper_.tries[lane] = 0;
        stepper_.ratio[lane] = infinity;
        if (waiting_.empty())
            return;
        ++busyLanes_;
        BatchRun& run = *(runs_[lane] = waiting_.front());
        waiting_ = waiting_.subspan(1);
        run.solved = false;
        std::ranges::fill(run.peaks, BatchRun::Peak{});

        std::vector<Lanes>& registers = stepper_.registers;
        for (const auto& [target, input] : problem_.rates.inputs)
            registers[target][lane] = run.inputs[input];
        for (const Program::Instruction& i : problem_.rates.setup)
            registers[i.result][lane] = apply(i.op, registers[i.a][lane], registers[i.b][lane], registers[i.c][lane]);
        for (LaneStepper::Divisor& divisor : stepper_.divisors)
            divisor.before[lane] = 0;
        double smallest = 1;
        for (const double value : run.initial)
            smallest = value == 0 ? smallest : std::min(smallest, std::abs(value));
        for (int i = 0; i < size_; ++i) {
            LaneStepper::Variable& variable = stepper_.variables[i];
            variable.start[lane] = run.initial[i];
            variable.k[0][lane] = 0;
            variable.floor[lane] = run.initial[i] == 0 ? 1e-9 * smallest : 0;
        }
    }

    void attend(int lane) {
        const std::uint64_t events = stepper_.events[lane];
        if (stepper_.tries[lane] == 1) {
            begin(lane);
            return;
        }
        if (events & LaneStepper::crest)
            for (int peak = 0; peak < std::ssize(problem_.watched); ++peak)
                if (const auto& k = stepper_.variables[problem_.watched[peak]].k; k[0][lane] >= 0 && k[6][lane] < 0)
                    offer(lane, peak, crestOf(pieceOf(lane, problem_.watched[peak])));
        if (events == LaneStepper::crest)
            return;
        if (!(events & LaneStepper::stuck))
            finish(lane);
        refill(lane);
    }

    void begin(int lane) {
        double h = problem_.until / 64;
        for (const LaneStepper::Variable& variable : stepper_.variables)
            if (const double rate = std::abs(variable.k[6][lane]); variable.start[lane] != 0 && rate != 0)
                h = std::min(h, std::max(0.2 * std::abs(variable.start[lane]) / rate, 1e-10 * problem_.until));
        stepper_.nextH[lane] = stepScale_ * h;
        for (int peak = 0; peak < std::ssize(problem_.watched); ++peak)
            offer(lane, peak, 1);
        if (!(stepper_.ratio[lane] <= 1))
            refill(lane);
    }

    void finish(int lane) {
        BatchRun& run = *runs_[lane];
        for (int peak = 0; peak < std::ssize(problem_.watched); ++peak)
            offer(lane, peak, 1);
        for (int i = 0; i < size_; ++i)
            run.states[i] = stepper_.registers[i][lane];
        run.solved = true;
    }

    /// Considers the point at the share `theta` of the step as a peak.
    void offer(int lane, int index, double theta) {
        const auto valueOf = [&](int i) {
            return theta == 1 ? stepper_.registers[i][lane] : pieceOf(lane, i).at(theta);
        };
        BatchRun& run = *runs_[lane];
        BatchRun::Peak& peak = run.peaks[index];
        const double value = valueOf(problem_.watched[index]);
        if (!(value > peak.value)) {
            peak.runnerUp = std::max(peak.runnerUp, value);
            return;
        }
        const double time = stepper_.t[lane] + theta * stepper_.h[lane];
        peak = {value, time >= problem_.until * (1 - 1e-11) ? problem_.until : time, peak.value};
        for (int i = 0; i < size_; ++i)
            run.states[(index + 1) * size_ + i] = valueOf(i);
    }

    /// The method's continuous extension of order 4.
    [[nodiscard]] Quartic pieceOf(int lane, int index) const {
        const LaneStepper::Variable& variable = stepper_.variables[index];
        const auto k = [&](int stage) { return stepper_.h[lane] * variable.k[stage][lane]; };
        const double change = stepper_.registers[index][lane] - variable.start[lane];
        const double bulge = -12715105075.0 / 11282082432 * k(0) + 87487479700.0 / 32700410799 * k(2) -
                             10690763975.0 / 1880347072 * k(3) + 701980252875.0 / 199316789632 * k(4) -
                             1453857185.0 / 822651844 * k(5) + 69997945.0 / 29380423 * k(6);
        return {{variable.start[lane], k(0), 3 * change - 2 * k(0) - k(6) + bulge, k(0) + k(6) - 2 * change - 2 * bulge,
                 bulge}};
    }

    const BatchProblem& problem_;
    int size_;
    std::span<BatchRun* const> waiting_;
    LaneStepper stepper_;
    /// The length of a step relative to that at a tolerance of 1e-4.
    double stepScale_;
    std::array<BatchRun*, laneCount> runs_{};
    int busyLanes_ = 0;
};

} // namespace

Status solveBatch(const BatchProblem& problem, std::span<BatchRun* const> runs, double tolerance,
                  const Progress& progress, InstructionSet instructions) {
    return LaneFeeder(problem, runs, tolerance).solve(progress, instructions);
}

} // namespace epi
