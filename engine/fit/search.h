#pragma once

#include "engine/fit/descent.h"

namespace epi {

/// The first guesses of a search, the user's first. The same on every call.
Expected<std::vector<Guess>> firstGuesses(const FitProblem& problem, const Progress& progress);

/// The minima that are reached from those guesses, the best first. Fails if there is none.
Expected<std::vector<Candidate>> searchMinima(const FitProblem& problem, const Progress& progress);

/// Descends as far as the solver's accuracy allows.
Candidate polish(const FitProblem& problem, const Guess& guess, const Progress& progress);

} // namespace epi
