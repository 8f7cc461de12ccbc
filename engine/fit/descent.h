#pragma once

#include "engine/fit/problem.h"

namespace epi {

/// Empty where there are none.
using ResidualFunction = std::function<std::vector<double>(const Guess&)>;

struct Candidate {
    Guess guess;
    double rss = infinity;
    /// The work ran out on the way.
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

/// Levenberg–Marquardt within the ranges of `free`. A guess without residuals is a step too far.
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
