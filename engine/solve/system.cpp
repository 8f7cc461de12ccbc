#include "engine/solve/system.h"

#include "engine/numeric/matrix.h"

#include <algorithm>

namespace epi {

System::System(const Dynamics& dynamics, std::span<const double> inputs, const Trajectory& trajectory)
    : dynamics_(dynamics), evaluator_(dynamics.rates, inputs), past_(dynamics, inputs, trajectory),
      arithmetic_(dynamics.rates.delays.empty() &&
                  std::ranges::all_of(dynamics.rates.body, isArithmetic, &Program::Instruction::op)),
      grouped_(GroupedCode::of(dynamics.rates)) {}

void System::evaluate(double t, std::span<const double> state, std::span<double> result) {
    evaluator_.load(t, state);
    past_.fill(evaluator_);
    if (loose_)
        evaluator_.run();
    else
        evaluator_.runHeld();
    takeRates(result);
}

void System::noteUndefined() {
    for (int i = 0; i < size() && undefined_ < 0; ++i)
        if (!std::isfinite(evaluator_.output(i)))
            undefined_ = i;
}

void System::setSide(const Surface& surface, int side) {
    for (const Pin& pin : surface.pins)
        evaluator_[dynamics_.switchRegister(pin.index)] = pin.sides[side];
}

std::vector<Evaluator::Slope> System::normalOf(int index) {
    std::vector<Evaluator::Slope> normal;
    std::ranges::copy_if(evaluator_.gradient(dynamics_.guardRegister(index)), std::back_inserter(normal),
                         [&](const Evaluator::Slope& slope) { return slope.source <= size(); });
    return normal;
}

bool System::liesOn(const Surface& surface, int index) {
    const std::vector<Evaluator::Slope> own = normalOf(surface.pins[0].index);
    const std::vector<Evaluator::Slope> other = normalOf(index);
    return std::ranges::equal(own, other, [&](const Evaluator::Slope& a, const Evaluator::Slope& b) {
        return a.source == b.source && std::abs(a.value * other[0].value / (b.value * own[0].value) - 1) < 1e-9;
    });
}

System::Surface System::withPendingSwitches(Surface surface) {
    for (int index = 0; index < dynamics_.stateSwitchCount(); ++index) {
        if (evaluator_[dynamics_.guardRegister(index)] != 0 || isPinned(index) ||
            std::ranges::count(surface.pins, index, &Pin::index) > 0 || normalOf(index).empty() ||
            !liesOn(surface, index))
            continue;
        const double heading = surface.direction * normalOf(surface.pins[0].index)[0].value * normalOf(index)[0].value;
        const int target = dynamics_.switchRegister(index);
        const Op op = std::ranges::find(dynamics_.rates.body, target, &Program::Instruction::result)->op;
        surface.pins.push_back({index, {evaluator_[target], apply(op, std::copysign(1e-300, heading), 0, 0)}});
    }
    return surface;
}

void System::blend(double t, std::span<const double> state, std::span<double> result) {
    // The rates are f₀ + Σ shareⱼ·(fⱼ − f₀), where f₀ has every surface on side 0 and fⱼ has surface j on side 1.
    const auto count = static_cast<int>(sliding_.size());
    std::vector<State> changes(count, State(state.size()));
    for (const Surface& surface : sliding_)
        setSide(surface, 0);
    for (int j = 0; j < count; ++j) {
        setSide(sliding_[j], 1);
        evaluate(t, state, changes[j]);
        setSide(sliding_[j], 0);
    }
    evaluate(t, state, result);
    for (State& change : changes)
        std::ranges::transform(change, result, change.begin(), std::minus{});

    Matrix drifts(count, 1);
    Matrix brakes(count, count);
    for (int i = 0; i < count; ++i)
        for (const auto& [source, slope] : normalOf(sliding_[i].pins[0].index)) {
            const double weight = sliding_[i].direction * slope;
            drifts(i, 0) += weight * (source < size() ? result[source] : 1);
            for (int j = 0; j < count && source < size(); ++j)
                brakes(i, j) -= weight * changes[j][source];
        }
    const std::optional<Matrix> shares = solveLinear(brakes, drifts);
    for (int j = 0; j < count; ++j) {
        const double share = shares ? (*shares)(j, 0) : 0;
        const double drift = shares && count > 1 ? share * brakes(j, j) : drifts(j, 0);
        sliding_[j].drifts = {drift, drift - brakes(j, j)};
        for (std::size_t i = 0; i < result.size(); ++i)
            result[i] += share * changes[j][i];
    }
}

void System::rates(double t, std::span<const double> state, std::span<double> result) {
    if (sliding())
        blend(t, state, result);
    else
        evaluate(t, state, result);
}

void System::jacobian(std::vector<MatrixEntry>& entries) {
    entries.clear();
    const Program& program = dynamics_.rates;
    for (int row = 0; row < size(); ++row)
        for (const auto& [source, slope] : evaluator_.gradient(program.outputs[row])) {
            int column = source < size() ? source : -1;
            if (const auto load = std::ranges::lower_bound(program.delays, source, {}, &Program::DelayLoad::target);
                load != program.delays.end() && load->target == source && evaluator_[load->delay] == 0)
                column = load->variable;
            if (column >= 0 && std::isfinite(slope))
                entries.push_back({row, column, slope});
        }
}

void System::updateSwitches(double t, std::span<const double> state) {
    const std::vector<double> before = switchValues();
    evaluator_.load(t, state);
    past_.fill(evaluator_);
    evaluator_.run();
    for (const auto* surfaces : {&sliding_, &leaving_})
        for (const Surface& surface : *surfaces)
            for (const Pin& pin : surface.pins)
                evaluator_[dynamics_.switchRegister(pin.index)] = before[pin.index];
}

std::vector<double> System::switchValues() const {
    std::vector<double> values(dynamics_.stateSwitchCount());
    for (int index = 0; index < dynamics_.stateSwitchCount(); ++index)
        values[index] = evaluator_[dynamics_.switchRegister(index)];
    return values;
}

bool System::isPinned(int index) const {
    const auto pins = [&](const Surface& surface) { return std::ranges::count(surface.pins, index, &Pin::index) > 0; };
    return std::ranges::any_of(sliding_, pins) || std::ranges::any_of(leaving_, pins);
}

void System::crossed(double t, std::span<const double> state, const std::vector<double>& before) {
    const std::vector<double> after = switchValues();
    std::vector<Surface> met;
    for (int index = 0; index < std::ssize(after); ++index) {
        const auto holdsIt = [&](const Surface& surface) { return liesOn(surface, index); };
        if (!(std::abs(after[index] - before[index]) > 0) || isPinned(index) ||
            std::ranges::any_of(sliding_, holdsIt) || std::ranges::any_of(leaving_, holdsIt))
            continue;
        const Pin pin{index, {before[index], after[index]}};
        if (const auto surface = std::ranges::find_if(met, holdsIt); surface != met.end())
            surface->pins.push_back(pin);
        else
            met.push_back({{pin}, after[index] > before[index] ? 1.0 : -1.0});
    }
    for (const Surface& surface : met) {
        sliding_.push_back(withPendingSwitches(surface));
        holdsOn(t, state);
        if (!sliding_.back().attracts()) {
            // Not sliding: move to the far side, including the pending switches that blend() left behind.
            setSide(surface, 1);
            sliding_.pop_back();
        }
    }
    stopSliding(t, state);
}

bool System::holdsOn(double t, std::span<const double> state) {
    if (State rates(state.size()); sliding())
        blend(t, state, rates);
    return std::ranges::all_of(sliding_, &Surface::attracts);
}

void System::stopSliding(double t, std::span<const double> state) {
    while (!holdsOn(t, state)) {
        const auto left = std::ranges::find(sliding_, false, &Surface::attracts);
        setSide(*left, left->drifts[0] > 0 ? 1 : 0);
        leaving_.push_back(std::move(*left));
        sliding_.erase(left);
    }
}

void System::releasePins(double t, std::span<const double> state) {
    // Sliding drifts off the switch by the solver's tolerance, so the condition may be wrong for a few steps.
    constexpr int longestPin = 20;
    if (leaving_.empty())
        return;
    const std::vector<double> pinned = switchValues();
    std::vector<Surface> surfaces = std::exchange(leaving_, {});
    updateSwitches(t, state);
    const std::vector<double> actual = switchValues();
    for (Surface& surface : surfaces) {
        if (const int index = surface.pins[0].index;
            actual[index] == pinned[index] || ++surface.stepsPinned > longestPin)
            continue;
        for (const Pin& pin : surface.pins)
            evaluator_[dynamics_.switchRegister(pin.index)] = pinned[pin.index];
        leaving_.push_back(std::move(surface));
    }
}

} // namespace epi
