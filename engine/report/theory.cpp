#include "engine/report/theory.h"

#include <algorithm>

namespace epi {
namespace {

double widestGap(const Result& result, const Theory& theory) {
    SeriesReader run = result.reader();
    SeriesReader formula = theoryReader(result);
    double gap = 0;
    double size = 0;
    for (const double t : knotsBetween(result.trajectory().times(), 0, result.trajectory().end())) {
        const double truth = run.value(theory.series, t);
        const double difference = std::abs(formula.value(theory.value, t) - truth);
        if (std::isnan(difference))
            return difference;
        gap = std::max(gap, difference);
        size = std::max(size, std::abs(truth));
    }
    return gap == 0 ? 0 : gap / size;
}

} // namespace

std::vector<Text> theoryTitles(const Model& model) {
    std::vector<Text> titles;
    for (const Theory& theory : model.presentation.theory)
        if (std::ranges::count(titles, theory.title.en, &Text::en) == 0)
            titles.push_back(theory.title);
    return titles;
}

SeriesReader theoryReader(const Result& result) {
    return {result.model().presentation.theoryProgram, result.model().dynamics, result.inputs, result.trajectory()};
}

std::vector<TheoryCheck> checkTheory(const Result& result, const std::string& title) {
    std::vector<TheoryCheck> checks;
    for (const Theory& theory : result.model().presentation.theory) {
        if (theory.title.en != title || (theory.condition >= 0 && !(std::abs(result.formula(theory.condition)) > 0)))
            continue;
        TheoryCheck check{&theory};
        if (theory.shape == Theory::Shape::Curve) {
            check.error = widestGap(result, theory);
        } else {
            check.value = result.formula(theory.value);
            check.truth = result.formula(theory.truth);
            check.error = check.value == check.truth ? 0 : std::abs((check.value - check.truth) / check.truth);
        }
        checks.push_back(check);
    }
    // Formulas that were written for other equations stand only if this run confirms every one of them.
    if (result.model().presentation.outdated &&
        !std::ranges::all_of(checks, [](const TheoryCheck& check) { return check.error < 1e-5; }))
        checks.clear();
    return checks;
}

} // namespace epi
