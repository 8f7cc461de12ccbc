#include "engine/report/method_comparison.h"

namespace epi {
namespace {

/// Smaller errors cannot be measured, because the accurate solution's own error is about as large.
constexpr double smallestKnownError = 3e-9;

double errorOf(const Solution& scheme, const Trajectory& accurate) {
    if (scheme.failure)
        return notANumber;
    double gap = 0;
    double size = 0;
    Trajectory::Place there;
    Trajectory::Place here;
    for (const double t : scheme.trajectory.times()) {
        there = accurate.locate(t, there.step);
        here = scheme.trajectory.locate(t, here.step);
        for (int variable = 0; variable < accurate.size(); ++variable) {
            gap = std::max(gap, std::abs(scheme.trajectory.value(here, variable) - accurate.value(there, variable)));
            size = std::max(size, std::abs(accurate.value(there, variable)));
        }
    }
    return gap == 0 ? 0 : gap / size;
}

} // namespace

Expected<MethodComparison> compareMethods(const Result& result, const Progress& progress) {
    const Scenario& scenario = result.scenario;
    const auto solveWith = [&](Method method, double step) {
        return solve(result.model().dynamics, result.inputs, result.trajectory().initial(),
                     {scenario.until, method, step}, progress);
    };
    MethodComparison comparison{{}, {{{Method::Euler}, {Method::RungeKutta}}}};
    if (scenario.method != Method::Automatic || result.accuracy != Accuracy::Full)
        comparison.accurate = solveWith(Method::Automatic, 1);
    const Solution& accurate = comparison.accurate ? *comparison.accurate : result.solution;
    for (MethodComparison::Scheme& scheme : comparison.schemes) {
        scheme.solution = solveWith(scheme.method, scenario.step);
        if (accurate.failure)
            continue;
        scheme.error = errorOf(scheme.solution, accurate.trajectory);
        // The step is halved until several errors in a row are small enough to show the order.
        const int mostSteps = 60'000 / accurate.trajectory.size();
        for (int steps = 8, small = 0; steps <= mostSteps && (small < 4 || steps <= 1024); steps *= 2) {
            const double step = scenario.until / steps;
            const double error = errorOf(solveWith(scheme.method, step), accurate.trajectory);
            RETURN_IF_ERROR(progress.reach(1));
            if (error < smallestKnownError)
                break;
            small = error < 0.2 ? small + 1 : 0;
            if (small >= 2)
                scheme.order = std::log2(scheme.errors.back().y / error);
            if (error < 10)
                scheme.errors.push_back({step, error});
        }
    }
    RETURN_IF_ERROR(progress.reach(1));
    return comparison;
}

} // namespace epi
