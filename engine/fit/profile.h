#pragma once

#include "engine/fit/descent.h"

namespace epi {

/// What a profile is taken of: a free value, or else a part of the epidemic's threshold.
struct Profiled {
    std::string name;
    int free = -1;
    double Threshold::* part = nullptr;

    [[nodiscard]] double valueAt(const FitProblem& problem, const Guess& guess) const;
};

/// Sums of squares in the problem's unit.
struct MisfitLimits {
    double best = 0;
    /// At the edge of a 95 % interval.
    double interval = 0;
    /// The limit up to which a curve counts as a close fit; see Fit::closeLimit.
    double close = 0;
};

/// A profile from the best fit outward, in one direction.
struct ProfileSide {
    /// The value, and the least sum of squares there.
    Polyline points;
    /// Where the two limits are crossed, or NaN.
    double intervalEdge = notANumber;
    double closeEdge = notANumber;
    /// It ended at a bound of the valid range.
    bool atBound = false;
    bool followed = true;
    /// The lowest point on it, which shows if the search missed a better fit.
    Candidate lowest;
    /// The guesses on it that lie within the 95 % limit.
    std::vector<Guess> within;
};

/// `direction` is 1 or −1.
ProfileSide followProfile(FitSolver& solver, const Profiled& profiled, const Guess& best, const MisfitLimits& limits,
                          int direction);

} // namespace epi
