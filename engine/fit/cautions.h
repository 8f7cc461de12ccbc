#pragma once

#include "engine/fit/problem.h"

/// What a fit may be mistaken about without a word.
namespace epi {

/// Whether a level, and no increase, is compared with values that look like a running total.
bool isRunningTotal(const Observation& seen);

/// The times of the increases that follow absent rows, if the usual step is this.
std::vector<double> timesAfterGaps(const Observation& seen, double usual);

/// What does not depend on a fit: data beyond the scenario's population, and absent rows.
std::vector<Failure> doubtsAboutData(const Scenario& scenario, const std::vector<Observation>& observations);

/// Why the intervals of a fit are too narrow. `curves` are those of the best fit.
std::vector<Failure> doubtsAboutIntervals(const FitProblem& problem, const std::vector<std::vector<double>>& curves);

/// The parameters and initial values that the matched curves depend on, and that no free value moves.
std::vector<Setting> heldValues(const FitProblem& problem, const Guess& best);

} // namespace epi
