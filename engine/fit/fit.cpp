#include "engine/fit/fit.h"

#include "engine/base/number_text.h"
#include "engine/base/parallel.h"
#include "engine/fit/cautions.h"
#include "engine/fit/comparison.h"
#include "engine/fit/profile.h"
#include "engine/fit/search.h"
#include "engine/numeric/quiet_policy.h"
#include "engine/solve/model_kind.h"

#include <boost/math/distributions/students_t.hpp>

#include <algorithm>
#include <numbers>

namespace epi {
namespace {

/// A relative misfit of this size always counts as a close fit, because no real counts are more exact than that.
constexpr double closeMisfit = 0.01;
/// What the solver's own error can add to the misfit.
constexpr double solverMisfit = 1e-7;
/// A value counts as determined only if the ends of its close-fitting range differ by at most this factor.
constexpr double widestRatio = 4;

bool curvesDiffer(const std::vector<std::vector<double>>& some, const std::vector<std::vector<double>>& others,
                  const FitProblem& problem) {
    return std::ranges::any_of(problem.rows, [&](const FitProblem::Row& row) {
        const double value = some[row.observation][row.index];
        return !(std::abs(value - others[row.observation][row.index]) <= 1e-8 * std::abs(value));
    });
}

/// Fails if a free value cannot be changed, or has no effect on any curve. It passes if the model cannot be solved at
/// the trial values, and leaves that to the search.
Status checkEffect(FitSolver& solver, int index) {
    const FitProblem& problem = solver.problem();
    const FreeValue& free = problem.free[index];
    bool moves = false;
    bool compared = false;
    for (const Guess& centre : {problem.start, problem.preset}) {
        const auto curves = solver.fitted(centre);
        for (const double step : {0.3, -0.3, 3.0, -3.0, -1e-3}) {
            Guess moved = centre;
            moved[index] = std::clamp(moved[index] + step, free.low, free.high);
            if (moved == centre || !problem.valuesAt(moved))
                continue;
            moves = true;
            const auto others = solver.fitted(moved);
            if (curves.empty() || others.empty() || curvesDiffer(curves, others, problem))
                return {};
            compared = true;
        }
    }
    if (!moves || compared)
        return Failure{moves ? Fault::NoEffectOnFit : Fault::TiedFree, {free.name}};
    return {};
}

Expected<FitProblem> checkedProblem(const FitRequest& request, const Progress& progress) {
    ASSIGN_OR_RETURN(FitProblem problem, FitProblem::of(request));
    FitSolver solver(problem, 0.005, progress);
    const bool solvable = !solver.fitted(problem.start).empty();
    const int steps = solvable || solver.spent() ? solver.steps() : 0;
    const SolveOptions options{problem.until, request.scenario.method, request.scenario.step};
    const double fixedSteps = kindOf(problem.solved->dynamics).plannedSteps(options).value_or(0);
    problem.mostSteps = std::max({5'000, 10 * steps, 2 * static_cast<int>(fixedSteps)});
    for (int index = 0; index < problem.size(); ++index)
        RETURN_IF_ERROR(checkEffect(solver, index));
    return problem;
}

/// The factor (1 + r)/(1 − r) by which the residuals' lag-1 autocorrelation r inflates the variance, as it does for
/// cumulative counts. It is 1 unless r is significant.
double varianceInflation(const Residuals& residuals) {
    double products = 0;
    for (const std::vector<double>& column : residuals.residuals) {
        double before = 0;
        for (const double residual : column)
            if (!std::isnan(residual))
                products += residual * std::exchange(before, residual);
    }
    const double correlation = std::min(products / residuals.rss, 0.95);
    const bool significant = correlation > 1.645 / std::sqrt(residuals.count);
    return significant && residuals.relative > solverMisfit ? (1 + correlation) / (1 - correlation) : 1;
}

/// Fills in the likelihood and the limits of a fit of counts.
Status judgeAsCounts(const FitProblem& problem, const std::vector<std::vector<double>>& curves, Fit& found) {
    // The 95 % quantile of χ² with one degree of freedom.
    constexpr double riseOfDeviance = 3.841458820694124;
    const CountedRows rows = problem.countedRows(curves);
    for (std::size_t place = 0; place < rows.counts.size(); ++place)
        if (rows.counts[place] > 0 && rows.means[place] <= 1e-300) {
            const Observation& seen = problem.request.observations[problem.rows[place].observation];
            return Failure{Fault::ImpossibleCount,
                           {seen.series, formatNumber(seen.times[problem.rows[place].index], 6),
                            formatNumber(rows.counts[place])}};
        }
    const bool dispersed = problem.counts == CountNoise::NegativeBinomial;
    found.dispersion = dispersed ? bestDispersion(rows) : notANumber;
    found.logLikelihood = logLikelihoodOf(rows, dispersed ? found.dispersion : infinity);
    found.aic = 2 * (problem.size() + (dispersed ? 1 : 0) - found.logLikelihood);
    const double deviance = sumOfSquares(devianceResiduals(rows, problem.counts));
    found.bestMisfit = std::sqrt(deviance / found.residuals.count);
    found.closeLimit = found.profileLimit = std::sqrt((deviance + riseOfDeviance) / found.residuals.count);
    return {};
}

/// With the variance that fits best. On logarithms it is still the likelihood of the data themselves.
double normalLogLikelihood(const FitRequest& request, const Residuals& residuals) {
    double sum = -0.5 * residuals.count * (std::log(2 * std::numbers::pi * residuals.rss / residuals.count) + 1);
    for (std::size_t index = 0; request.logarithms && index < residuals.residuals.size(); ++index)
        for (std::size_t row = 0; row < residuals.residuals[index].size(); ++row)
            sum -= std::isnan(residuals.residuals[index][row]) ? 0 : std::log(request.observations[index].values[row]);
    return sum;
}

/// The Fit at a guess, with everything filled in but its estimates.
Expected<Fit> fitAt(const FitProblem& problem, const Guess& guess, const Progress& progress) {
    const FitRequest& request = problem.request;
    FitSolver solver(problem, 1, progress);
    Fit found;
    ASSIGN_OR_RETURN(found.values, problem.valuesAt(guess));
    found.reportedShare = problem.freeShareAt(guess).value_or(problem.givenShare);
    found.until = problem.until;
    const auto curves = solver.fitted(guess);
    RETURN_IF_ERROR(progress.checkStop());
    found.residuals = compareRows(curves, request.observations, request.logarithms);
    Scenario fitted = request.scenario;
    fitted.values = found.values;
    RETURN_IF_ERROR(fitted.check());

    int freedom = -problem.size();
    for (const auto [index, row] : problem.rows) {
        const double t = request.observations[index].times[row];
        const double residual = found.residuals.residuals[index][row];
        if (std::isnan(residual) && (t > 0 || found.residuals.fitted[index][row] != 0))
            return Failure{Fault::NoLogarithm, {request.observations[index].series, formatNumber(t, 6)}};
        // A row at t = 0 that matches exactly, as a count that starts from zero does, adds no degree of freedom.
        freedom += t > 0 || std::abs(residual) > 0 ? 1 : 0;
    }
    if (freedom < 1)
        return Failure{Fault::TooFewPoints, {std::to_string(problem.size()), std::to_string(freedom + problem.size())}};
    found.counts = problem.counts;
    found.held = heldValues(problem, guess);
    found.notes = doubtsAboutIntervals(problem, curves);
    if (problem.counts != CountNoise::None) {
        RETURN_IF_ERROR(judgeAsCounts(problem, curves, found));
        return found;
    }
    found.logLikelihood = normalLogLikelihood(request, found.residuals);
    found.aic = 2 * (problem.size() + 1 - found.logLikelihood);
    const double quantile =
        boost::math::quantile(boost::math::students_t_distribution<double, QuietPolicy>(freedom), 0.975);
    const double best = found.bestMisfit = found.residuals.relative;
    found.widening = std::sqrt(varianceInflation(found.residuals));
    found.profileLimit =
        std::hypot(best, std::max(solverMisfit, best * quantile * found.widening / std::sqrt(freedom)));
    found.closeLimit = std::max(found.profileLimit, std::hypot(best, closeMisfit));
    return found;
}

std::vector<Profiled> valuesToProfile(const FitProblem& problem, const Guess& best) {
    std::vector<Profiled> all;
    for (int index = 0; index < problem.size(); ++index)
        all.push_back({problem.free[index].name, index});
    if (!problem.model().transmission)
        return all;
    for (const Profiled& derived :
         {Profiled{"R0", -1, &Threshold::basicNumber}, Profiled{"rho", -1, &Threshold::susceptible}}) {
        const double value = derived.valueAt(problem, best);
        const ResidualFunction share = [&](const Guess& at) {
            const double other = derived.valueAt(problem, at);
            return std::isfinite(other) ? std::vector{other / value} : std::vector<double>{};
        };
        if (value > 0 && std::isfinite(value) && std::ranges::find(all, derived.name, &Profiled::name) == all.end() &&
            sumOfSquares(projectOnto(slopesAt(share, problem.free, best, {1.0}), {1.0})) > 1e-14)
            all.push_back(derived);
    }
    return all;
}

/// Whether the range is narrow enough for the value to count as determined. A range that includes zero has no ratio, so
/// it is compared with the slider's range or the value's usual size.
bool isNarrow(const FitProblem& problem, const Profiled& profiled, double low, double high) {
    if (low * high > 0)
        return std::max(high / low, low / high) <= widestRatio;
    if (profiled.free < 0 || profiled.free == problem.freeShare)
        return false;
    const auto& range = problem.model().quantities[problem.model().find(profiled.name)].look.range;
    if (range && range->logarithmic)
        return false;
    return high - low <= (range ? (range->high - range->low) / widestRatio : problem.free[profiled.free].size / 2);
}

Estimate estimateFrom(const FitProblem& problem, const Profiled& profiled, const std::vector<Candidate>& minima,
                      std::span<const ProfileSide, 2> sides, const MisfitLimits& limits, int count) {
    Estimate estimate{.name = profiled.name,
                      .value = profiled.valueAt(problem, minima[0].guess),
                      .low = sides[0].intervalEdge,
                      .high = sides[1].intervalEdge,
                      .derived = profiled.free < 0,
                      .followed = sides[0].followed && sides[1].followed};
    Polyline& profile = estimate.profile;
    profile.push_back({estimate.value, limits.best});
    for (const ProfileSide& side : sides)
        profile.insert(profile.end(), side.points.begin(), side.points.end());
    std::ranges::sort(profile, {}, &Point::x);
    estimate.closeLow = std::isnan(sides[0].closeEdge) ? profile.front().x : sides[0].closeEdge;
    estimate.closeHigh = std::isnan(sides[1].closeEdge) ? profile.back().x : sides[1].closeEdge;
    for (Point& point : profile)
        point.y = std::sqrt(point.y / count);

    const bool enclosed =
        std::ranges::all_of(sides, [](const ProfileSide& side) { return side.atBound || !std::isnan(side.closeEdge); });
    estimate.determined =
        estimate.followed && enclosed && isNarrow(problem, profiled, estimate.closeLow, estimate.closeHigh);
    for (const Candidate& other : minima) {
        if (other.rss > limits.interval)
            break;
        const double value = profiled.valueAt(problem, other.guess);
        const double slack = 0.05 * (estimate.closeHigh - estimate.closeLow);
        if (value < estimate.closeLow - slack || value > estimate.closeHigh + slack) {
            if (std::exchange(estimate.determined, false))
                estimate.rival = value;
            (value < estimate.value ? estimate.low : estimate.high) = notANumber;
        }
    }
    if (estimate.determined) {
        estimate.low = std::isnan(estimate.low) ? estimate.closeLow : estimate.low;
        estimate.high = std::isnan(estimate.high) ? estimate.closeHigh : estimate.high;
    }
    return estimate;
}

std::vector<std::vector<double>> plausibleValues(const FitProblem& problem, const std::vector<Candidate>& minima,
                                                 const std::vector<ProfileSide>& sides, double limit) {
    std::vector<Guess> all{minima[0].guess};
    for (const Candidate& other : std::span(minima).subspan(1))
        if (other.rss <= limit)
            all.push_back(other.guess);
    for (const ProfileSide& side : sides)
        all.insert(all.end(), side.within.begin(), side.within.end());
    for (Guess& guess : all)
        for (int index = 0; index < problem.size(); ++index)
            guess[index] = problem.free[index].valueAt(guess[index]);
    return all;
}

} // namespace

Status checkFit(const FitRequest& request) {
    RETURN_IF_ERROR(checkedProblem(request, {}));
    return {};
}

Expected<Fit> fit(const FitRequest& request, const Progress& progress) {
    constexpr int mostRounds = 3;
    ASSIGN_OR_RETURN(const FitProblem problem, checkedProblem(request, progress));
    ASSIGN_OR_RETURN(std::vector<Candidate> minima, searchMinima(problem, progress.part(0, 0.6)));
    double done = 0.6;
    for (int round = 1;; ++round) {
        RETURN_IF_ERROR(progress.checkStop());
        if (minima[0].cutShort)
            return Failure{Fault::FitTooCostly};
        const Guess best = minima[0].guess;
        ASSIGN_OR_RETURN(Fit found, fitAt(problem, best, progress));
        const auto squares = [&](double relative) { return relative * relative * found.residuals.count; };
        const MisfitLimits limits{squares(found.bestMisfit), squares(found.profileLimit), squares(found.closeLimit)};
        const std::vector<Profiled> profiled = valuesToProfile(problem, best);
        std::vector<ProfileSide> sides(2 * profiled.size());
        const auto count = static_cast<int>(sides.size());
        const double from = std::exchange(done, std::lerp(done, 1, 0.8));
        const auto followSide = [&](int side, const Progress& inner) {
            FitSolver solver(problem, (round == 1 ? 0.7 : 0.15) / count, inner);
            sides[side] = followProfile(solver, profiled[side / 2], best, limits, side % 2 == 0 ? -1 : 1);
            return Status();
        };
        RETURN_IF_ERROR(parallelFor(count, request.threads, progress.part(from, done), followSide));

        // Profiling may find a better minimum than the search did. The profiles then start again from there.
        const Candidate lowest = std::ranges::min(sides, {}, [](const auto& side) { return side.lowest.rss; }).lowest;
        if (round < mostRounds && lowest.rss < limits.best - 0.01 * (limits.interval - limits.best)) {
            minima.insert(minima.begin(), polish(problem, lowest.guess, progress));
            continue;
        }
        for (std::size_t index = 0; index < profiled.size(); ++index)
            found.estimates.push_back(estimateFrom(problem, profiled[index], minima,
                                                   std::span(sides).subspan(2 * index).first<2>(), limits,
                                                   found.residuals.count));
        found.plausible = plausibleValues(problem, minima, sides, limits.interval);
        RETURN_IF_ERROR(progress.reach(1));
        return found;
    }
}

} // namespace epi
