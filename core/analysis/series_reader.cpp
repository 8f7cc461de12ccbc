#include "core/analysis/series_reader.h"

#include <algorithm>

namespace epi {

void SeriesReader::moveTo(double t, int series) {
    if (t != t_) {
        t_ = t;
        place_ = trajectory_.locate(t, place_.step);
        evaluated_ = false;
    }
    if (series < trajectory_.size() || std::exchange(evaluated_, true))
        return;
    for (int variable = 0; variable < trajectory_.size(); ++variable)
        machine_[variable] = trajectory_.value(place_, variable);
    machine_[machine_.program().timeRegister()] = t;
    past_.fill(machine_);
    machine_.run();
}

double SeriesReader::value(int series, double t) {
    if (t < 0 && series < trajectory_.size()) {
        history_.evaluate(t, {});
        return history_.output(series);
    }
    moveTo(t, series);
    const double value = series < trajectory_.size() ? trajectory_.value(place_, series) : machine_.output(series);
    return std::abs(value) < 1e-300 ? 0 : value; // no digit of it would be right
}

double SeriesReader::rate(int series, double t) {
    moveTo(t, series);
    if (series < trajectory_.size())
        return trajectory_.rate(place_, series);
    const Program& program = machine_.program();
    double total = 0;
    for (const auto& [source, slope] : machine_.gradient(program.outputs[series])) {
        const auto load = std::ranges::find(program.delays, source, &Program::DelayLoad::target);
        if (load != program.delays.end())
            total += slope * past_.rateFor(machine_, *load);
        else if (source <= program.timeRegister())
            total += slope * (source == program.timeRegister() ? 1 : trajectory_.rate(place_, source));
    }
    return total;
}

} // namespace epi
