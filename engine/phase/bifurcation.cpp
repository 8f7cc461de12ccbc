#include "engine/phase/bifurcation.h"

#include "engine/phase/cycle.h"
#include "engine/phase/incremental_solver.h"

namespace epi {

BifurcationSlice sliceAt(const Scenario& scenario, const std::string& name, double value, const Progress& progress) {
    BifurcationSlice slice{value};
    Scenario varied = scenario;
    varied.method = Method::Automatic;
    if (attempt([&] {
            varied.values = applySettings(*scenario.model, scenario.values, {{name, value}}, LinkPolicy::First);
            varied.check();
        }))
        return slice;
    const Progress quiet{progress.stop};
    const ResultPtr result = run(varied, Accuracy::Draft, quiet);
    slice.equilibria = findEquilibria(*result, quiet);
    if (const std::optional<Cycle> cycle = findCycle(*result, quiet))
        slice.cycleRange = rangesOver(cycle->orbit, 0, 16);
    progress.reach(1);
    return slice;
}

} // namespace epi
