#include "engine/solve/switch_times.h"

#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/solve/switch_finder.h"

#include <algorithm>

namespace epi {

Expected<std::vector<double>> switchTimes(const Model& model, std::span<const double> inputs, double until) {
    Graph graph = model.graph;
    Equations equations = model.equations;
    equations.observed.clear();
    const Dynamics dynamics(graph, equations);
    const Trajectory none;
    DelayHistory past(dynamics, inputs, none);
    SwitchFinder switches(dynamics.timeSwitches, inputs, past);
    std::vector<double> stops;
    // The switch finder is most reliable over short spans, so each search covers at most twice the last gap.
    for (double t = 0, span = until / 64; t < until && !switches.empty();) {
        const double end = std::min(until, std::max(t + span, std::nextafter(t, until)));
        const std::optional<double> next = switches.inTime(t, end);
        if (next && *next < until)
            stops.push_back(*next);
        if (std::ssize(stops) > limits::chanceSwitches)
            return Failure{Fault::TooManySwitches, {formatNumber(limits::chanceSwitches), formatNumber(t, 6)}};
        span = std::clamp(2 * (next.value_or(end) - t), 1e-9 * until, until / 64);
        t = next.value_or(end);
    }
    stops.push_back(until);
    return stops;
}

} // namespace epi
