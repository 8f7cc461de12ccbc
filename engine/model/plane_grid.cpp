#include "engine/model/plane_grid.h"

#include <algorithm>

namespace epi {
namespace {

/// The family of the infected if there is one called I, and otherwise the first that is large enough.
std::optional<Presentation::Plane> largePlaneOf(const Model& model) {
    constexpr int leastSide = 10;
    constexpr std::size_t mostFamilies = 20;
    std::vector<std::string> families{"I"};
    for (int variable = 0; variable < model.variableCount() && families.size() < mostFamilies; ++variable)
        if (const Quantity& quantity = model.seriesAt(variable);
            quantity.indices.size() == 2 && std::ranges::count(families, quantity.family) == 0)
            families.push_back(quantity.family);
    for (const std::string& family : families)
        if (auto plane = planeOf(model, {family}); plane && std::ranges::min(plane->count) >= leastSide)
            return plane;
    return std::nullopt;
}

} // namespace

std::optional<Presentation::Plane> planeOf(const Model& model, const Presentation::Space& space) {
    std::vector<int> members;
    for (int series = 0; series < model.seriesCount(); ++series)
        if (const Quantity& quantity = model.seriesAt(series);
            quantity.family == space.mapped && quantity.indices.size() == 2 && quantity.varies())
            members.push_back(series);
    // A family of variables may have a border of definitions, which are not places.
    if (!members.empty() && members[0] < model.variableCount())
        std::erase_if(members, [&](int series) { return series >= model.variableCount(); });
    if (members.empty())
        return std::nullopt;
    Presentation::Plane plane{space};
    for (const int axis : {0, 1}) {
        const auto indexOf = [&](int series) { return model.seriesAt(series).indices[axis]; };
        const auto [low, high] = std::ranges::minmax(members, {}, indexOf);
        plane.first[axis] = indexOf(low);
        plane.count[axis] = indexOf(high) - indexOf(low) + 1;
    }
    const std::size_t places = static_cast<std::size_t>(plane.count[0]) * plane.count[1];
    if (1.0 * plane.count[0] * plane.count[1] > 4.0 * static_cast<double>(members.size()))
        return std::nullopt;
    plane.series.assign(places, -1);
    for (const int series : members) {
        const std::vector<int>& at = model.seriesAt(series).indices;
        plane.series[(at[1] - plane.first[1]) * plane.count[0] + at[0] - plane.first[0]] = series;
    }
    return plane;
}

int seriesAtPlace(const Presentation::Plane& plane, double x, double y) {
    const double column = std::round(x / plane.space.spacing) - plane.first[0];
    const double row = std::round(y / plane.space.spacing) - plane.first[1];
    const bool inside = column >= 0 && column < plane.count[0] && row >= 0 && row < plane.count[1];
    return inside ? plane.series[static_cast<std::size_t>(row * plane.count[0] + column)] : -1;
}

std::optional<Setting> seedingAt(const Model& model, const Values& values, double x, double y) {
    const Presentation::Plane& plane = model.presentation.plane.value();
    const int variable = seriesAtPlace(plane, x, y);
    if (variable < 0 || variable >= model.variableCount())
        return std::nullopt;
    const auto rangeWith = [&](const Values& given) {
        const std::vector<double> start = initialStateOf(model, constantsOf(model, inputsOf(model, given)));
        std::array range{infinity, -infinity, start[variable]};
        for (const int series : plane.series)
            if (series >= 0)
                range = {std::min(range[0], start[series]), std::max(range[1], start[series]), range[2]};
        return range;
    };
    const auto [low, high, here] = rangeWith(values);
    // If all places are alike, the text's own outbreak gives the size, and failing that a hundredth.
    const double ownHigh = high > low ? high : rangeWith({})[1];
    const double seeded = ownHigh > low ? ownHigh : low + 0.01;
    return Setting{model.quantities[model.initials[variable]].name, here > low ? low : seeded};
}

void prepareForPlane(Model& model) {
    constexpr int mostTotals = 4;
    const auto isSpace = [](const Directive& directive) { return directive.subject.key == "space"; };
    const auto space = std::ranges::find_if(model.syntax.directives, isSpace);
    if (space == model.syntax.directives.end())
        model.presentation.plane = largePlaneOf(model);
    const bool named = space != model.syntax.directives.end() && !space->subject.values.empty() &&
                       planeOf(model, {space->subject.values[0].name});
    if (!named && !model.presentation.plane)
        return;
    int totals = 0;
    for (const int index : model.series)
        if (Quantity& quantity = model.quantities[index];
            quantity.varies() && quantity.indices.empty() && !quantity.look.hidden && totals < mostTotals) {
            quantity.look.on = true;
            ++totals;
        }
    for (const int index : model.variables)
        if (Quantity& quantity = model.quantities[index]; totals > 0 && !quantity.indices.empty())
            quantity.look.on = false;
}

} // namespace epi
