#pragma once

#include "engine/scenario/data_choice.h"

#include <span>

namespace epi {

/// Counts, and the positive means that a model gives them.
struct CountedRows {
    std::vector<double> counts;
    std::vector<double> means;
};

/// The k of the negative binomial distribution under which the counts are most likely. It is at most 1e6, which is as
/// good as Poisson.
double bestDispersion(const CountedRows& rows);

/// An infinite k is the Poisson distribution.
double logLikelihoodOf(const CountedRows& rows, double k);

/// Numbers whose squares add up to −2 times the log-likelihood, plus a constant, so that least squares maximises the
/// likelihood. There is one deviance residual per row. Negative binomial counts use their best k, and one more number
/// then stands for what that k costs.
std::vector<double> devianceResiduals(const CountedRows& rows, CountNoise noise);

} // namespace epi
