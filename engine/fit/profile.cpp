#include "engine/fit/profile.h"

#include <algorithm>
#include <numeric>

namespace epi {
namespace {

/// A profile is followed until the value has changed by about this factor. A bound beyond that is not worth stating.
constexpr double profileReach = 100;

/// Follows a profile outwards from the best fit. The "level" is asinh of the scaled value, so roughly its logarithm,
/// and the "height" is √(rss − best). Steps are chosen to raise the height evenly; for a linear model it is a straight
/// line in the level.
class ProfileWalker {
public:
    ProfileWalker(FitSolver& solver, const Profiled& profiled, const Guess& best, const MisfitLimits& limits)
        : solver_(solver), problem_(solver.problem()), profiled_(profiled), limits_(limits),
          intervalHeight_(std::sqrt(limits.interval - limits.best)),
          closeHeight_(std::sqrt(limits.close - limits.best)) {
        const double value = profiled.valueAt(problem_, best);
        const double error = linearError(best);
        scale_ = 1e-9 * value;
        if (profiled.free >= 0) {
            const FreeValue& free = problem_.free[profiled.free];
            origin_ = free.origin;
            // Close to the origin the level is linear, so that a walk reaches or crosses it in a few steps.
            const double usual = std::max(std::abs(value - origin_), std::min(error, free.size));
            scale_ =
                free.valid.lowExcluded && free.valid.low == origin_ ? free.scale : std::max(free.scale, usual / 50);
        }
        top_ = {best, levelOf(value), value, limits.best};
        firstStep_ = 0.5 * error / std::hypot(scale_, value - origin_);
    }

    ProfileSide walk(int direction) {
        constexpr int mostPoints = 70;
        side_.lowest = {top_.guess, top_.rss};
        const double end = endLevel(direction);
        Stop before = top_;
        Stop last = top_;
        double step = firstStep_;
        int failures = 0;
        for (int count = 0; count < mostPoints && !solver_.spent(); ++count) {
            const double left = (end - last.level) * direction;
            if (left < 1e-6 || heightOf(last) > 1.3 * closeHeight_) {
                side_.atBound = endsAtBound_ && left < 1e-6;
                return side_;
            }
            const double longest = std::clamp(0.25 * std::abs(last.level - top_.level), 0.25, 1.5);
            step = std::min({std::max(step, 1e-10), longest, left});
            const Stop next = stopAt(last.level + direction * step, before, last);
            const double gone = (next.level - last.level) * direction;
            if (!std::isfinite(next.rss) || !(gone > 0.05 * step)) {
                // The values there are invalid together, or cannot be solved, so try a shorter step.
                if (++failures > 8)
                    return side_;
                step /= 3;
                continue;
            }
            record(next);
            noteCrossing(last, next, intervalHeight_, side_.intervalEdge);
            if (closeHeight_ == intervalHeight_)
                side_.closeEdge = side_.intervalEdge;
            noteCrossing(last, next, closeHeight_, side_.closeEdge);
            const double rise = 0.4 * heightAhead(next);
            const double slope = (heightOf(next) - heightOf(last)) / gone;
            step = slope > 0 ? rise / slope : 4 * step;
            before = std::exchange(last, next);
        }
        side_.followed = !std::isnan(side_.closeEdge) && !solver_.spent();
        return side_;
    }

private:
    struct Stop {
        Guess guess;
        double level = 0;
        double value = 0;
        double rss = infinity;
    };

    [[nodiscard]] double levelOf(double value) const { return std::asinh((value - origin_) / scale_); }
    [[nodiscard]] double heightOf(const Stop& stop) const { return std::sqrt(std::max(0.0, stop.rss - limits_.best)); }
    /// The limit that is crossed next, which sets how finely to work.
    [[nodiscard]] double heightAhead(const Stop& stop) const {
        return heightOf(stop) < intervalHeight_ ? intervalHeight_ : closeHeight_;
    }

    /// Half of the interval, were the model linear.
    double linearError(const Guess& best) {
        const ResidualFunction misfit = [&](const Guess& at) { return solver_.residuals(at); };
        const ResidualFunction value = [&](const Guess& at) { return std::vector{profiled_.valueAt(problem_, at)}; };
        const std::vector<double> gradient = projectOnto(slopesAt(value, problem_.free, best, value(best)), {1.0});
        const std::vector<double> residuals = misfit(best);
        if (residuals.empty())
            return infinity;
        const std::vector<double> x = solveNormal(slopesAt(misfit, problem_.free, best, residuals), gradient, 1e-14);
        const double variance = std::inner_product(x.begin(), x.end(), gradient.begin(), 0.0);
        return variance > 0 ? intervalHeight_ * std::sqrt(variance) : infinity;
    }

    /// The level at which the walk ends. It goes beyond the user's starting value even if the best fit is far from
    /// that, so that the profile shows how well their value fits.
    double endLevel(int direction) {
        const double start = levelOf(profiled_.valueAt(problem_, problem_.start));
        const double crossing = top_.level * direction < 0 && std::abs(top_.level) < 5 ? 2 * std::abs(top_.level) : 0;
        double distance = std::log(profileReach) + crossing + std::max(0.0, 4 - std::abs(top_.level));
        distance = std::fmax(distance, (start - top_.level) * direction + 2);
        if (profiled_.free >= 0) {
            const FreeValue& free = problem_.free[profiled_.free];
            const double bound = free.valueAt(direction > 0 ? free.high : free.low);
            const double room = (levelOf(bound) - top_.level) * direction;
            endsAtBound_ = room <= distance && bound == (direction > 0 ? free.valid.high : free.valid.low);
            distance = std::min(distance, room);
        }
        return top_.level + direction * distance;
    }

    /// The best fit at a level, started on the line through two earlier ones.
    Stop stopAt(double level, const Stop& first, const Stop& second) {
        const double height = heightAhead(second);
        // A derived value is not a coordinate, so a penalty residual holds it near the level. The result is still the
        // best fit for whichever value it ends up with.
        const double weight = 20 * height / std::abs(level - second.level);
        const int held = profiled_.free;
        const auto miss = [&](const Guess& at) { return weight * (levelOf(profiled_.valueAt(problem_, at)) - level); };
        const ResidualFunction misfit = [&](const Guess& at) {
            std::vector<double> residuals = solver_.residuals(at);
            if (held < 0 && !residuals.empty())
                residuals.push_back(miss(at));
            return residuals.empty() || std::isfinite(residuals.back()) ? residuals : std::vector<double>{};
        };
        const auto along = [&](double share) {
            Guess guess = second.guess;
            for (int index = 0; index < problem_.size(); ++index) {
                const FreeValue& free = problem_.free[index];
                const double u = guess[index] + share * (guess[index] - first.guess[index]);
                guess[index] = index == held ? free.coordinateOf(origin_ + scale_ * std::sinh(level))
                                             : std::clamp(u, free.low, free.high);
            }
            return guess;
        };
        Guess guess = along(0);
        if (first.level != second.level)
            if (Guess ahead = along((level - second.level) / (second.level - first.level));
                sumOfSquares(misfit(ahead)) < sumOfSquares(misfit(guess)))
                guess = std::move(ahead);
        Candidate found =
            descend(misfit, problem_.free, guess,
                    {.iterations = 60, .tolerance = 0, .smallGain = 1e-4 * height * height, .held = held});
        if (solver_.spent() || !std::isfinite(found.rss))
            return {};
        const double value = profiled_.valueAt(problem_, found.guess);
        const double rss = held < 0 ? sumOfSquares(solver_.residuals(found.guess)) : found.rss;
        return {std::move(found.guess), levelOf(value), value, rss};
    }

    void record(const Stop& stop) {
        side_.points.push_back({stop.value, stop.rss});
        if (stop.rss <= limits_.interval)
            side_.within.push_back(stop.guess);
        if (stop.rss < side_.lowest.rss)
            side_.lowest = {stop.guess, stop.rss};
    }

    void noteCrossing(Stop inside, Stop beyond, double height, double& edge) {
        if (!std::isnan(edge) || heightOf(beyond) < height)
            return;
        const auto share = [&] { return (height - heightOf(inside)) / (heightOf(beyond) - heightOf(inside)); };
        for (int round = 0; round < 8; ++round) {
            if (std::min(height - heightOf(inside), heightOf(beyond) - height) < 2e-3 * height)
                break;
            // The secant method converges slowly on a sharp bend, so later rounds keep away from the
            // ends of the bracket.
            const double part = round < 2 ? share() : std::clamp(share(), 0.2, 0.8);
            const Stop middle = stopAt(std::lerp(inside.level, beyond.level, part), beyond, inside);
            if (!std::isfinite(middle.rss))
                break;
            record(middle);
            (heightOf(middle) < height ? inside : beyond) = middle;
        }
        edge = std::lerp(inside.value, beyond.value, share());
    }

    FitSolver& solver_;
    const FitProblem& problem_;
    const Profiled& profiled_;
    MisfitLimits limits_;
    double intervalHeight_;
    double closeHeight_;
    double origin_ = 0;
    double scale_ = 1;
    double firstStep_ = 0;
    bool endsAtBound_ = false;
    Stop top_;
    ProfileSide side_;
};

} // namespace

double Profiled::valueAt(const FitProblem& problem, const Guess& guess) const {
    return free >= 0 ? problem.free[free].valueAt(guess[free]) : problem.thresholdAt(guess).*part;
}

ProfileSide followProfile(FitSolver& solver, const Profiled& profiled, const Guess& best, const MisfitLimits& limits,
                          int direction) {
    return ProfileWalker(solver, profiled, best, limits).walk(direction);
}

} // namespace epi
