#include "engine/sweep/measuring.h"

#include "engine/analysis/epidemic.h"
#include "engine/analysis/extremes.h"
#include "engine/base/number_text.h"

#include <algorithm>

namespace epi {
namespace {

/// A cell is solved at each of these tolerances in turn until two in a row agree. A tolerance per step alone says
/// little about the error of a measure in a long or sensitive run.
constexpr std::array toleranceLadder{1e-4, 5e-6, 2.5e-7, 1e-8, 5e-10};
constexpr double measureAgreement = 5e-5;
/// Two runs that are out of phase can agree in one number by chance, but not in their whole state.
constexpr double stateAgreement = 5e-3;

bool agreeWithin(double coarse, double fine, double share) {
    return std::isfinite(fine) && std::abs(coarse - fine) <= share * std::abs(fine);
}

/// The runs of one task for some cells, with the memory that they point into.
class TaskRuns {
public:
    TaskRuns(const SweepPlan& plan, const BatchTask& task, std::size_t capacity)
        : plan_(plan), model_(*plan.model), task_(task), size_(task.problem.rates.variables),
          peakCount_(task.problem.watched.size()), inputs_(capacity * model_.inputCount), initial_(capacity * size_),
          states_(capacity * size_ * (1 + peakCount_)), earlierEnds_(capacity * size_), peaks_(capacity * peakCount_),
          helpers_(task.helpers, std::vector<double>(model_.inputCount)),
          series_(model_.seriesProgram, std::vector<double>(model_.inputCount)) {
        runs_.reserve(capacity);
    }

    void add(int cell, const CellValues& values) {
        const auto share = [&](auto& all, std::size_t each) {
            return std::span(all).subspan(runs_.size() * each, each);
        };
        const std::span<double> inputs = share(inputs_, model_.inputCount);
        const std::span<double> initial = share(initial_, size_);
        std::ranges::copy(values.inputs(), inputs.begin());
        std::ranges::copy(values.initial(), initial.begin());
        if (const std::size_t known = values.initial().size(); known < size_) {
            helpers_.setInputs(inputs);
            helpers_.evaluate(0, initial);
            for (std::size_t variable = known; variable < size_; ++variable)
                initial[variable] = helpers_.output(variable - known);
        }
        runs_.push_back({inputs, initial, share(peaks_, peakCount_), share(states_, size_ * (1 + peakCount_))});
        cells_.push_back(cell);
    }

    Status measure(SweepTable& table, std::vector<int>& unsure, const Progress& progress) {
        // Only peak heights may start at the loosest tolerance, because an error in a peak's time hardly
        // changes its height.
        const bool heightsOnly = std::ranges::all_of(task_.parts, [&](const BatchTask::Part& part) {
            return plan_.readings[part.reading].kind == Measure::Kind::Peak;
        });
        const auto tolerances = std::span(toleranceLadder).subspan(heightsOnly ? 0 : 1);
        std::vector<BatchRun*> open;
        for (BatchRun& run : runs_)
            open.push_back(&run);
        for (const double tolerance : tolerances) {
            if (open.empty())
                return {};
            RETURN_IF_ERROR(solveBatch(task_.problem, open, tolerance, progress));
            std::erase_if(open, [&](const BatchRun* run) {
                if (run->solved)
                    return record(*run, tolerance, table) && tolerance != tolerances.front();
                unsure.push_back(cells_[run - runs_.data()]);
                return true;
            });
        }
        for (const BatchRun* run : open)
            unsure.push_back(cells_[run - runs_.data()]);
        return {};
    }

private:
    /// Writes the run's measures over the earlier ones, and tells whether both agree.
    bool record(const BatchRun& run, double tolerance, SweepTable& table) {
        const auto index = &run - runs_.data();
        bool agreed = true;
        for (const BatchTask::Part& part : task_.parts) {
            const Reading& reading = plan_.readings[part.reading];
            const double value = read(run, reading, part.peak);
            agreed &= agreeWithin(std::exchange(table[part.reading][cells_[index]], value), value, measureAgreement);
            if (reading.kind == Measure::Kind::PeakTime || reading.kind == Measure::Kind::AtPeak) {
                // If two peaks are nearly equal, the full solver must decide which one counts.
                const BatchRun::Peak& peak = run.peaks[part.peak];
                agreed &= peak.value - peak.runnerUp > 300 * tolerance * std::abs(peak.value);
            }
        }
        // End states are not compared for the final size, because those runs end at different times.
        if (plan_.readings[task_.parts[0].reading].kind != Measure::Kind::FinalSize)
            for (int i = 0; i < model_.variableCount(); ++i)
                agreed &= agreeWithin(std::exchange(earlierEnds_[index * size_ + i], run.states[i]), run.states[i],
                                      stateAgreement);
        return agreed;
    }

    double read(const BatchRun& run, const Reading& reading, int peak) {
        if (reading.kind == Measure::Kind::PeakTime)
            return run.peaks[peak].time;
        if (reading.kind == Measure::Kind::FinalSize) {
            double population = 0;
            for (int i = 0; i < model_.variableCount(); ++i)
                population += model_.transmission->origin[i] == outside ? 0 : run.initial[i];
            return population > 0 ? run.states[size_ - 1] / population : notANumber;
        }
        const std::span<const double> state = run.states.subspan((peak + 1) * size_, size_);
        if (reading.series < model_.variableCount())
            return state[reading.series];
        series_.setInputs(run.inputs);
        series_.evaluate(peak < 0 ? plan_.options.until : run.peaks[peak].time, state);
        return series_.output(reading.series);
    }

    const SweepPlan& plan_;
    const Model& model_;
    const BatchTask& task_;
    std::size_t size_;
    std::size_t peakCount_;
    std::vector<double> inputs_;
    std::vector<double> initial_;
    std::vector<double> states_;
    std::vector<double> earlierEnds_;
    std::vector<BatchRun::Peak> peaks_;
    Evaluator helpers_;
    Evaluator series_;
    std::vector<BatchRun> runs_;
    std::vector<int> cells_;
};

/// One cell on the full solver, which works out only what a measure asks for.
class SingleRun {
public:
    SingleRun(const SweepPlan& plan, const CellValues& values, const Progress& progress)
        : plan_(plan), model_(*plan.model), values_(values), progress_(progress) {}

    /// Fails if the measure has no value.
    Expected<double> read(const Reading& reading) {
        if (reading.kind == Measure::Kind::FinalSize) {
            ASSIGN_OR_RETURN(const EpidemicFigures figures,
                             analyseEpidemic(model_, values_.inputs(), values_.initial(), plan_.options, progress_));
            if (!figures.finalSize)
                return Failure{Fault::NoFinalSize};
            return *figures.finalSize;
        }
        if (!solution_)
            solution_ = solve(model_.dynamics, values_.inputs(), values_.initial(), plan_.options, progress_);
        if (solution_->failure)
            return *solution_->failure;
        SeriesReader reader(model_.seriesProgram, model_.dynamics, values_.inputs(), solution_->trajectory);
        double time = solution_->trajectory.end();
        if (reading.peakOf >= 0) {
            if (extremes_.empty()) {
                ASSIGN_OR_RETURN(extremes_, findExtremes(reader, progress_));
            }
            const Extremes& found = extremes_[reading.peakOf];
            if (!std::isnan(found.undefinedAt))
                return undefinedAt(reading.peakOf, found.undefinedAt);
            if (reading.kind != Measure::Kind::AtPeak)
                return reading.kind == Measure::Kind::Peak ? found.peak : found.peakTime;
            time = found.peakTime;
        }
        const double value = reader.value(reading.series, time);
        if (!std::isfinite(value))
            return undefinedAt(reading.series, time);
        return value;
    }

private:
    [[nodiscard]] Failure undefinedAt(int series, double time) const {
        return Failure{Fault::Undefined, {model_.seriesAt(series).name, formatNumber(time, 6)}};
    }

    const SweepPlan& plan_;
    const Model& model_;
    const CellValues& values_;
    const Progress& progress_;
    std::optional<Solution> solution_;
    std::vector<Extremes> extremes_;
};

} // namespace

Expected<std::vector<int>> measureInBatches(const SweepPlan& plan, std::span<const BatchTask> tasks, CellValues& values,
                                            std::span<const int> cells, SweepTable& table, const Progress& progress) {
    std::vector<TaskRuns> groups;
    groups.reserve(tasks.size());
    for (const BatchTask& task : tasks)
        groups.emplace_back(plan, task, cells.size());
    std::vector<int> unsure;
    for (const int cell : cells) {
        if (!values.moveTo(cell))
            unsure.push_back(cell);
        else
            for (TaskRuns& group : groups)
                group.add(cell, values);
    }
    for (TaskRuns& group : groups)
        RETURN_IF_ERROR(group.measure(table, unsure, progress));
    std::ranges::sort(unsure);
    unsure.erase(std::ranges::unique(unsure).begin(), unsure.end());
    return unsure;
}

Status measureAlone(const SweepPlan& plan, CellValues& values, int cell, SweepTable& table, const Progress& progress) {
    for (std::vector<double>& column : table)
        column[cell] = notANumber;
    RETURN_IF_ERROR(values.moveTo(cell));
    SingleRun run(plan, values, progress);
    FirstFailure first;
    for (std::size_t index = 0; index < table.size(); ++index)
        if (const Expected<double> value = run.read(plan.readings[index]))
            table[index][cell] = *value;
        else
            first.record(*value.failure());
    return first.status();
}

} // namespace epi
