// One solve of sir-scaled with 3,001 samples, against the same equations compiled for Boost.Odeint. Then what else
// a frame asks of the core.

#include "core/base/error.h"
#include "core/store/catalogue.h"
#include "engine/base/memory.h"
#include "engine/scenario/result.h"
#include "tests/benchmarks/timing.h"

#include <boost/numeric/odeint/integrate/integrate_times.hpp>
#include <boost/numeric/odeint/stepper/generation.hpp>
#include <boost/numeric/odeint/stepper/runge_kutta_fehlberg78.hpp>

#include <cstdio>

namespace {

using namespace epi;

using Shares = std::array<double, 3>;
using Samples = std::vector<Shares>;

constexpr int sampleCount = 3001;
constexpr double sampledSpan = 30;
constexpr double basicNumber = 2.5;
constexpr double firstInfected = 1e-4;

const std::vector<double>& sampleTimes() {
    static const std::vector<double> times = [] {
        std::vector<double> even(sampleCount);
        for (int row = 0; row < sampleCount; ++row)
            even[row] = sampledSpan * row / (sampleCount - 1);
        return even;
    }();
    return times;
}

template <class Stepper>
void solveCompiled(Stepper stepper, Samples& samples) {
    const auto rates = [](const Shares& x, Shares& rate, double) {
        const double infections = basicNumber * x[0] * x[1];
        rate = {-infections, infections - x[1], x[1]};
    };
    Shares state{1 - firstInfected, firstInfected, 0};
    auto sample = samples.begin();
    boost::numeric::odeint::integrate_times(stepper, rates, state, sampleTimes().begin(), sampleTimes().end(), 1e-3,
                                            [&](const Shares& x, double) { *sample++ = x; });
}

void solveWithOdeint(double tolerance, Samples& samples) {
    namespace odeint = boost::numeric::odeint;
    // The absolute tolerance only gets R away from zero.
    solveCompiled(odeint::make_dense_output(1e-9 * tolerance, tolerance, odeint::runge_kutta_dopri5<Shares>()),
                  samples);
}

/// Of order 8, with a step to every sample.
Samples tightReference() {
    namespace odeint = boost::numeric::odeint;
    Samples samples(sampleCount);
    odeint::runge_kutta_fehlberg78<Shares> stepper;
    solveCompiled(std::ref(stepper), samples);
    return samples;
}

void solveFromModel(const Scenario& scenario, Samples& samples) {
    const Model& model = *scenario.model;
    const std::vector<double> inputs = inputsOf(model, scenario.values);
    const Solution solution =
        solve(model.dynamics, inputs, initialStateOf(model, constantsOf(model, inputs)), scenario.options());
    SeriesReader reader(model.seriesProgram, model.dynamics, inputs, solution.trajectory);
    auto sample = samples.begin();
    for (const double t : sampleTimes())
        reader.values(t, *sample++);
}

double largestRelativeError(const Samples& samples, const Samples& reference) {
    double largest = 0;
    for (int row = 1; row < sampleCount; ++row)
        for (int series = 0; series < 3; ++series) {
            const double error = std::abs(samples[row][series] / reference[row][series] - 1);
            largest = std::isnan(error) ? infinity : std::max(largest, error);
        }
    return largest;
}

void printTime(const std::string& title, double seconds) {
    std::printf("%-56s%.1f us\n", title.c_str(), 1e6 * seconds);
}

/// False if our solution is less accurate than promised.
bool compareWithOdeint() {
    const std::string text = builtInModel("sir-scaled")->text;
    Scenario scenario = Scenario::of(orThrow(buildModel(text)));
    scenario.values =
        orThrow(applySettings(*scenario.model, {}, {{"R0", basicNumber}, {"I(0)", firstInfected}}, LinkPolicy::First));
    scenario.until = sampledSpan;

    const Samples reference = tightReference();
    Samples samples(sampleCount);
    solveFromModel(scenario, samples);
    const double ourError = largestRelativeError(samples, reference);
    double tolerance = 1e-6;
    double theirError = infinity;
    while (theirError > ourError && tolerance > 1e-14) {
        tolerance /= 1.05;
        solveWithOdeint(tolerance, samples);
        theirError = largestRelativeError(samples, reference);
    }

    // In turns, so that both meet the same machine.
    double ours = infinity;
    double theirs = infinity;
    for (int turn = 0; turn < 200; ++turn) {
        ours = std::min(ours, leastSeconds(20, [&] { solveFromModel(scenario, samples); }));
        theirs = std::min(theirs, leastSeconds(20, [&] { solveWithOdeint(tolerance, samples); }));
    }
    std::printf("%-56s%.1f us, relative error %.2e\n", "solve: sir-scaled from its text, 3,001 samples", 1e6 * ours,
                ourError);
    std::printf("%-56s%.1f us, relative error %.2e at tolerance %.1e\n", "solve: the same compiled for Boost.Odeint",
                1e6 * theirs, theirError, tolerance);
    std::printf("%-56s%.2f\n", "solve: ratio", ours / theirs);
    printTime("solve: reading the text, once", leastSeconds(100, [&] { orThrow(buildModel(text)); }));
    return ourError <= 1e-6;
}

void timeFrameWork(const std::string& id) {
    constexpr int repeats = 1000;
    const Scenario scenario = Scenario::of(builtInModel(id));
    const ResultPtr result = orThrow(run(scenario));
    const Model& model = result->model();
    const std::vector<double> initial = initialStateOf(model, result->constants);
    SeriesReader reader = result->reader();
    printTime("result: " + id, leastSeconds(repeats, [&] { orThrow(run(scenario)); }));
    printTime("result: " + id + ", of which extremes", leastSeconds(repeats, [&] { orThrow(findExtremes(reader)); }));
    printTime("result: " + id + ", of which epidemic figures", leastSeconds(repeats, [&] {
                  orThrow(analyseEpidemic(model, result->inputs, initial, scenario.options()));
              }));

    const Box plot{0, 0, 800, 700};
    const double across = plot.right / scenario.until;
    const double up = plot.bottom / result->extremes[0].peak;
    const auto trace = [&](const std::function<Point(double)>& curve) {
        tracePolylines(curve, knotsBetween(result->trajectory().times(), 0, scenario.until), plot, 0.2);
    };
    const auto traceAll = [&] {
        for (int series = 0; series < 3; ++series)
            trace([&](double t) { return Point{across * t, up * reader.value(series, t)}; });
        trace([&](double t) { return Point{up * reader.value(0, t), up * reader.value(1, t)}; });
    };
    printTime("tracing: " + id + ", three curves and the orbit", leastSeconds(repeats, traceAll));
}

} // namespace

int main() {
    keepFreedMemory();
    const bool accurate = compareWithOdeint();
    timeFrameWork("sir");
    timeFrameWork("sir-scaled");
    return accurate ? 0 : 1;
}
