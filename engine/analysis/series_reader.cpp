#include "engine/analysis/series_reader.h"
#include "engine/analysis/totals.h"
#include "engine/solve/event_runner.h"

#include <algorithm>
#include <utility>

namespace epi {

SeriesReader::SeriesReader(const Program& series, const Dynamics& dynamics, std::span<const double> inputs,
                           const Trajectory& trajectory, const Totals* totals)
    : trajectory_(trajectory), totals_(totals), evaluator_(series, inputs), past_(dynamics, inputs, trajectory),
      history_(dynamics.history, inputs), changedInputs_(dynamics.changedInputs) {
    if (!changedInputs_.empty())
        firstInputs_ = inputsWithFixedStart(dynamics, inputs, trajectory.initial());
}

int SeriesReader::totalOf(int series) const {
    return totals_ ? totals_->columns[series] : -1;
}

void SeriesReader::followEvents(double t) {
    // The variables of differential equations end just before an event at the very end, so the inputs do too.
    const double latest = trajectory_.inSteps() ? t : std::min(t, std::nextafter(trajectory_.end(), 0.0));
    const std::span<const Trajectory::Firing> firings = trajectory_.firings();
    const auto count = static_cast<std::size_t>(
        std::ranges::upper_bound(firings, latest, {}, &Trajectory::Firing::time) - firings.begin());
    if (std::exchange(firings_, count) == count)
        return;
    std::vector<double> inputs = firstInputs_;
    for (std::size_t k = 0; count > 0 && k < changedInputs_.size(); ++k)
        inputs[changedInputs_[k]] = firings[count - 1].inputs[k];
    evaluator_.setInputs(inputs);
}

void SeriesReader::enterStep(int step) {
    step_ = step;
    stepStart_ = trajectory_.times()[step];
    stepEnd_ = trajectory_.times()[step + 1];
    pieces_ = {&trajectory_.piece(step, 0), trajectory_.initial().size()};
}

bool SeriesReader::enterNextStep(double t) {
    if (step_ + 1 >= trajectory_.steps())
        return false;
    enterStep(step_ + 1);
    return inStep(t);
}

void SeriesReader::moveTo(double t, int series) {
    if (t != t_) {
        t_ = t;
        place_ = trajectory_.locate(t, step_);
        evaluated_ = false;
        if (trajectory_.steps() > 0)
            enterStep(place_.step);
    }
    if (series < trajectory_.size() || totalOf(series) >= 0 || std::exchange(evaluated_, true))
        return;
    for (int variable = 0; variable < trajectory_.size(); ++variable)
        evaluator_[variable] = trajectory_.value(place_, variable);
    evaluator_[evaluator_.program().timeRegister()] = trajectory_.inSteps() ? std::floor(t) : t;
    if (!changedInputs_.empty())
        followEvents(t);
    past_.fill(evaluator_);
    evaluator_.run();
}

double SeriesReader::valueAfterMoving(int series, double t) {
    if (t < 0 && series < trajectory_.size()) {
        history_.evaluate(t, {});
        return history_.output(series);
    }
    moveTo(t, series);
    if (const int column = totalOf(series); column >= 0)
        return totals_->trajectory.value(place_, column);
    return withoutUnderflow(series < trajectory_.size() ? trajectory_.value(place_, series)
                                                        : evaluator_.output(series));
}

void SeriesReader::valuesAfterMoving(double t, std::span<double> row) {
    for (int series = 0; series < std::ssize(row); ++series)
        row[series] = value(series, t);
}

double SeriesReader::rate(int series, double t) {
    moveTo(t, series);
    if (trajectory_.inSteps())
        return 0;
    if (series < trajectory_.size())
        return trajectory_.rate(place_, series);
    if (const int column = totalOf(series); column >= 0)
        return totals_->trajectory.rate(place_, column);
    const Program& program = evaluator_.program();
    double total = 0;
    for (const auto& [source, slope] : evaluator_.gradient(program.outputs[series])) {
        const auto load = std::ranges::find(program.delays, source, &Program::DelayLoad::target);
        if (load != program.delays.end())
            total += slope * past_.rateFor(evaluator_, *load);
        else if (source <= program.timeRegister())
            total += slope * (source == program.timeRegister() ? 1 : trajectory_.rate(place_, source));
    }
    return total;
}

} // namespace epi
