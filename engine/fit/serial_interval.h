#pragma once

#include "engine/base/expected.h"

namespace epi {

/// The chance that one case infects another after each number of days, from 0 on. It ends after `days`, or where the
/// rest is negligible.
Expected<std::vector<double>> serialInterval(double mean, double deviation, int days);

/// The daily rate of growth at which the reproduction number is `number`. It is within ±3.
double growthRateAt(double number, const std::vector<double>& serial);

} // namespace epi
