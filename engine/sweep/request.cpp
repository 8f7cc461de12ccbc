#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/language/names.h"
#include "engine/sweep/plan.h"

#include <algorithm>
#include <set>

namespace epi {
namespace {

int measuredSeries(const Model& model, const std::string& name) {
    constexpr int mostListed = 30;
    if (const int series = model.findSeries(canonicalName(name)); series >= 0)
        return series;
    std::vector<std::string> known;
    for (int series = 0; series < std::min(model.seriesCount(), mostListed + 1); ++series)
        known.push_back(series < mostListed ? model.seriesAt(series).name : "…");
    fail(Fault::UnknownSeries, {name, join(known, ", ")});
}

Reading readingOf(const Model& model, const Measure& measure) {
    if (measure.kind == Measure::Kind::FinalSize) {
        if (!model.transmission || !model.transmission->runsOut)
            fail(Fault::NoFinalSize);
        return {measure.kind};
    }
    const int series = measuredSeries(model, measure.series);
    if (measure.kind == Measure::Kind::Last)
        return {measure.kind, series};
    return {measure.kind, series,
            measure.kind == Measure::Kind::AtPeak ? measuredSeries(model, measure.peakOf) : series};
}

std::string settableName(const Model& model, const std::string& written) {
    const std::string_view start = "(0)";
    std::string name = written.ends_with(start)
                           ? initialName(canonicalName(written.substr(0, written.size() - start.size())))
                           : canonicalName(written);
    // A name that cannot be set is refused by applySettings(), in the same words as anywhere else.
    if (const int index = model.find(name); index < 0 || !model.quantities[index].settable())
        applySettings(model, {}, {{name, 0}}, LinkPolicy::First);
    return name;
}

void checkAxis(const SweepAxis& axis) {
    if (axis.count < 1)
        fail(Fault::BadAxisCount, {axis.name, std::to_string(axis.count)});
    if (!std::isfinite(axis.high - axis.low))
        fail(Fault::UndefinedValue, {axis.name});
    if (axis.count > 1 && axis.high <= axis.low)
        fail(Fault::EmptyRange, {formatExact(axis.low), formatExact(axis.high)});
    if (axis.logarithmic && axis.low <= 0)
        fail(Fault::BadLogarithmicAxis, {axis.name});
}

} // namespace

double SweepAxis::valueAt(int index) const {
    if (index <= 0 || count <= 1)
        return low;
    if (index >= count - 1)
        return high;
    const double share = static_cast<double>(index) / (count - 1);
    if (logarithmic)
        return roundToDigits(std::pow(10.0, std::lerp(std::log10(low), std::log10(high), share)), 14);
    const double value = std::lerp(low, high, share);
    return std::abs(value) < 1e-15 * (high - low) ? 0 : roundToDigits(value, 14);
}

Measure parseMeasure(const Model& model, const std::string& text) {
    using Kind = Measure::Kind;
    std::vector<std::string> parts(1);
    for (const char character : text)
        if (character == ':')
            parts.emplace_back();
        else if (character != ' ')
            parts.back() += character;
    const auto is = [&](std::string_view word, std::size_t names) {
        return parts[0] == word && parts.size() == names + 1 && !parts.back().empty();
    };
    const auto name = [&](int part) { return model.seriesAt(measuredSeries(model, parts[part])).name; };
    if (is("peak", 1))
        return {Kind::Peak, name(1)};
    if (is("peak_time", 1))
        return {Kind::PeakTime, name(1)};
    if (is("last", 1))
        return {Kind::Last, name(1)};
    if (is("at_peak", 2))
        return {Kind::AtPeak, name(1), name(2)};
    if (!is("final_size", 0))
        fail(Fault::UnknownMeasure, {text});
    return {readingOf(model, {Kind::FinalSize}).kind};
}

SweepPlan planSweep(const SweepRequest& request) {
    SweepPlan plan;
    plan.model = request.scenario.solvedModel();
    plan.values = request.scenario.values;
    plan.options = request.scenario.options();
    plan.linkPolicy = request.linkPolicy;
    const Model& model = *plan.model;
    checkSolveOptions(plan.options, model.variableCount());
    if (request.axes.empty() || request.measures.empty())
        fail(Fault::NothingToSweep);
    for (const Measure& measure : request.measures)
        plan.readings.push_back(readingOf(model, measure));

    std::set<std::string> varied;
    double cells = 1;
    for (const SweepAxis& axis : request.axes) {
        plan.settings.push_back({settableName(model, axis.name), axis.low});
        if (!varied.insert(plan.settings.back().name).second)
            fail(Fault::RepeatedAxis, {axis.name});
        checkAxis(axis);
        cells *= axis.count;
    }
    const int mostCells = std::min(limits::sweepCells, limits::sweepValues / static_cast<int>(plan.readings.size()));
    if (cells > mostCells)
        fail(Fault::TooManyCells, {formatNumber(cells), formatNumber(mostCells)});
    plan.cells = static_cast<int>(cells);
    for (const Setting& setting : request.held)
        if (std::string name = settableName(model, setting.name); !varied.contains(name))
            plan.settings.push_back({std::move(name), setting.value});
    return plan;
}

void checkSweep(const SweepRequest& request) {
    planSweep(request);
}

} // namespace epi
