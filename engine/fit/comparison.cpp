#include "engine/fit/comparison.h"

#include "engine/fit/spacing.h"
#include "engine/language/names.h"

#include <algorithm>

namespace epi {

double intervalStart(const Observation& observation, std::size_t row) {
    const std::vector<double>& times = observation.times;
    const double step = row > 0 ? times[row] - times[row - 1] : times.size() > 1 ? times[1] - times[0] : notANumber;
    if (observation.usualStep > 0 && isGap(step, observation.usualStep))
        return times[row] - observation.usualStep;
    return row > 0 ? times[row - 1] : times[0] - step;
}

bool hasDatum(const Observation& observation, std::size_t row) {
    return row < observation.values.size() && std::isfinite(observation.values[row]) &&
           (!observation.increase || intervalStart(observation, row) >= 0);
}

std::vector<double> fittedValues(SeriesReader& reader, int series, const Observation& observation,
                                 std::optional<double> freeShare) {
    const double share = observation.reportedShare ? freeShare.value_or(*observation.reportedShare) : 1;
    const double end = reader.trajectory().end() * (1 + 1e-12);
    const auto at = [&](double t) { return t >= 0 && t <= end ? reader.value(series, t) : notANumber; };
    std::vector<double> fitted;
    fitted.reserve(observation.times.size());
    Point last{notANumber, 0};
    for (std::size_t row = 0; row < observation.times.size(); ++row) {
        const double start = intervalStart(observation, row);
        const double before = !observation.increase ? 0 : start == last.x ? last.y : at(start);
        last = {observation.times[row], at(observation.times[row])};
        fitted.push_back(share * (last.y - before));
    }
    return fitted;
}

double residualOf(double observed, double fitted, bool logarithms) {
    return logarithms ? std::log(observed) - std::log(fitted) : observed - fitted;
}

double misfitUnit(const std::vector<Observation>& observations, bool logarithms) {
    if (logarithms)
        return 1;
    double largest = 0;
    for (const Observation& observation : observations)
        for (std::size_t row = 0; row < observation.times.size(); ++row)
            if (hasDatum(observation, row))
                largest = std::max(largest, std::abs(observation.values[row]));
    return largest;
}

Residuals compareRows(std::vector<std::vector<double>> fitted, const std::vector<Observation>& observations,
                      bool logarithms) {
    Residuals all{.fitted = std::move(fitted), .residuals = {}};
    for (std::size_t index = 0; index < observations.size(); ++index) {
        const Observation& observation = observations[index];
        std::vector<double>& residuals = all.residuals.emplace_back(observation.times.size(), notANumber);
        for (std::size_t row = 0; row < residuals.size(); ++row) {
            if (!hasDatum(observation, row))
                continue;
            const double residual = residualOf(observation.values[row], all.fitted[index][row], logarithms);
            if (!std::isfinite(residual)) {
                ++all.leftOut;
                continue;
            }
            residuals[row] = residual;
            all.rss += residual * residual;
            ++all.count;
        }
    }
    if (const double unit = misfitUnit(observations, logarithms); all.count > 0 && unit > 0)
        all.relative = std::sqrt(all.rss / all.count) / unit;
    return all;
}

Residuals residualsOf(const Result& result, const std::vector<Observation>& observations, bool logarithms) {
    SeriesReader reader = result.reader();
    std::vector<std::vector<double>> fitted;
    for (const Observation& observation : observations) {
        const int series = result.model().findSeries(canonicalName(observation.series));
        fitted.push_back(series < 0 ? std::vector(observation.times.size(), notANumber)
                                    : fittedValues(reader, series, observation));
    }
    return compareRows(std::move(fitted), observations, logarithms);
}

} // namespace epi
