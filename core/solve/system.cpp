#include "core/solve/system.h"

#include <algorithm>

namespace epi {

System::System(const Dynamics& dynamics, std::span<const double> inputs, const Trajectory& trajectory)
    : dynamics_(dynamics), machine_(dynamics.rates, inputs), past_(dynamics, inputs, trajectory) {}

void System::evaluate(double t, std::span<const double> state, std::span<double> result) {
    machine_.load(t, state);
    past_.fill(machine_);
    if (loose_)
        machine_.run();
    else
        machine_.runHeld();
    for (std::size_t i = 0; i < result.size(); ++i)
        result[i] = machine_.output(i);
}

double System::evaluateSide(int side, double t, std::span<const double> state) {
    for (const Pin& pin : pins_)
        machine_[dynamics_.switchRegister(pin.index)] = pin.sides[side];
    State& rates = sideRates_[side];
    rates.resize(state.size());
    evaluate(t, state, rates);
    double drift = 0;
    for (const auto& [source, slope] : machine_.gradient(dynamics_.guardRegister(pins_[0].index)))
        if (source <= size())
            drift += slope * (source < size() ? rates[source] : 1);
    return drift;
}

void System::rates(double t, std::span<const double> state, std::span<double> result) {
    if (!sliding_) {
        evaluate(t, state, result);
        return;
    }
    const double drift0 = evaluateSide(0, t, state);
    const double drift1 = evaluateSide(1, t, state);
    const double share = drift0 == drift1 ? 0 : drift0 / (drift0 - drift1);
    for (std::size_t i = 0; i < result.size(); ++i)
        result[i] = sideRates_[0][i] + share * (sideRates_[1][i] - sideRates_[0][i]);
}

void System::jacobian(std::vector<MatrixEntry>& entries) {
    entries.clear();
    const Program& program = dynamics_.rates;
    for (int row = 0; row < size(); ++row)
        for (const auto& [source, slope] : machine_.gradient(program.outputs[row])) {
            int column = source < size() ? source : -1;
            if (const auto load = std::ranges::lower_bound(program.delays, source, {}, &Program::DelayLoad::target);
                load != program.delays.end() && load->target == source && machine_[load->delay] == 0)
                column = load->variable;
            if (column >= 0 && std::isfinite(slope))
                entries.push_back({row, column, slope});
        }
}

void System::updateSwitches(double t, std::span<const double> state) {
    const std::vector<double> before = switchValues();
    machine_.load(t, state);
    past_.fill(machine_);
    machine_.run();
    for (const Pin& pin : pins_)
        machine_[dynamics_.switchRegister(pin.index)] = before[pin.index];
}

std::vector<double> System::switchValues() const {
    std::vector<double> values(dynamics_.stateSwitchCount());
    for (int index = 0; index < dynamics_.stateSwitchCount(); ++index)
        values[index] = machine_[dynamics_.switchRegister(index)];
    return values;
}

bool System::isPinned(int index) const {
    return std::ranges::find(pins_, index, &Pin::index) != pins_.end();
}

void System::crossed(double t, std::span<const double> state, const std::vector<double>& before) {
    if (!pins_.empty())
        return;
    const std::vector<double> after = switchValues();
    for (int index = 0; index < std::ssize(after); ++index)
        if (std::abs(after[index] - before[index]) > 0)
            pins_.push_back({index, {before[index], after[index]}});
    if (pins_.empty())
        return;
    direction_ = pins_[0].sides[1] > pins_[0].sides[0] ? 1 : -1;
    sliding_ = holdsOn(t, state); // which leaves the switches on side 1
    if (!sliding_)
        pins_.clear();
}

bool System::holdsOn(double t, std::span<const double> state) {
    const double drift0 = evaluateSide(0, t, state);
    const double drift1 = evaluateSide(1, t, state);
    return direction_ * drift0 > 0 && direction_ * drift1 < 0;
}

void System::stopSliding(double t, std::span<const double> state) {
    if (direction_ * evaluateSide(0, t, state) > 0)
        evaluateSide(1, t, state);
    sliding_ = false;
    stepsPinned_ = 0;
}

void System::releasePins(double t, std::span<const double> state) {
    // Sliding drifts off the switch by the solver's tolerance, so the condition may be wrong for a few steps.
    constexpr int longestPin = 20;
    if (sliding_ || pins_.empty())
        return;
    const std::vector<double> pinned = switchValues();
    const std::vector<Pin> pins = std::exchange(pins_, {});
    updateSwitches(t, state);
    if (switchValues()[pins[0].index] == pinned[pins[0].index] || ++stepsPinned_ > longestPin)
        return;
    pins_ = pins;
    for (const Pin& pin : pins_)
        machine_[dynamics_.switchRegister(pin.index)] = pinned[pin.index];
}

} // namespace epi
