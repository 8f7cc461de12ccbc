#pragma once

#include "engine/fit/problem.h"

namespace epi {

/// Gives the residuals of a guess, or an empty vector if the model cannot be solved there.
using ResidualFunction = std::function<std::vector<double>(const Guess&)>;

struct Candidate {
    Guess guess;
    double rss = infinity;
    /// Whether the work budget ran out before the descent had converged.
    bool cutShort = false;
};

struct DescentOptions {
    int iterations = 100;
    /// A gain in the sum of squares is negligible below this share of it, or below `smallGain`.
    double tolerance = 1e-6;
    double smallGain = 1e-20;
    /// A coordinate that stays as it is, or −1.
    int held = -1;
};

/// Levenberg–Marquardt within the ranges of `free`. A step to a guess that has no residuals is rejected.
Candidate descend(const ResidualFunction& function, const std::vector<FreeValue>& free, Guess guess,
                  const DescentOptions& options);

/// The slopes of the residuals, a column per coordinate; zeros for one that is held or cannot move.
using Slopes = std::vector<std::vector<double>>;
Slopes slopesAt(const ResidualFunction& function, const std::vector<FreeValue>& free, const Guess& guess,
                const std::vector<double>& residuals, int held = -1);

/// Jᵀ·v
std::vector<double> projectOnto(const Slopes& slopes, const std::vector<double>& vector);

/// The x of (JᵀJ + ridge)·x = right.
std::vector<double> solveNormal(const Slopes& slopes, const std::vector<double>& right, double ridge);

} // namespace epi
