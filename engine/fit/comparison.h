#pragma once

#include "engine/fit/fit.h"

/// These functions compare rows of data with a solution. The live plot and the fit share them, so that both agree.
namespace epi {

/// Where the interval of a row's increase begins; NaN for a lone row.
double intervalStart(const Observation& observation, std::size_t row);

/// False for a row that is missing, or whose interval begins before the model does.
bool hasDatum(const Observation& observation, std::size_t row);

/// The model's value for each row; NaN where the solution has none. `freeShare` replaces a reported share.
std::vector<double> fittedValues(SeriesReader& reader, int series, const Observation& observation,
                                 std::optional<double> freeShare = {});

/// Not finite where the two cannot be compared.
double residualOf(double observed, double fitted, bool logarithms);

/// `fitted` is per observation and row.
Residuals compareRows(std::vector<std::vector<double>> fitted, const std::vector<Observation>& observations,
                      bool logarithms);

/// The size against which residuals are measured.
double misfitUnit(const std::vector<Observation>& observations, bool logarithms);

} // namespace epi
