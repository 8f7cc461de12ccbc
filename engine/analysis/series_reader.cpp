#include "engine/analysis/series_reader.h"

#include <algorithm>
#include <utility>

namespace epi {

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
    if (series < trajectory_.size() || std::exchange(evaluated_, true))
        return;
    for (int variable = 0; variable < trajectory_.size(); ++variable)
        evaluator_[variable] = trajectory_.value(place_, variable);
    evaluator_[evaluator_.program().timeRegister()] = t;
    past_.fill(evaluator_);
    evaluator_.run();
}

double SeriesReader::valueAfterMoving(int series, double t) {
    if (t < 0 && series < trajectory_.size()) {
        history_.evaluate(t, {});
        return history_.output(series);
    }
    moveTo(t, series);
    return withoutUnderflow(series < trajectory_.size() ? trajectory_.value(place_, series)
                                                        : evaluator_.output(series));
}

void SeriesReader::valuesAfterMoving(double t, std::span<double> row) {
    for (int series = 0; series < std::ssize(row); ++series)
        row[series] = value(series, t);
}

double SeriesReader::rate(int series, double t) {
    moveTo(t, series);
    if (series < trajectory_.size())
        return trajectory_.rate(place_, series);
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
