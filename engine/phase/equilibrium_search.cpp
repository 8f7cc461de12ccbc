#include "engine/phase/equilibrium_search.h"

#include "engine/phase/stability.h"

#include <algorithm>

namespace epi {
namespace {

constexpr std::size_t mostEquilibria = 200;
constexpr int mostPointsOnLines = 16;

} // namespace

EquilibriumSearch::EquilibriumSearch(RateField& field)
    : field_(field), terms_(field.freeCount(), field.freeCount() + 1), step_(field.freeCount()) {}

/// Solves for Newton's step at the last evaluation. With full pivoting, a singular Jacobian gives no step in the
/// directions that it does not determine.
EquilibriumSearch::Determinant EquilibriumSearch::solveForStep(bool withLogarithm) {
    const int count = field_.freeCount();
    Matrix& a = terms_;
    field_.jacobian(a);
    Determinant determinant;
    for (int row = 0; row < count; ++row) {
        double largest = 1e-300;
        for (int column = 0; column < count; ++column) {
            double& entry = a(row, column);
            if (entry == 0)
                continue;
            entry = std::isfinite(entry) && column != pinned_ ? entry * field_.scale(field_.free()[column]) : 0;
            largest = std::max(largest, std::abs(entry));
        }
        a(row, count) = -field_.rate(field_.free()[row]);
        for (int column = 0; column <= count; ++column)
            if (a(row, column) != 0)
                a(row, column) /= largest;
        determinant.logarithm += withLogarithm ? std::log(largest) : 0;
    }
    const int rank = elimination_.reduce(a, 1e-14);
    std::ranges::fill(step_, 0);
    for (int column = rank - 1; column >= 0; --column) {
        const double part = a(column, count) / a(column, column);
        for (int row = 0; row < column; ++row)
            a(row, count) -= a(row, column) * part;
        const int unknown = elimination_.unknownOf(column);
        step_[unknown] = part * field_.scale(field_.free()[unknown]);
        determinant.logarithm += withLogarithm ? std::log(std::abs(a(column, column))) : 0;
    }
    determinant.fullRank = rank == count;
    return determinant;
}

bool EquilibriumSearch::converge(State& state) {
    // At a triple root Newton's method removes only a third of the error per step, so many steps are allowed.
    constexpr int mostSteps = 160;
    constexpr int mostSetbacks = 10;
    const std::vector<int>& free = field_.free();
    const auto move = [&](double share) {
        for (int k = 0; k < field_.freeCount(); ++k)
            state[free[k]] += share * step_[k];
        field_.complete(state);
        return field_.evaluate(state);
    };
    if (!field_.evaluate(state))
        return false;
    double shortest = infinity;
    for (int count = 0, setbacks = 0; count < mostSteps && setbacks < mostSetbacks; ++count) {
        solveForStep();
        double length = 0;
        bool settled = true;
        for (int k = 0; k < field_.freeCount(); ++k) {
            length += std::abs(step_[k]) / field_.scale(free[k]);
            settled &= std::abs(step_[k]) <= 1e-13 * std::abs(state[free[k]]) + 1e-15 * field_.scale(free[k]);
        }
        if (!(length < 1e15))
            return false;
        if (length >= shortest) {
            if (field_.atRest())
                return true;
            ++setbacks;
        }
        shortest = std::min(shortest, length);
        bool defined = move(1);
        for (int halving = 1; !defined && halving <= 8; ++halving)
            defined = move(-std::ldexp(1.0, -halving));
        if (!defined || settled)
            return defined;
    }
    return false;
}

void EquilibriumSearch::snapToZero(State& state) {
    // Rounding leaves a double root uncertain by 1e-8.
    for (const double share : {1e-7, 1e-11}) {
        State snapped = state;
        for (int variable = 0; variable < field_.size(); ++variable)
            if (std::abs(state[variable]) < share * field_.scale(variable))
                snapped[variable] = 0;
        if (field_.evaluate(snapped) && field_.atRest()) {
            state = snapped;
            return;
        }
    }
}

/// The state moved slightly, in an irregular direction that is unlikely to be special for any model.
State EquilibriumSearch::displaced(State state, double share, double shareAtZero) const {
    for (const int variable : field_.free())
        state[variable] += (0.5 + evenlySpread(0, variable)) *
                           (share * std::abs(state[variable]) + shareAtZero * field_.scale(variable));
    field_.complete(state);
    return state;
}

bool EquilibriumSearch::within(const State& a, const State& b, double share, double shareAtZero) const {
    return std::ranges::all_of(field_.free(), [&](int variable) {
        return std::abs(a[variable] - b[variable]) <=
               share * std::abs(a[variable]) + shareAtZero * field_.scale(variable);
    });
}

double EquilibriumSearch::speedAt(const State& state) {
    field_.evaluate(state);
    double speed = 0;
    for (const int variable : field_.free())
        speed += std::abs(field_.rate(variable)) / field_.scale(variable);
    return speed;
}

/// Whether the rates tend to zero near the state. They do not at a jump, a pole, or where Newton's
/// method is merely stuck.
bool EquilibriumSearch::isContinuousAt(const State& state) {
    const double here = speedAt(state);
    bool seen = false;
    for (const double side : {1.0, -1.0}) {
        const State near = displaced(state, side * 1e-10, side * 1e-13);
        const double far = speedAt(displaced(state, side * 1e-4, side * 1e-6));
        const double close = speedAt(near);
        if (std::isnan(far + close) || (side < 0 && field_.firstInvalid(displaced(state, -1e-4, -1e-6)) >= 0))
            continue;
        if (std::max(here, close) > 0.05 * far && (here != 0 || !field_.atRest()))
            return false;
        seen = true;
    }
    return seen;
}

/// Whether the Jacobian is singular, to within the accuracy of the state.
bool EquilibriumSearch::isSingularAt(const State& state) {
    field_.evaluate(state);
    const Determinant here = solveForStep(true);
    field_.evaluate(displaced(state, 1e-7, 1e-11));
    const Determinant beside = solveForStep(true);
    return !here.fullRank || !beside.fullRank || !(std::abs(here.logarithm - beside.logarithm) < 0.4);
}

/// Whether there is another state of rest nearby once some variable is moved and held.
bool EquilibriumSearch::continuesFrom(const State& state) {
    bool continues = false;
    for (pinned_ = 0; pinned_ < field_.freeCount() && !continues; ++pinned_)
        for (const double side : {1e-3, -1e-3}) {
            const int variable = field_.free()[pinned_];
            State other = state;
            other[variable] += side * (std::abs(state[variable]) + field_.scale(variable));
            field_.complete(other);
            if (!converge(other))
                continue;
            snapToZero(other);
            continues |= within(state, other, 0.1, 0.1) && field_.evaluate(other) && field_.atRest();
        }
    pinned_ = -1;
    return continues;
}

/// Restarts Newton's method nearby. It returns to an isolated equilibrium, but finds another point on a line of them.
bool EquilibriumSearch::isIsolated(const State& state) {
    bool returned = false;
    for (const double side : {1e-2, -1e-2, 1e-3}) {
        State other = displaced(state, side, side);
        if (!converge(other) || !within(state, other, 0.1, 0.1))
            continue;
        if (!within(state, other, 2e-5, 1e-6))
            return false;
        returned = true;
    }
    // It may also return to a point where two such lines cross.
    if (returned)
        return !continuesFrom(state);
    // Where a slope is infinite, as of √x at 0, the method overshoots.
    field_.evaluate(state);
    field_.jacobian(terms_);
    return std::ranges::any_of(terms_.entries, [](double slope) { return std::isinf(slope); });
}

void EquilibriumSearch::searchFrom(State state) {
    field_.complete(state);
    if (field_.freeCount() == 0 || found_.size() == mostEquilibria || !converge(state))
        return;
    snapToZero(state);
    const auto known = [&](const Equilibrium& other) {
        return other.kind == EquilibriumKind::Degenerate ? within(other.state, state, 2e-5, 1e-6)
                                                         : within(other.state, state, 1e-8, 1e-13);
    };
    if (field_.firstInvalid(state) >= 0 || std::ranges::any_of(found_, known))
        return;
    const bool singular = isSingularAt(state);
    // The isolation test is costly, so it is skipped once enough points have turned out to lie on lines of equilibria.
    if (singular && (pointsOnLines_ == mostPointsOnLines || !isIsolated(state))) {
        pointsOnLines_ = std::min(pointsOnLines_ + 1, mostPointsOnLines);
        return;
    }
    if (!isContinuousAt(state))
        return;
    for (int variable = 0; variable < field_.size(); ++variable)
        state[variable] =
            std::min(std::max(state[variable], field_.bounds(variable).low), field_.bounds(variable).high);
    found_.push_back(judgeEquilibrium(field_, state, singular));
}

Status EquilibriumSearch::searchWidely(const Progress& progress) {
    const Trajectory& trajectory = field_.result().trajectory();
    for (const double share : {1.0, 0.5, 0.25, 0.1, 0.0})
        searchFrom(trajectory.stateAt(share * trajectory.end()));
    State state(field_.size());
    searchFrom(state);
    double largest = 0;
    for (int variable = 0; variable < field_.size(); ++variable)
        largest = std::max(largest, field_.scale(variable));
    const int count = std::min(48 + 16 * std::max(0, field_.freeCount() - 2), 128);
    for (int index = 0; index < count; ++index) {
        RETURN_IF_ERROR(progress.reach(static_cast<double>(index) / count));
        for (const int variable : field_.free()) {
            // A variable that stays small in this run may be large at equilibrium, so the starts cycle
            // through three scales.
            const double spread = 2 * evenlySpread(index, variable) - 1;
            const double size = index % 3 == 0   ? field_.scale(variable) * (1 + spread)
                                : index % 3 == 1 ? largest * std::pow(30, spread)
                                                 : std::sqrt(field_.scale(variable)) * std::pow(1e5, spread);
            const double choice = evenlySpread(index, variable + mostAnalysedVariables);
            const bool zero = choice < 0.2 && field_.freeCount() > 1;
            state[variable] = zero ? 0 : choice > 0.65 && field_.bounds(variable).low < 0 ? -size : size;
        }
        searchFrom(state);
    }
    // Between two equilibria there is often a third, as a saddle between two nodes.
    const std::vector<Equilibrium> first = found();
    for (std::size_t k = 1; k < first.size() && k < 16; ++k) {
        std::ranges::transform(first[k - 1].state, first[k].state, state.begin(),
                               [](double a, double b) { return (a + b) / 2; });
        searchFrom(state);
    }
    return {};
}

std::vector<Equilibrium> EquilibriumSearch::found() const {
    std::vector<Equilibrium> sorted = found_;
    std::ranges::sort(sorted, {}, &Equilibrium::state);
    return sorted;
}

} // namespace epi
