#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/chance/random_run.h"

#include <algorithm>

namespace epi {
namespace {

/// A class below this size is simulated one person at a time, because that decides whether an outbreak dies out.
constexpr double fewPeople = 100;
/// The share of a class that may enter or leave it in one leap.
constexpr double mostTurnover = 0.05;
constexpr double mostRateChange = 0.1;
/// A change of a rate that makes a difference of fewer events does not matter.
constexpr double negligibleEvents = 0.02;
constexpr double fewestEvents = 4;

} // namespace

double RandomRun::sortFlows() {
    std::ranges::fill(inflow_, 0);
    std::ranges::fill(outflow_, 0);
    for (std::size_t k = 0; k < rates_.size(); ++k) {
        const auto [from, to, cases] = plan_.channels[k];
        critical_[k] = static_cast<char>(counts_[from] < fewPeople || (counts_[to] < fewPeople && plan_.drives[to]));
        if (!critical_[k]) {
            outflow_[from] += rates_[k];
            inflow_[to] += rates_[k];
        }
    }
    double length = infinity;
    for (int variable = 0; variable < plan_.size(); ++variable)
        if (const double traffic = std::max(outflow_[variable], plan_.drives[variable] ? inflow_[variable] : 0);
            traffic > 0)
            length = std::min(length, mostTurnover * counts_[variable] / traffic);
    return length;
}

bool RandomRun::staysSteady(double length, double end) {
    otherCounts_ = counts_;
    for (int variable = 0; variable < plan_.size(); ++variable)
        otherCounts_[variable] += length * (inflow_[variable] - outflow_[variable]);
    const double last = std::min(t_ + length, std::nextafter(end, t_));
    if (!(formulas_.peek(last, otherCounts_, ratesAhead_) < infinity))
        return false;
    const bool forced = plan_.model->dynamics.forced;
    if (forced)
        formulas_.enclose({t_, last}, counts_, ranges_);
    for (std::size_t k = 0; k < rates_.size(); ++k) {
        const double allowed = mostRateChange * rates_[k] + negligibleEvents / length;
        if (std::abs(ratesAhead_[k] - rates_[k]) > allowed ||
            (forced && !(ranges_[k].high - ranges_[k].low <= allowed)))
            return false;
    }
    return true;
}

/// Leaps the flows that are not critical to the time `to`. `share` is how far that lies through the planned leap.
void RandomRun::moveInBulk(double to, double share) {
    const auto fits = [&](const ChancePlan::Channel& flow, double people) {
        if (flow.to < plan_.size() && !(people <= limits::people))
            failure_.record(
                {Fault::TooManyPeople,
                 {plan_.model->dynamics.names[flow.to], formatNumber(limits::people), formatNumber(t_, 6)}});
        return !failure_.failed();
    };
    otherCounts_ = counts_;
    for (std::size_t k = 0; k < rates_.size(); ++k) {
        if (critical_[k])
            continue;
        const ChancePlan::Channel& flow = plan_.channels[k];
        // The mean rate of the leap. With the rate of its start, growth would lag behind the equations.
        const double expected = (to - t_) * (rates_[k] + share / 2 * (ratesAhead_[k] - rates_[k]));
        if (!fits(flow, expected))
            return;
        const double moved = std::min(random_.poisson(expected), counts_[flow.from]);
        counts_[flow.from] -= moved;
        counts_[flow.to] += moved;
        cases_ += flow.cases * moved;
        if (!fits(flow, counts_[flow.to]))
            return;
    }
    record(to, otherCounts_, t_);
    t_ = to;
}

/// Tau-leaping. As in Cao, Gillespie and Petzold's method, a leap ends at the first event of a critical flow.
bool RandomRun::leap(double end) {
    formulas_.evaluate(t_, counts_, rates_);
    double length = std::min(sortFlows(), end - t_);
    double bulkRate = 0;
    for (const double rate : outflow_)
        bulkRate += rate;
    for (;; length /= 2) {
        if (bulkRate * length < fewestEvents || !countStep())
            return false;
        if (staysSteady(length, end))
            break;
    }

    double ceiling = 0;
    for (std::size_t k = 0; k < rates_.size(); ++k) {
        ceilings_[k] = critical_[k] ? std::max(rates_[k], ratesAhead_[k]) : 0;
        ceiling += ceilings_[k];
    }
    const double wait = ceiling > 0 ? random_.exponential() / ceiling : infinity;
    if (wait >= length) {
        moveInBulk(length == end - t_ ? end : std::min(t_ + length, end), 1);
        return true;
    }
    moveInBulk(std::min(t_ + wait, end), wait / length);
    const std::size_t k = pick(ceilings_, random_.uniform() * ceiling);
    const double rate = std::lerp(rates_[k], ratesAhead_[k], wait / length);
    if (random_.uniform() * ceilings_[k] < rate && counts_[plan_.channels[k].from] > 0)
        fire(k);
    return true;
}

} // namespace epi
