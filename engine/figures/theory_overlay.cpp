#include "engine/base/language.h"
#include "engine/base/number_text.h"
#include "engine/colour/colour_scheme.h"
#include "engine/figures/overlays.h"
#include "engine/report/theory.h"
#include "engine/text/typeset.h"

namespace epi {
namespace {

RichText mathematics(const std::string& text) {
    return {text, RichText::Face::Upright};
}

RichText nameOf(const Model& model, const Theory& theory) {
    if (theory.name.empty() && theory.series >= 0)
        return typesetName(model, model.seriesAt(theory.series).name);
    const std::string& name = theory.name.get();
    const std::string head = name.substr(0, name.find('('));
    // A name that begins with one of the model's, such as "I(T)", is typeset as mathematics. Any other is plain words.
    return model.find(head) >= 0 ? typesetName(model, head) + mathematics(name.substr(head.size())) : name;
}

/// Adds "ρ = γ/β" for each abbreviation that the expression needs and that has not been explained yet.
void explain(const Model& model, const Expr& expr, std::set<std::string>& explained, std::vector<RichText>& items) {
    for (const Expr& operand : expr.operands)
        explain(model, operand, explained, items);
    for (const Theory& theory : model.presentation.theory)
        for (const auto& [name, meaning] : theory.abbreviations)
            if (expr.isName(name) && explained.insert(name).second) {
                items.push_back((typesetName(model, name) + mathematics(" = ") + typesetExpression(model, meaning))
                                    .coloured(colourScheme().muted));
                explain(model, meaning, explained, items);
            }
}

RichText lineFor(const Model& model, const TheoryCheck& check) {
    const Theory& theory = *check.theory;
    const auto number = [&](double value) { return theory.percent ? formatPercent(value, 4) : formatNumber(value, 4); };
    const std::string error = check.error < 1e-4 ? formatNumber(check.error, 1) : formatPercent(check.error, 2);
    RichText line = nameOf(model, theory) + mathematics(theory.approximate ? " ≈ " : " = ") +
                    typesetExpression(model, theory.written);
    if (theory.shape != Theory::Shape::Curve)
        line += mathematics(" = " + number(check.value));
    if (theory.shape == Theory::Shape::Curve)
        line +=
            RichText(" ") + phrase(translate("Theory", "(largest error %1)"), {error}).coloured(colourScheme().accent);
    else if (theory.truth >= 0)
        line += RichText(" ") + phrase(translate("Theory", "(computed %1, error %2)"), {number(check.truth), error})
                                    .coloured(colourScheme().accent);
    return line;
}

void addTheoryCurve(const PlottedRun& run, const PlottedSeries& plotted, const Theory& theory, Figure& figure) {
    const auto formula = [owner = run.result, reader = std::make_shared<SeriesReader>(theoryReader(*run.result)),
                          &theory, scale = run.factor(theory.series)](double t) {
        return scale * reader->value(theory.value, t);
    };
    const PhaseAxis own{.series = theory.series};
    for (const PhaseAxis y : plotted.ys) {
        if (y != own && plotted.x != own)
            continue;
        Curve curve = run.curve(plotted.x, y);
        curve.at = [base = curve.at, formula, onY = y == own](double t) {
            return onY ? Point{base(t).x, formula(t)} : Point{formula(t), base(t).y};
        };
        curve.along = Curve::Along::Other;
        // An exact solution coincides with the computed curve, so it is drawn as a wider, pale line beneath that curve.
        const Colour colour = run.stroke(theory.series).colour;
        curve.stroke = theory.approximate ? Stroke{LineRole::Secondary, colour, 2, Dash::Dashed}
                                          : Stroke{LineRole::Primary, paled(colour, 0.35), 9};
        if (theory.approximate)
            curve.label = nameOf(run.model, theory) + RichText(" " + translate("Theory", "approximation"));
        figure.curves.push_back(std::move(curve));
    }
}

void addShade(const PlottedRun& run, int series, Figure& figure) {
    const auto read = run.reading({.series = series});
    const double end = run.result->trajectory().end();
    Area area{{{end, 0}, {0, 0}}, faded(run.stroke(series).colour, 0.2), run.model.seriesAt(series).look.rightAxis};
    for (const double t : knotsBetween(run.result->trajectory().times(), 0, end))
        area.outline.push_back({t, read(t)});
    figure.areas.push_back(std::move(area));
}

} // namespace

void addTheory(const PlottedRun& run, const PlottedSeries& plotted, Figure& figure) {
    if (run.result->scenario.intervened() || run.scene.hidesFuture())
        return;
    for (const std::string& title : run.view.theory)
        for (const TheoryCheck& check : checkTheory(*run.result, title)) {
            const Theory& theory = *check.theory;
            if (theory.shaded >= 0 && !plotted.x &&
                std::ranges::count(plotted.ys, theory.shaded, &PhaseAxis::series) > 0)
                addShade(run, theory.shaded, figure);
            if (theory.shape == Theory::Shape::Curve)
                addTheoryCurve(run, plotted, theory, figure);
            const PhaseAxis own{.series = theory.series};
            if (theory.shape != Theory::Shape::Level || (plotted.x != own && std::ranges::count(plotted.ys, own) == 0))
                continue;
            const Rule level{plotted.x == own,
                             run.factor(theory.series) * check.value,
                             {LineRole::Background, run.stroke(theory.series).colour, 1.4, Dash::Dashed},
                             nameOf(run.model, theory) +
                                 RichText(theory.approximate ? " " + translate("Theory", "approximation") : "")};
            const auto same = [&](const Rule& other) {
                return other.vertical == level.vertical &&
                       std::abs(other.value - level.value) <= 1e-12 * std::abs(level.value);
            };
            if (std::ranges::none_of(figure.rules, same))
                figure.rules.emplace_back(level).onRight =
                    !plotted.x && run.model.seriesAt(theory.series).look.rightAxis;
        }
}

void addTheoryNotes(const PlottedRun& run, Paragraphs& notes) {
    std::set<std::string> explained;
    for (const Text& title : theoryTitles(run.model)) {
        if (!run.view.theory.contains(title.en) || run.scene.hidesFuture())
            continue;
        std::vector<RichText>& items =
            notes.emplace_back(1, RichText(title.get() + ":").coloured(colourScheme().muted));
        if (run.result->scenario.intervened()) {
            items.emplace_back(translate("Theory", "withdrawn, as it does not hold under an intervention."));
            continue;
        }
        const std::vector<TheoryCheck> checks = checkTheory(*run.result, title.en);
        for (const TheoryCheck& check : checks)
            items.push_back(lineFor(run.model, check));
        for (const TheoryCheck& check : checks)
            explain(run.model, check.theory->written, explained, items);
        if (checks.empty() && run.model.presentation.outdated)
            items.emplace_back(translate(
                "Theory", "withdrawn, as it was written for other equations and this run does not confirm it."));
        else if (checks.empty())
            items.emplace_back(translate("Theory", "it does not apply with these values and this time span."));
    }
}

} // namespace epi
