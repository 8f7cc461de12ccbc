#include "engine/fit/bands.h"

#include "engine/base/parallel.h"
#include "engine/fit/comparison.h"
#include "engine/fit/descent.h"
#include "engine/numeric/quiet_policy.h"

#include <boost/math/distributions/negative_binomial.hpp>
#include <boost/math/distributions/poisson.hpp>
#include <boost/math/distributions/students_t.hpp>

#include <algorithm>

namespace epi {
namespace {

/// The times of a band at which its edges are searched for.
constexpr int probedTimes = 16;

/// Per wanted observation and row.
using BandCurves = std::vector<std::vector<double>>;

/// Solves to the end of the forecast, and gives both the misfit and the wanted curves.
class Forecaster {
public:
    struct Outcome {
        Guess guess;
        /// Empty if there is no solution.
        std::vector<double> residuals{};
        BandCurves curves{};
    };

    /// The wanted observations are of the problem's series from `firstSeries` on.
    Forecaster(const FitProblem& problem, const std::vector<Observation>& wanted, double shareOfWork,
               const Progress& progress, std::size_t firstSeries = 0)
        : wanted_(wanted), firstSeries_(firstSeries), solver_(problem, shareOfWork, progress), until_(problem.until) {
        for (const Observation& each : wanted)
            until_ = std::max(until_, each.times.back());
    }

    [[nodiscard]] const FitProblem& problem() const { return solver_.problem(); }
    [[nodiscard]] bool spent() const { return solver_.spent(); }

    Outcome at(const Guess& guess) {
        Outcome outcome{guess};
        solver_.read(guess, until_, [&](SeriesReader& reader) {
            outcome.residuals = solver_.residualsFrom(solver_.fittedFrom(reader, guess));
            for (std::size_t index = 0; index < wanted_.size(); ++index)
                outcome.curves.push_back(fittedValues(reader, problem().series[firstSeries_ + index], wanted_[index],
                                                      problem().freeShareAt(guess)));
        });
        return outcome;
    }

private:
    const std::vector<Observation>& wanted_;
    std::size_t firstSeries_;
    FitSolver solver_;
    double until_;
};

/// One edge of one band at one time.
struct BandProbe {
    std::size_t band = 0;
    std::size_t row = 0;
    int direction = 1;
    /// Below this size, values are compared by their difference, and above it by their ratio.
    double scale = 1;
};

/// Pushes a single predicted value as far as the misfit may rise, and refits the free values at each push.
/// `forecaster` wants only that value. `best` and `rise` are sums of squares.
Guess pushToLimit(Forecaster& forecaster, const BandProbe& probe, Guess inside, double best, double rise) {
    constexpr int mostPushes = 14;
    const auto levelOf = [&](const Forecaster::Outcome& outcome) {
        return probe.direction * std::asinh(outcome.curves[0].back() / probe.scale);
    };
    const auto heightOf = [&](const Forecaster::Outcome& outcome) {
        return std::sqrt(std::max(sumOfSquares(outcome.residuals) - best, 0.0) / rise);
    };
    const Forecaster::Outcome first = forecaster.at(inside);
    if (first.residuals.empty())
        return inside;
    Point in{levelOf(first), heightOf(first)};
    std::optional<Point> out;
    double step = 0.02;
    const auto fitAt = [&](double level) {
        const ResidualFunction misfit = [&](const Guess& guess) {
            Forecaster::Outcome outcome = forecaster.at(guess);
            if (outcome.residuals.empty() || !std::isfinite(levelOf(outcome)))
                return std::vector<double>();
            outcome.residuals.push_back(10 * std::sqrt(rise) * (levelOf(outcome) - level) / step);
            return outcome.residuals;
        };
        const DescentOptions options{.iterations = 25, .tolerance = 0, .smallGain = 1e-3 * rise};
        return forecaster.at(descend(misfit, forecaster.problem().free, inside, options).guess);
    };
    // The start need not be the best fit for its own level.
    if (const Forecaster::Outcome eased = fitAt(in.x); !eased.residuals.empty()) {
        in = {levelOf(eased), heightOf(eased)};
        inside = eased.guess;
    }
    for (int push = 0; push < mostPushes && !forecaster.spent() && in.y < 0.99; ++push) {
        if (out)
            step = (out->x - in.x) * std::clamp((0.996 - in.y) / (out->y - in.y), 0.05, 0.95);
        const Forecaster::Outcome next = fitAt(in.x + step);
        if (next.residuals.empty() || !(levelOf(next) > in.x + 1e-9))
            break;
        const Point reached{levelOf(next), heightOf(next)};
        if (reached.y > 1) {
            out = reached;
            continue;
        }
        const double slope = (reached.y - in.y) / (reached.x - in.x);
        step = std::min({slope > 0 ? (1.05 - reached.y) / slope : infinity, 8 * step, 3.0});
        in = reached;
        inside = next.guess;
    }
    return inside;
}

/// The row by itself. An increase keeps the start of its interval as a row before it.
Observation onlyRow(const Observation& observation, std::size_t row) {
    Observation one{observation.series,       observation.increase, {observation.times[row]}, {}, 0,
                    observation.reportedShare};
    if (observation.increase)
        one.times.insert(one.times.begin(), intervalStart(observation, row));
    return one;
}

std::vector<BandProbe> probesFor(const BandCurves& curves) {
    std::vector<BandProbe> probes;
    for (std::size_t band = 0; band < curves.size(); ++band) {
        std::vector<std::size_t> rows;
        double largest = 1e-300;
        for (std::size_t row = 0; row < curves[band].size(); ++row)
            if (std::isfinite(curves[band][row])) {
                rows.push_back(row);
                largest = std::max(largest, std::abs(curves[band][row]));
            }
        const std::size_t count = std::min<std::size_t>(rows.size(), probedTimes);
        for (std::size_t k = 0; k < count; ++k)
            for (const int direction : {-1, 1})
                probes.push_back({band, rows[k * (rows.size() - 1) / std::max<std::size_t>(count - 1, 1)], direction,
                                  1e-3 * largest});
    }
    return probes;
}

/// The middle 95 % of counts with this mean.
Range scatterOfCounts(double mean, double k) {
    if (mean < 1e-9)
        return {0, 0};
    using Policy = boost::math::policies::normalise<
        QuietPolicy, boost::math::policies::discrete_quantile<boost::math::policies::integer_round_up>>::type;
    const auto middle = [](const auto& law) { return Range{quantile(law, 0.025), quantile(law, 0.975)}; };
    // For large counts the quantiles are slow to find, and the law is as good as normal.
    const double normal = 1.96 * std::sqrt(mean + mean * mean / k);
    if (k > 1e3 && mean > 1e4)
        return {mean - normal, mean + normal};
    if (k > 1e5)
        return middle(boost::math::poisson_distribution<double, Policy>(mean));
    const double capped = std::min(mean, 1e9);
    const Range counts = middle(boost::math::negative_binomial_distribution<double, Policy>(k, k / (k + capped)));
    return {counts.low * (mean / capped), counts.high * (mean / capped)};
}

/// Adds the scatter of the data to the doubt about the curve, as a root sum of squares on either side.
Range bandOfObservation(const FitProblem& problem, const Fit& found, const FitBand::Row& row, double spread) {
    const auto combined = [](double value, Range curve, Range scatter) {
        return Range{value - std::hypot(value - curve.low, std::max(value - scatter.low, 0.0)),
                     value + std::hypot(curve.high - value, std::max(scatter.high - value, 0.0))};
    };
    if (problem.counts == CountNoise::None && !problem.request.logarithms)
        return combined(row.value, row.curve, {row.value - spread, row.value + spread});
    // Scatter that grows with the value is added on a logarithmic scale, which for counts begins at 1.
    const double offset = problem.request.logarithms ? 1e-300 : 1;
    const auto level = [&](double value) { return std::log(std::max(value, 0.0) + offset); };
    const Range scatter = problem.request.logarithms
                              ? Range{row.value * std::exp(-spread), row.value * std::exp(spread)}
                              : scatterOfCounts(row.value, std::isnan(found.dispersion) ? infinity : found.dispersion);
    const Range levels = combined(level(row.value), {level(row.curve.low), level(row.curve.high)},
                                  {level(scatter.low), level(scatter.high)});
    const Range band{std::max(std::exp(levels.low) - offset, 0.0), std::exp(levels.high) - offset};
    return problem.request.logarithms ? band : Range{std::round(band.low), std::round(band.high)};
}

} // namespace

const FitBand::Row* FitBand::at(double time) const {
    const auto found = std::ranges::lower_bound(rows, time, {}, &Row::time);
    return found != rows.end() && found->time == time ? &*found : nullptr;
}

Observation withFineTimes(Observation observation) {
    constexpr int steps = 150;
    std::vector<double>& times = observation.times;
    if (observation.increase || std::ssize(times) > steps)
        return observation;
    const double last = times.back();
    for (int step = 1; step < steps; ++step)
        times.push_back(last * step / steps);
    std::ranges::sort(times);
    times.erase(std::ranges::unique(times).begin(), times.end());
    observation.values.clear();
    return observation;
}

Expected<FitBands> bandsOf(const FitRequest& request, const Fit& found, const std::vector<Observation>& wanted,
                           const Progress& progress) {
    ASSIGN_OR_RETURN(const FitProblem problem, FitProblem::of(request));
    Forecaster whole(problem, wanted, 0.2, progress);
    std::vector<Forecaster::Outcome> plausible;
    for (Guess guess : found.plausible) {
        for (int index = 0; index < problem.size(); ++index)
            guess[index] = problem.free[index].coordinateOf(guess[index]);
        if (Forecaster::Outcome outcome = whole.at(guess); !outcome.residuals.empty())
            plausible.push_back(std::move(outcome));
        else if (plausible.empty())
            break;
    }
    RETURN_IF_ERROR(progress.checkStop());
    if (plausible.empty())
        return FitBands{std::vector<FitBand>(wanted.size()), false};
    const double rise =
        found.residuals.count * (found.profileLimit * found.profileLimit - found.bestMisfit * found.bestMisfit);
    const std::vector<BandProbe> probes = probesFor(plausible[0].curves);
    std::vector<Guess> extremes(probes.size());
    std::atomic<bool> complete = plausible.size() == found.plausible.size();
    const auto follow = [&](int index, const Progress& inner) {
        const BandProbe& probe = probes[index];
        const std::vector<Observation> one{onlyRow(wanted[probe.band], probe.row)};
        Forecaster forecaster(problem, one, 0.8 / static_cast<double>(probes.size()), inner, probe.band);
        const auto reach = [&](const Forecaster::Outcome& outcome) {
            return probe.direction * outcome.curves[probe.band][probe.row];
        };
        extremes[index] = pushToLimit(forecaster, probe, std::ranges::max_element(plausible, {}, reach)->guess,
                                      sumOfSquares(plausible[0].residuals), rise);
        if (forecaster.spent())
            complete = false;
        return Status();
    };
    RETURN_IF_ERROR(parallelFor(static_cast<int>(probes.size()), request.threads, progress, follow));
    for (const Guess& guess : extremes)
        if (Forecaster::Outcome outcome = whole.at(guess); !outcome.residuals.empty())
            plausible.push_back(std::move(outcome));
        else
            complete = false;

    const int freedom = std::max(found.residuals.count - problem.size(), 1);
    const double spread = std::sqrt(found.residuals.rss / freedom) *
                          quantile(boost::math::students_t_distribution<double, QuietPolicy>(freedom), 0.975);
    FitBands all{std::vector<FitBand>(wanted.size()), complete};
    for (std::size_t band = 0; band < wanted.size(); ++band)
        for (std::size_t place = 0; place < wanted[band].times.size(); ++place) {
            RETURN_IF_ERROR(progress.checkStop());
            FitBand::Row row{wanted[band].times[place], plausible[0].curves[band][place]};
            if (!std::isfinite(row.value))
                continue;
            for (const Forecaster::Outcome& outcome : plausible)
                row.curve.include(outcome.curves[band][place]);
            row.observation = bandOfObservation(problem, found, row, spread);
            all.bands[band].rows.push_back(row);
        }
    return all;
}

} // namespace epi
