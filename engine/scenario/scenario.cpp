#include "engine/scenario/scenario.h"

#include "engine/base/number_text.h"

#include <algorithm>

namespace epi {

Scenario Scenario::of(ModelPtr model) {
    const double until = model->presentation.until;
    Scenario scenario{.model = std::move(model), .until = until, .step = roundToDigits(until / 100, 1)};
    scenario.view.chance.on = scenario.model->hasNoise();
    return scenario;
}

Scenario Scenario::withModel(ModelPtr edited) const {
    Scenario next = *this;
    next.values = carryOver(*model, values, *edited);
    if (edited->presentation.until != model->presentation.until)
        next.until = edited->presentation.until;
    // Where the text now says something new about a range or a curve, the text wins.
    const auto changed = [&](const std::string& name, const auto& aspect) {
        const int before = model->find(name);
        const int after = edited->find(name);
        return before >= 0 && after >= 0 &&
               model->quantities[before].look.*aspect != edited->quantities[after].look.*aspect;
    };
    std::erase_if(next.view.ranges, [&](const auto& entry) { return changed(entry.first, &Appearance::range); });
    std::erase_if(next.view.curves, [&](const auto& entry) { return changed(entry.first, &Appearance::on); });
    if (edited->hasNoise() != model->hasNoise())
        next.view.chance.on = edited->hasNoise();
    next.periods.clear();
    next.transfers.clear();
    const auto keepValid = [&](const auto& all, auto& kept) {
        kept = all;
        const auto invalid = [&] { return !checkInterventions(*edited, next.values, next.periods, next.transfers); };
        if (!invalid())
            return;
        kept.clear();
        for (const auto& intervention : all) {
            kept.push_back(intervention);
            if (invalid())
                kept.pop_back();
        }
    };
    keepValid(transfers, next.transfers);
    keepValid(periods, next.periods);
    next.model = std::move(edited);
    return next;
}

bool Scenario::intervened() const {
    return std::ranges::any_of(periods, &Period::hasEffect) || std::ranges::any_of(transfers, &Transfer::hasEffect);
}

Expected<ModelPtr> Scenario::solvedModel() const {
    return intervened() ? withInterventions(model, periods, transfers) : model;
}

Status Scenario::check() const {
    RETURN_IF_ERROR(checkValues(*model, values));
    RETURN_IF_ERROR(checkInterventions(*model, values, periods, transfers));
    return checkSolveOptions(options(), model->dynamics);
}

bool Scenario::solvesLike(const Scenario& other) const {
    Scenario same = other;
    same.view = view;
    return same == *this;
}

} // namespace epi
