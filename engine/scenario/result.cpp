#include "engine/scenario/result.h"

#include "engine/analysis/curve_measures.h"
#include "engine/analysis/totals.h"
#include "engine/model/symbols.h"

namespace epi {
namespace {

double valueOf(const Outcome& outcome, const Result& result) {
    if (outcome.kind == Outcome::Kind::Until)
        return result.scenario.until;
    if (outcome.kind == Outcome::Kind::FinalSize)
        return result.epidemic ? result.epidemic->finalSize.value_or(notANumber) : notANumber;
    const int series = result.model().findSeries(outcome.series);
    const Extremes& extremes = result.extremes[series];
    switch (outcome.kind) {
    case Outcome::Kind::Area: return areaUnder(result.reader(), series);
    case Outcome::Kind::Period: return lastSwing(result.reader(), series);
    case Outcome::Kind::AtPeak:
        return result.reader().value(series, result.extremes[result.model().findSeries(outcome.peakOf)].peakTime);
    case Outcome::Kind::Peak: return extremes.peak;
    case Outcome::Kind::PeakTime: return extremes.peakTime;
    case Outcome::Kind::Low: return extremes.low;
    default: return extremes.last;
    }
}

Expected<Extremes> extremesOfInfectious(const Result& result, const Progress& progress) {
    const Model& model = result.model();
    if (const int series = infectiousSeries(model); series >= 0)
        return result.extremes[series];
    SeriesReader reader(model.transmission.value().withInfectiousTotal, model.dynamics, result.inputs,
                        result.trajectory());
    ASSIGN_OR_RETURN(const std::vector<Extremes> extremes, findExtremes(reader, progress));
    return extremes.back();
}

} // namespace

Expected<ResultPtr> run(const Scenario& scenario, Accuracy accuracy, const Progress& progress) {
    auto result = std::make_shared<Result>();
    result->scenario = scenario;
    ASSIGN_OR_RETURN(result->solvedModel, scenario.solvedModel());
    const Model& model = result->model();
    result->accuracy = accuracy;
    result->inputs = inputsOf(model, scenario.values);
    result->constants = constantsOf(model, result->inputs);

    const std::vector<double> initial = initialStateOf(model, result->constants);
    SolveOptions options = scenario.options();
    options.accuracy = accuracy;
    result->solution = solve(model.dynamics, result->inputs, initial, options, progress);
    RETURN_IF_ERROR(progress.reach(1));

    result->totals = totalsOf(model, result->inputs, result->trajectory());
    SeriesReader reader = result->reader();
    ASSIGN_OR_RETURN(result->extremes,
                     (model.presentation.plane ? findExtremesOfPlane : findExtremes)(reader, progress));
    if (model.transmission) {
        ASSIGN_OR_RETURN(result->epidemic, analyseEpidemic(model, result->inputs, initial, options, progress));
        ASSIGN_OR_RETURN(result->infectious, extremesOfInfectious(*result, progress));
    }
    for (const Outcome& outcome : model.presentation.outcomes)
        result->inputs[outcome.input] = valueOf(outcome, *result);
    result->formulas = evaluateConstants(model.presentationProgram, result->inputs);
    return ResultPtr(std::move(result));
}

} // namespace epi
