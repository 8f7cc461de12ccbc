#include "engine/fit/problem.h"

#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/fit/comparison.h"
#include "engine/language/names.h"

#include <algorithm>
#include <numeric>

namespace epi {
namespace {

std::string firstNames(std::vector<std::string> names) {
    constexpr std::size_t mostListed = 30;
    if (names.size() > mostListed) {
        names.resize(mostListed);
        names.emplace_back("…");
    }
    return join(names, ", ");
}

Expected<int> matchedSeries(const Model& model, const Model& solved, const std::string& name) {
    if (model.findSeries(canonicalName(name)) >= 0)
        return solved.findSeries(canonicalName(name));
    std::vector<std::string> known;
    for (const int index : model.series)
        known.push_back(model.quantities[index].name);
    return Failure{Fault::UnknownSeries, {name, firstNames(known)}};
}

Expected<int> freeQuantity(const Model& model, const std::string& name) {
    const bool initial = name.ends_with("(0)");
    int index = model.find(name);
    if (index < 0)
        index = model.find(initial ? initialName(canonicalName(name.substr(0, name.size() - 3))) : canonicalName(name));
    if (index < 0 || model.quantities[index].role == Quantity::Role::Variable)
        return Failure{Fault::UnknownSetting, {name, firstNames(fittableNames(model))}};
    if (!model.quantities[index].settable())
        return Failure{Fault::NotSettable, {name}};
    return index;
}

FreeValue freeValueOf(const Quantity& quantity, double value, double preset) {
    constexpr double widest = 1e15;
    const Bounds& valid = quantity.valid;
    const std::optional<SliderRange>& range = quantity.look.range;
    FreeValue free{.name = quantity.name, .valid = valid, .origin = std::max(valid.low, std::min(0.0, valid.high))};
    for (const double size : {range ? (range->high - range->low) / 10 : 0, preset - free.origin, value - free.origin})
        if (std::isfinite(size) && size != 0)
            free.size = std::abs(size);
    const bool neverZero = valid.low == free.origin && (valid.lowExcluded || (range && range->logarithmic));
    free.scale = free.size * (neverZero ? 1e-9 : 1e-4);
    const double low = valid.lowExcluded ? valid.low + std::max(free.scale, 1e-12 * std::abs(valid.low)) : valid.low;
    free.low = std::asinh(std::max(low - free.origin, -widest * free.size) / free.scale);
    free.high = std::max(free.low, std::asinh(std::min(valid.high - free.origin, widest * free.size) / free.scale));
    return free;
}

/// The coordinate to start from. A value at its origin is moved off it, because it hardly changes with u there, and at
/// I(0) = 0 no other value would have any effect.
double firstCoordinate(const FreeValue& free, double value) {
    if (std::isfinite(value) && value != free.origin)
        return free.coordinateOf(value);
    return free.coordinateOf(free.origin + (free.high > 0 ? free.size : -free.size) / 2);
}

Status checkTimes(const Observation& observation) {
    double before = 0;
    for (std::size_t row = 0; row < observation.times.size(); ++row) {
        const double t = observation.times[row];
        if (!(t >= before) || std::isinf(t))
            return Failure{Fault::BadDataTime, {std::to_string(row + 1), formatExact(t)}};
        before = t;
    }
    return {};
}

} // namespace

double FreeValue::valueAt(double u) const {
    if (u <= low && valid.low == origin && !valid.lowExcluded)
        return origin;
    return std::min(std::max(origin + scale * std::sinh(u), valid.low), valid.high);
}

double FreeValue::coordinateOf(double value) const {
    return std::clamp(std::asinh((value - origin) / scale), low, high);
}

FitProblem::FitProblem(const FitRequest& given)
    : request(given), held(given.held), counts(given.counts), mostSteps(stepLimit(model().variableCount())) {}

Expected<FitProblem> FitProblem::of(const FitRequest& request) {
    if (request.free.empty() || request.observations.empty())
        return Failure{Fault::NothingToFit};
    if (std::ssize(request.free) > limits::freeValues)
        return Failure{Fault::TooManyFree, {std::to_string(request.free.size()), formatNumber(limits::freeValues)}};
    RETURN_IF_ERROR(request.scenario.check());
    FitProblem problem(request);
    ASSIGN_OR_RETURN(problem.solved, request.scenario.solvedModel());
    RETURN_IF_ERROR(problem.readFreeValues());
    RETURN_IF_ERROR(problem.readObservations());
    problem.makePresetPlausible();
    RETURN_IF_ERROR(
        checkSolveOptions({problem.until, request.scenario.method, request.scenario.step}, problem.solved->dynamics));
    return problem;
}

Status FitProblem::readFreeValues() {
    const std::vector<double> now = constantsOf(model(), inputsOf(model(), request.scenario.values));
    const std::vector<double> presets = constantsOf(model(), inputsOf(model(), {}));
    for (const Observation& observation : request.observations)
        givenShare = observation.reportedShare.value_or(givenShare);
    const bool isShare = givenShare > 0 && givenShare <= 1;
    if (!isShare)
        return Failure{Fault::BadReportedShare, {formatPercent(givenShare)}};
    for (const std::string& name : request.free) {
        if (name == reportedShareName) {
            if (std::exchange(freeShare, size()) >= 0)
                return Failure{Fault::RepeatedFree, {name}};
            Quantity share;
            share.name = name;
            share.valid.low = 0;
            share.valid.high = 1;
            share.valid.lowExcluded = true;
            free.push_back(freeValueOf(share, 1, 1));
            start.push_back(free.back().coordinateOf(givenShare));
            preset.push_back(free.back().coordinateOf(0.3));
            continue;
        }
        ASSIGN_OR_RETURN(const int index, freeQuantity(model(), name));
        const Quantity& quantity = model().quantities[index];
        if (std::ranges::find(free, quantity.name, &FreeValue::name) != free.end())
            return Failure{Fault::RepeatedFree, {name}};
        free.push_back(freeValueOf(quantity, now[index], presets[index]));
        start.push_back(firstCoordinate(free.back(), now[index]));
        preset.push_back(firstCoordinate(free.back(), presets[index]));
        std::erase_if(held, [&](const Setting& setting) { return setting.name == quantity.name; });
    }
    if (!held.empty())
        RETURN_IF_ERROR(applySettings(model(), request.scenario.values, held, LinkPolicy::Any));
    return {};
}

Status FitProblem::readObservations() {
    std::size_t points = 0;
    for (std::size_t index = 0; index < request.observations.size(); ++index) {
        const Observation& observation = request.observations[index];
        ASSIGN_OR_RETURN(series.emplace_back(), matchedSeries(model(), *solved, observation.series));
        RETURN_IF_ERROR(checkTimes(observation));
        points += observation.times.size();
        for (std::size_t row = 0; row < observation.times.size(); ++row) {
            const double value = hasDatum(observation, row) ? observation.values[row] : notANumber;
            if (counts != CountNoise::None && value > std::floor(value))
                return Failure{Fault::NotCounts, {observation.series, formatExact(value)}};
            if (request.logarithms ? value > 0 : counts != CountNoise::None ? value >= 0 : !std::isnan(value))
                rows.push_back({index, row});
            until = std::max(until, observation.times[row]);
        }
    }
    if (points > limits::fitPoints)
        return Failure{Fault::TooManyPoints,
                       {formatNumber(static_cast<double>(points)), formatNumber(limits::fitPoints)}};
    if (rows.size() <= free.size())
        return Failure{Fault::TooFewPoints, {std::to_string(free.size()), std::to_string(rows.size())}};
    unit = misfitUnit(request.observations, request.logarithms);
    if (unit == 0)
        return Failure{Fault::AllZeroData};
    unit = counts == CountNoise::None ? unit : 1;
    return {};
}

/// The model's own β suits the model's own N. With N = 1.4e9 held, it is so far off that no search would get back.
void FitProblem::makePresetPlausible() {
    const double number = model().transmission ? thresholdAt(preset).basicNumber : notANumber;
    const bool farOff = number > 50 || (number > 0 && number < 0.1);
    if (!farOff)
        return;
    for (std::size_t index = 0; index < free.size(); ++index) {
        Guess moved = preset;
        moved[index] = free[index].coordinateOf(free[index].valueAt(preset[index]) * 2.5 / number);
        if (std::abs(thresholdAt(moved).basicNumber - 2.5) < 0.01) {
            // Its coordinate is laid out anew, around the size that it will have.
            const double now = free[index].valueAt(start[index]);
            const double plausible = free[index].valueAt(moved[index]);
            free[index] = freeValueOf(model().quantities[model().find(free[index].name)], plausible, plausible);
            start[index] = free[index].coordinateOf(now);
            preset[index] = free[index].coordinateOf(plausible);
            return;
        }
    }
}

CountedRows FitProblem::countedRows(const std::vector<std::vector<double>>& curves, double last) const {
    CountedRows counted;
    for (const auto [index, row] : rows) {
        const Observation& observation = request.observations[index];
        const double t = observation.times[row];
        const bool skipped = t > last || (t == 0 && curves[index][row] == 0);
        counted.counts.push_back(skipped ? 0 : observation.values[row]);
        counted.means.push_back(skipped ? 1e-300 : std::max(curves[index][row], 1e-300));
    }
    return counted;
}

Expected<Values> FitProblem::valuesAt(const Guess& guess) const {
    std::vector<Setting> settings = held;
    for (int index = 0; index < size(); ++index)
        if (index != freeShare)
            settings.push_back({free[index].name, free[index].valueAt(guess[index])});
    return applySettings(model(), request.scenario.values, settings, LinkPolicy::Any);
}

std::optional<double> FitProblem::freeShareAt(const Guess& guess) const {
    return freeShare < 0 ? std::nullopt : std::optional(free[freeShare].valueAt(guess[freeShare]));
}

Threshold FitProblem::thresholdAt(const Guess& guess) const {
    const Expected<Values> values = valuesAt(guess);
    if (!values)
        return {notANumber, notANumber};
    const std::vector<double> inputs = inputsOf(model(), *values);
    return thresholdOf(model(), inputs, initialStateOf(model(), constantsOf(model(), inputs)));
}

FitSolver::FitSolver(const FitProblem& problem, double shareOfWork, const Progress& progress)
    : problem_(problem), stop_(progress.stop), work_(shareOfWork * limits::fitWork) {}

bool FitSolver::read(const Guess& guess, double until, const std::function<void(SeriesReader&)>& use) {
    // What a step and a setting of the values cost apart from the model's own operations.
    constexpr double stepOverhead = 50;
    constexpr double settingOverhead = 1'000;
    constexpr double dispersionOverhead = 100;
    const Model& model = *problem_.solved;
    const Scenario& scenario = problem_.request.scenario;
    const auto operations = static_cast<double>(model.dynamics.rates.body.size());
    work_ -= settingOverhead + 10.0 * static_cast<double>(model.quantities.size() + problem_.rows.size());
    work_ -= problem_.counts == CountNoise::NegativeBinomial
                 ? dispersionOverhead * static_cast<double>(problem_.rows.size())
                 : 0;
    steps_ = 0;
    StopSource budget(stop_);
    const Progress counting{budget.token(), [&](double) {
                                work_ -= stepOverhead + operations + 5 * model.variableCount();
                                if (++steps_ > problem_.mostSteps || spent())
                                    budget.requestStop();
                            }};
    if (!counting.reach(0))
        return false;
    const Expected<Values> values = problem_.valuesAt(guess);
    if (!values)
        return false;
    const std::vector<double> inputs = inputsOf(model, *values);
    const Solution solution = solve(model.dynamics, inputs, initialStateOf(model, constantsOf(model, inputs)),
                                    {until, scenario.method, scenario.step}, counting);
    // An implicit step solves systems of equations, several times over.
    if (solution.stiff)
        work_ -= 5 * steps_ * (stepOverhead + operations + 20 * model.variableCount());
    if (solution.failure)
        return false;
    SeriesReader reader(model.seriesProgram, model.dynamics, inputs, solution.trajectory);
    use(reader);
    return true;
}

std::vector<std::vector<double>> FitSolver::fittedFrom(SeriesReader& reader, const Guess& guess) const {
    std::vector<std::vector<double>> curves;
    for (std::size_t index = 0; index < problem_.series.size(); ++index)
        curves.push_back(fittedValues(reader, problem_.series[index], problem_.request.observations[index],
                                      problem_.freeShareAt(guess)));
    return curves;
}

std::vector<std::vector<double>> FitSolver::fitted(const Guess& guess, double until) {
    std::vector<std::vector<double>> curves;
    read(guess, std::min(until, problem_.until), [&](SeriesReader& reader) { curves = fittedFrom(reader, guess); });
    return curves;
}

std::vector<double> FitSolver::residuals(const Guess& guess, double until) {
    return residualsFrom(fitted(guess, until), until);
}

std::vector<double> FitSolver::residualsFrom(const std::vector<std::vector<double>>& curves, double until) const {
    if (curves.empty())
        return {};
    if (problem_.counts != CountNoise::None) {
        const CountedRows counted = problem_.countedRows(curves, until);
        const bool usable = std::ranges::all_of(counted.means, [](double mean) { return mean < 1e100; });
        return usable ? devianceResiduals(counted, problem_.counts) : std::vector<double>();
    }
    const bool logarithms = problem_.request.logarithms;
    std::vector<double> all;
    all.reserve(problem_.rows.size());
    for (const auto [index, row] : problem_.rows) {
        const Observation& observation = problem_.request.observations[index];
        const double t = observation.times[row];
        const double value = curves[index][row];
        // A class that is empty at t = 0 has no logarithm, so that row is skipped. Later zeros are clamped instead,
        // because skipping them would reward a curve that dies out.
        const bool skipped = t > until || (logarithms && t == 0 && value == 0);
        const double residual =
            residualOf(observation.values[row], logarithms ? std::max(value, 1e-300) : value, logarithms);
        all.push_back(skipped ? 0 : residual / problem_.unit);
        if (!(std::abs(all.back()) < 1e100))
            return {};
    }
    return all;
}

double sumOfSquares(std::span<const double> residuals) {
    return residuals.empty() ? infinity
                             : std::inner_product(residuals.begin(), residuals.end(), residuals.begin(), 0.0);
}

} // namespace epi
