#include "engine/fit/reproduction.h"

#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/base/text.h"
#include "engine/fit/serial_interval.h"
#include "engine/fit/spacing.h"
#include "engine/numeric/quiet_policy.h"

#include <boost/math/special_functions/gamma.hpp>

#include <algorithm>
#include <numeric>

namespace epi {
namespace {

constexpr int weekDays = 7;
constexpr int longestSpacing = 14;
/// The gamma prior of mean 5 and deviation 5.
constexpr double priorShape = 1;
constexpr double priorScale = 5;
/// With less infectiousness in a window, the prior would make up more than a tenth of the estimate.
constexpr double leastPressure = 2;
/// An estimate may owe this share of its infectiousness to cases that were guessed or are unknown.
constexpr double mostGuessed = 0.02;
/// Data that begin with fewer cases a day are taken to begin with the outbreak.
constexpr double casesWithinAWave = 5;

/// The quantile at `chance` of the gamma distribution of scale 1. `deviate` is the same quantile of
/// the standard normal.
double gammaQuantile(double shape, double chance, double deviate) {
    // For so large a shape, the Wilson-Hilferty approximation is accurate to 1e-9, and far quicker.
    if (shape > 1e5)
        return shape * std::pow(1 - 1 / (9 * shape) + deviate / (3 * std::sqrt(shape)), 3);
    return boost::math::gamma_p_inv(shape, chance, QuietPolicy());
}

/// Counts at even steps, without a hole.
struct EvenCounts {
    double firstDay = 0;
    int spacing = 1;
    /// A bad or absent count is interpolated between its neighbours.
    std::vector<double> cases;
    std::vector<bool> guessed;

    [[nodiscard]] double dayOf(std::size_t row) const { return firstDay + static_cast<double>(row) * spacing; }
};

void guessBadCounts(EvenCounts& counts) {
    std::vector<double>& cases = counts.cases;
    for (const double count : cases)
        counts.guessed.push_back(!(count >= 0) || std::isinf(count));
    for (std::size_t begin = 0, end = 0; begin < cases.size(); begin = end + 1) {
        for (end = begin; end < cases.size() && counts.guessed[end];)
            ++end;
        const double after = end < cases.size() ? cases[end] : begin > 0 ? cases[begin - 1] : 0;
        const double before = begin > 0 ? cases[begin - 1] : after;
        for (std::size_t row = begin; row < end; ++row)
            cases[row] =
                std::lerp(before, after, static_cast<double>(row - begin + 1) / static_cast<double>(end - begin + 1));
    }
}

/// The chosen rows, and as much of their history as is on the same steps and near enough to matter.
Expected<EvenCounts> evenCountsOf(const RtRequest& request) {
    const std::span<const double> days = request.days.first(std::min(request.days.size(), request.cases.size()));
    const auto chosen = static_cast<std::size_t>(std::ranges::lower_bound(days, request.from) - days.begin());
    const auto end = static_cast<std::size_t>(std::ranges::upper_bound(days, request.to) - days.begin());
    // A few chosen rows take their step from the rows before them.
    const std::size_t sampled = std::min(chosen, end - std::min<std::size_t>(end, weekDays));
    const double step = usualStep(days.subspan(sampled, end - sampled));
    if (chosen >= end || std::isnan(step))
        return Failure{Fault::TooFewDays, {std::to_string(weekDays + 1), std::to_string(end - std::min(chosen, end))}};
    if (std::abs(step - std::round(step)) > 1e-6 || step < 0.5 || step > longestSpacing)
        return Failure{Fault::RtSpacing, {formatNumber(step), std::to_string(longestSpacing)}};
    const auto stepsTo = [&](std::size_t row) { return (days[row] - days[chosen]) / std::round(step); };
    const auto isOnSteps = [&](std::size_t row) { return std::abs(stepsTo(row) - std::round(stepsTo(row))) < 1e-6; };
    for (std::size_t row = chosen; row < end; ++row)
        if (!isOnSteps(row))
            return Failure{Fault::RtOffStep, {request.nameOfDay(days[row]), formatNumber(step)}};
    std::size_t first = chosen;
    while (first > 0 && isOnSteps(first - 1) && days[chosen] - days[first] < limits::serialDays)
        --first;
    if (const double span = days[end - 1] - days[first]; span > limits::rtDays)
        return Failure{Fault::RtTooLong, {formatNumber(span), formatNumber(limits::rtDays)}};
    const auto placeOf = [&](std::size_t row) {
        return static_cast<std::size_t>(std::lround(stepsTo(row) - stepsTo(first)));
    };
    EvenCounts counts{
        days[first], static_cast<int>(std::lround(step)), std::vector(placeOf(end - 1) + 1, notANumber), {}};
    for (std::size_t row = first; row < end; ++row)
        counts.cases[placeOf(row)] = request.cases[row];
    guessBadCounts(counts);
    return counts;
}

/// Λ: the earlier cases, each weighted by the chance that it infects on this day.
std::vector<double> infectiousness(std::span<const double> cases, const std::vector<double>& serial) {
    std::vector<double> totals(cases.size());
    for (int day = 0; day < std::ssize(cases); ++day)
        for (int lag = 1; lag <= day && lag < std::ssize(serial); ++lag)
            totals[day] += serial[lag] * cases[day - lag];
    return totals;
}

/// The sum over the `days` that end with `last`; NaN if they begin before the values do.
double sumUpTo(std::span<const double> values, int last, int days) {
    if (last + 1 < days)
        return notANumber;
    const auto part = values.subspan(last + 1 - days, days);
    return std::accumulate(part.begin(), part.end(), 0.0);
}

/// Spreads each count over its days, growing as its own reproduction number implies. That number depends on the
/// spreading, so the two are worked out in turn.
std::vector<double> dailyCasesOf(const EvenCounts& counts, const std::vector<double>& serial) {
    constexpr int rounds = 10;
    const int spacing = counts.spacing;
    if (spacing == 1)
        return counts.cases;
    std::vector<double> daily(counts.cases.size() * spacing);
    std::vector<double> growth(counts.cases.size());
    for (int round = 0;; ++round) {
        for (std::size_t row = 0; row < counts.cases.size(); ++row) {
            const std::span<double> days = std::span(daily).subspan(row * spacing, spacing);
            for (int day = 0; day < spacing; ++day)
                days[day] = std::exp(growth[row] * day);
            const double total = std::accumulate(days.begin(), days.end(), 0.0);
            for (double& share : days)
                share *= counts.cases[row] / total;
        }
        if (round == rounds)
            return daily;
        const std::vector<double> pressure = infectiousness(daily, serial);
        for (int row = 1; row < std::ssize(growth); ++row) {
            const double met = sumUpTo(pressure, (row + 1) * spacing - 1, spacing);
            growth[row] = met < leastPressure
                              ? 0
                              : growthRateAt((priorShape + counts.cases[row]) / (1 / priorScale + met), serial);
        }
        growth[0] = growth[1]; // nothing is known of the days before the first row
    }
}

/// The infectiousness that is missing on each day if there were as many cases before the data as at their start.
std::vector<double> unseenInfectiousness(std::span<const double> daily, const std::vector<double>& serial) {
    const double level = sumUpTo(daily, 2, 3) / 3;
    std::vector<double> unseen(daily.size());
    double left = 1;
    for (std::size_t day = 0; day < std::min(unseen.size(), serial.size()) && level >= casesWithinAWave; ++day) {
        left -= serial[day];
        unseen[day] = level * std::max(left, 0.0);
    }
    return unseen;
}

class RtEstimator {
public:
    RtEstimator(const RtRequest& request, const EvenCounts& counts, const std::vector<double>& serial)
        : request_(request), counts_(counts), window_(counts.spacing == 1 ? weekDays : counts.spacing),
          daily_(dailyCasesOf(counts, serial)), pressure_(infectiousness(daily_, serial)),
          unseen_(unseenInfectiousness(daily_, serial)) {
        std::vector<double> guessedCases(daily_.size());
        for (std::size_t day = 0; day < daily_.size(); ++day) {
            guessedDays_.push_back(counts.guessed[day / counts.spacing] ? 1 : 0);
            guessedCases[day] = guessedDays_.back() * daily_[day];
        }
        guessedPressure_ = infectiousness(guessedCases, serial);
        for (std::size_t lag = 0; lag < serial.size(); ++lag)
            meanInterval_ += static_cast<double>(lag) * serial[lag];
    }

    RtEstimate run() {
        RtEstimate estimate{.points = {}, .spacing = counts_.spacing, .notes = {}};
        for (int row = window_ / counts_.spacing; row < std::ssize(counts_.cases); ++row)
            if (counts_.dayOf(row) >= request_.from)
                estimate.points.push_back(pointOf(row));
        std::vector<Failure>& notes = estimate.notes;
        if (looksCumulative(counts_.cases))
            notes.push_back({Fault::RtCumulative});
        if (firstSpoiled_)
            notes.push_back({Fault::RtBadDays, {namesOfBadDays()}});
        const auto early = std::ranges::find_if(estimate.points.rbegin(), estimate.points.rend(), &RtPoint::early);
        if (early != estimate.points.rend())
            notes.push_back({Fault::RtEarly, {request_.nameOfDay(early->day)}});
        if (sparse_ > 0)
            notes.push_back({Fault::RtSparse, {formatNumber(sparse_)}});
        return estimate;
    }

private:
    RtPoint pointOf(int row) {
        constexpr double deviate = 1.959963984540054;
        const int last = (row + 1) * counts_.spacing - 1;
        const auto inWindow = [&](const std::vector<double>& values) { return sumUpTo(values, last, window_); };
        const double cases = inWindow(daily_);
        const double met = inWindow(pressure_);
        RtPoint point{counts_.dayOf(row)};
        if (const double before = sumUpTo(daily_, last - window_, window_);
            before > 0 && sumUpTo(guessedDays_, last, 2 * window_) == 0)
            point.simple = std::pow(cases / before, request_.generationTime / window_);
        if (inWindow(guessedDays_) > 0 || inWindow(guessedPressure_) > mostGuessed * met) {
            firstSpoiled_ = firstSpoiled_.value_or(row);
        } else if (met < leastPressure) {
            ++sparse_;
        } else if (const double shape = priorShape + cases; last + 1 > meanInterval_ && std::isfinite(shape + met)) {
            const double scale = 1 / (1 / priorScale + met);
            point.mean = shape * scale;
            point.low = gammaQuantile(shape, 0.025, -deviate) * scale;
            point.high = gammaQuantile(shape, 0.975, deviate) * scale;
            point.early = inWindow(unseen_) > mostGuessed * met;
        }
        return point;
    }

    /// From the last one before the first estimate that they spoil.
    [[nodiscard]] std::string namesOfBadDays() const {
        constexpr std::size_t mostNamed = 5;
        std::size_t row = firstSpoiled_.value();
        while (row > 0 && !counts_.guessed[row])
            --row;
        std::vector<std::string> names;
        for (; row < counts_.guessed.size() && names.size() <= mostNamed; ++row)
            if (counts_.guessed[row])
                names.push_back(names.size() < mostNamed ? request_.nameOfDay(counts_.dayOf(row)) : "…");
        return join(names, ", ");
    }

    const RtRequest& request_;
    const EvenCounts& counts_;
    /// The days that one estimate covers.
    int window_;
    /// These five have one value for each day.
    std::vector<double> daily_;
    std::vector<double> pressure_;
    std::vector<double> unseen_;
    std::vector<double> guessedDays_;
    std::vector<double> guessedPressure_;
    double meanInterval_ = 0;
    /// The first row that a bad count leaves without an estimate, and how many rows have too few cases for one.
    std::optional<int> firstSpoiled_;
    int sparse_ = 0;
};

} // namespace

Expected<RtEstimate> estimateRt(RtRequest request) {
    if (!request.nameOfDay)
        request.nameOfDay = formatExact;
    const double mean = request.serialMean;
    const double deviation = request.serialSd;
    if (!std::isfinite(mean + deviation) || mean <= 1 || deviation <= 0)
        return Failure{Fault::BadSerialInterval, {formatExact(mean), formatExact(deviation)}};
    if (!std::isfinite(request.generationTime) || request.generationTime <= 0)
        return Failure{Fault::BadGenerationTime, {formatExact(request.generationTime)}};
    ASSIGN_OR_RETURN(const EvenCounts counts, evenCountsOf(request));
    const int days = static_cast<int>(counts.cases.size()) * counts.spacing;
    if (const double needed = std::max({weekDays + 1.0, 2.0 * counts.spacing, std::floor(mean) + 1}); days < needed)
        return Failure{Fault::TooFewDays, {formatNumber(needed), std::to_string(days)}};
    ASSIGN_OR_RETURN(const std::vector<double> serial, serialInterval(mean, deviation, days));
    return RtEstimator(request, counts, serial).run();
}

} // namespace epi
