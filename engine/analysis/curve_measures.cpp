#include "engine/analysis/curve_measures.h"

#include "engine/analysis/polyline.h"

#include <utility>

namespace epi {

double areaUnder(SeriesReader reader, int series) {
    // Gauss's three-point rule is exact for the polynomial of a step.
    const double offset = std::sqrt(0.15);
    const std::span<const double> times = reader.trajectory().times();
    double area = 0;
    for (std::size_t step = 1; step < times.size(); ++step)
        for (const auto& [place, weight] :
             {std::pair{0.5 - offset, 5.0 / 18}, {0.5, 8.0 / 18}, {0.5 + offset, 5.0 / 18}})
            area += weight * (times[step] - times[step - 1]) *
                    reader.value(series, std::lerp(times[step - 1], times[step], place));
    return area;
}

double lastSwing(SeriesReader reader, int series) {
    const std::vector<double> times = knotsBetween(reader.trajectory().times(), 0, reader.trajectory().end());
    std::array<double, 2> crests{notANumber, notANumber};
    double trough = reader.value(series, 0);
    double previousRate = 0;
    for (std::size_t i = 1; i < times.size(); ++i) {
        const double value = reader.value(series, times[i]);
        const double rate = reader.rate(series, times[i]);
        trough = std::min(trough, value);
        // A crest counts only if it rises above the last trough by more than the solver's error could.
        if (std::exchange(previousRate, rate) <= 0 || rate > 0 || value - trough < 1e-5 * std::abs(value))
            continue;
        double rising = times[i - 1];
        double falling = times[i];
        for (int halving = 0; halving < 30; ++halving) {
            const double middle = (rising + falling) / 2;
            (reader.rate(series, middle) > 0 ? rising : falling) = middle;
        }
        crests = {crests[1], rising};
        trough = value;
    }
    return crests[1] - crests[0];
}

} // namespace epi
