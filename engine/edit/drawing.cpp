#include "engine/edit/drawing.h"

#include "engine/base/number_text.h"
#include "engine/edit/provenance.h"
#include "engine/edit/removal.h"
#include "engine/edit/repairs.h"
#include "engine/edit/sketch.h"
#include "engine/language/names.h"
#include "engine/language/parser.h"
#include "engine/model/units.h"
#include "engine/model/values.h"

#include <algorithm>
#include <numeric>

namespace epi {
namespace {

std::string boxName(const Model& model, int variable) {
    return variable == outside ? std::string() : model.seriesAt(variable).name;
}

/// Whether it is a sum of names with no minus, such as S + I + R.
bool isTotal(const Expr& expr) {
    return expr.isSum() && std::ranges::count(expr.signs, "-") == 0 &&
           std::ranges::all_of(expr.operands, [](const Expr& term) { return term.kind == Expr::Kind::Name; });
}

auto isAlong(const Model& model, FlowArrow arrow) {
    return [from = boxName(model, arrow.from), to = boxName(model, arrow.to)](const Sketch::Arrow& other) {
        return other.from == from && other.to == to;
    };
}

/// Gives the arrow one flow with this rate, in the place of its first.
void redraw(Sketch& sketch, const Model& model, FlowArrow arrow, Expr rate) {
    std::vector<Sketch::Arrow>& arrows = sketch.arrows();
    const auto first = std::ranges::find_if(arrows, isAlong(model, arrow));
    if (first == arrows.end()) {
        arrows.push_back({boxName(model, arrow.from), boxName(model, arrow.to), std::move(rate)});
        return;
    }
    first->rate = std::move(rate);
    arrows.erase(std::remove_if(first + 1, arrows.end(), isAlong(model, arrow)), arrows.end());
}

/// A round rate at which something happens so many times within the time span.
double rateFor(const Model& model, double times) {
    return roundToDigits(times / model.presentation.until, 1);
}

double peopleAtStart(const Model& model) {
    const std::vector<double> state = initialStateOf(model, constantsOf(model, inputsOf(model, {})));
    const double total = std::accumulate(state.begin(), state.end(), 0.0);
    return total > 0 && std::isfinite(total) ? total : 1;
}

/// What the model's infections are divided by, as N is in βSI/N.
std::optional<Expr> divisorOfContacts(const Model& model) {
    for (std::size_t k = 0; model.transmission && k < model.flowFormulas.size(); ++k) {
        const Expr& rate = model.flowFormulas[k];
        if (!model.transmission->infects[k] || !rate.isProduct() || rate.signs.back() != "/")
            continue;
        const Expr& divisor = rate.operands.back();
        const int named = divisor.kind == Expr::Kind::Name ? model.find(divisor.name) : -1;
        if (isTotal(divisor) ||
            (named >= 0 && (named == populationOf(model) || model.quantities[named].role == Quantity::Role::Derived)))
            return divisor;
    }
    return std::nullopt;
}

Expr newRate(Sketch& sketch, const Model& model, FlowArrow arrow, Rate rate) {
    const Expr own = nameExpr(boxName(model, arrow.from == outside ? arrow.to : arrow.from));
    if (rate.kind == RateKind::Constant)
        return sketch.addParameter({arrow.from == outside ? "Λ" : "c"}, rateFor(model, 0.2 * peopleAtStart(model)));
    if (rate.kind == RateKind::Contact) {
        const std::optional<Expr> divisor = divisorOfContacts(model);
        const Expr constant = sketch.addParameter({"β"}, rateFor(model, 40 / (divisor ? 1 : peopleAtStart(model))));
        Expr product = combined(combined(constant, "*", own), "*", nameExpr(boxName(model, rate.met)));
        return divisor ? combined(std::move(product), "/", *divisor) : product;
    }
    const bool recovers = model.transmission && std::ranges::binary_search(model.transmission->infected, arrow.from);
    const Expr constant = arrow.from == outside ? sketch.addParameter({"b", "r"}, rateFor(model, 1))
                          : arrow.to == outside ? sketch.addParameter({"μ", "δ"}, rateFor(model, 1))
                          : recovers            ? sketch.addParameter({"γ", "α"}, rateFor(model, 8))
                                                : sketch.addParameter({"k"}, rateFor(model, 2));
    return combined(constant, "*", own);
}

/// Removes what the change from `before` has left out of date or unused.
Expected<ModelPtr> tidied(Expected<ModelPtr> changed, const Model& before) {
    ASSIGN_OR_RETURN(ModelPtr model, std::move(changed));
    if (const std::optional<std::string> marked = markedAsEditOf(*model, before)) {
        ASSIGN_OR_RETURN(model, buildEdited(*marked));
    }
    ASSIGN_OR_RETURN(model, withoutOutdated(model));
    return withoutLeftOvers(model, before);
}

/// Adds a new box to each total of all the other boxes, and to the S(0) = N − I(0) that fills up the population.
Expected<ModelPtr> counted(Expected<ModelPtr> changed, const Model& before, const std::string& box) {
    ASSIGN_OR_RETURN(const ModelPtr model, std::move(changed));
    const std::set<std::string> others(before.equations.names.begin(), before.equations.names.end());
    TextEdits edits(model->text);
    for (const Statement& statement : model->syntax.statements) {
        const Expr& value = statement.value;
        if (statement.kind == Statement::Kind::Initial && value.isSum() && value.signs.back() == "-" &&
            value.operands.back().isInitial())
            edits.replace({0, value.where.end, value.where.end}, " - " + initialName(box));
        forEachPart(value, [&](const Expr& part) {
            if (isTotal(part) && namesIn(*model, part) == others)
                edits.replace({0, part.where.end, part.where.end}, " + " + box);
        });
    }
    return buildEdited(edits.result());
}

const std::vector<std::string>& plainBoxNames() {
    static const std::vector<std::string> names{"A", "B", "C", "X", "Y", "Z"};
    return names;
}

} // namespace

bool canBeDrawn(const Model& model) {
    const bool read = model.flowSource != FlowSource::Text;
    const auto fits = [&](const Statement& statement) {
        const auto plain = [](const std::optional<Expr>& end) { return !end || end->indices.empty(); };
        const bool idle = statement.value.kind == Expr::Kind::Number && statement.value.number == 0;
        return statement.loops.empty() && plain(statement.source) && plain(statement.target) &&
               (read || statement.kind != Statement::Kind::Equation || idle);
    };
    return !model.inSteps() && model.equations.events.empty() && !model.hasNoise() && fitsInFlowDiagram(model) &&
           model.flowFormulas.size() == model.flows.size() && std::ranges::all_of(model.syntax.statements, fits);
}

Rate rateOf(const Model& model, FlowArrow arrow) {
    const Expr formula = formulaOf(model, arrow);
    const std::span<const Expr> factors = formula.isProduct() ? std::span(formula.operands) : std::span(&formula, 1);
    std::vector<int> variables;
    for (std::size_t i = 0; i < factors.size(); ++i) {
        const bool divides = i > 0 && formula.signs[i - 1] == "/";
        const int index = factors[i].kind == Expr::Kind::Name ? model.find(factors[i].name) : -1;
        if (factors[i].kind == Expr::Kind::Number || (index >= 0 && !model.quantities[index].varies()) ||
            (divides && variables.size() == 2 && (index >= 0 || isTotal(factors[i]))))
            continue;
        if (index < 0 || divides || model.quantities[index].role != Quantity::Role::Variable)
            return {RateKind::Formula};
        variables.push_back(model.quantities[index].variable);
    }
    if (variables.empty())
        return {RateKind::Constant};
    const auto own = std::ranges::find(variables, arrow.from == outside ? arrow.to : arrow.from);
    if (own == variables.end() || variables.size() > 2)
        return {RateKind::Formula};
    variables.erase(own);
    return variables.empty() ? Rate{RateKind::Proportional} : Rate{RateKind::Contact, variables[0]};
}

Expected<ModelPtr> addBox(const ModelPtr& model) {
    const std::string name = freshName(*model, plainBoxNames());
    Sketch sketch(*model);
    sketch.addBox(name, model->variableCount() - 1);
    return tidied(counted(sketch.build(), *model, name), *model);
}

Expected<ModelPtr> removeBox(const ModelPtr& model, int variable) {
    if (model->variableCount() == 1)
        return Failure{Fault::LastBox};
    const std::string name = boxName(*model, variable);
    Sketch sketch(*model);
    std::erase_if(sketch.arrows(), [&](const Sketch::Arrow& arrow) {
        return arrow.from == name || arrow.to == name ||
               vanishesWithout(model->graph, model->flows[arrow.flow].rate, {variable});
    });
    ASSIGN_OR_RETURN(const ModelPtr apart, sketch.build());
    return tidied(withoutNames(*apart, {name}), *model);
}

Expected<ModelPtr> insertBox(const ModelPtr& model, FlowArrow arrow) {
    // A box after an infection holds those who are infected but not yet infectious.
    std::vector<std::string> names = plainBoxNames();
    const bool latent = rateOf(*model, arrow).kind == RateKind::Contact;
    if (latent)
        names.insert(names.begin(), "E");
    const std::string name = freshName(*model, names);
    Sketch sketch(*model);
    sketch.addBox(name, arrow.from == outside ? arrow.to : arrow.from);
    int flow = -1;
    for (Sketch::Arrow& half : sketch.arrows())
        if (isAlong(*model, arrow)(half)) {
            half.to = name;
            flow = half.flow;
        }
    const Expr constant = sketch.addParameter({latent ? "σ" : "k"}, rateFor(*model, 40));
    sketch.arrows().push_back({name, boxName(*model, arrow.to), combined(constant, "*", nameExpr(name)), flow});
    return tidied(counted(sketch.build(), *model, name), *model);
}

Expected<ModelPtr> addArrow(const ModelPtr& model, FlowArrow arrow) {
    Sketch sketch(*model);
    const Expr rate =
        newRate(sketch, *model, arrow, {arrow.from == outside ? RateKind::Constant : RateKind::Proportional});
    sketch.arrows().push_back({boxName(*model, arrow.from), boxName(*model, arrow.to), rate});
    return tidied(sketch.build(), *model);
}

Expected<ModelPtr> removeArrow(const ModelPtr& model, FlowArrow arrow) {
    Sketch sketch(*model);
    std::erase_if(sketch.arrows(), isAlong(*model, arrow));
    return tidied(sketch.build(), *model);
}

Expected<ModelPtr> setRate(const ModelPtr& model, FlowArrow arrow, Rate rate) {
    // A stand-in takes the old rate away first, so that its slider goes and leaves its name free.
    Sketch clearing(*model);
    const Expr standIn = numberExpr(0.123456789);
    redraw(clearing, *model, arrow,
           arrow.from == outside ? standIn : combined(standIn, "*", nameExpr(boxName(*model, arrow.from))));
    ASSIGN_OR_RETURN(const ModelPtr cleared, tidied(clearing.build(), *model));
    const auto same = [&](int variable) {
        return variable == outside ? outside : cleared->findSeries(boxName(*model, variable));
    };
    const FlowArrow moved{same(arrow.from), same(arrow.to)};
    Sketch sketch(*cleared);
    redraw(sketch, *cleared, moved, newRate(sketch, *cleared, moved, {rate.kind, same(rate.met)}));
    return tidied(sketch.build(), *cleared);
}

Expected<ModelPtr> setFormula(const ModelPtr& model, FlowArrow arrow, const std::string& formula) {
    RETURN_IF_ERROR(parseExpression(formula));
    // The formula is tried as a definition first, where what it lacks can be added and its products are taken apart.
    const std::string name = freshName(*model, {"rate_of_arrow"});
    const std::string text = model->text + "\n" + name + " = " + formula;
    Expected<ModelPtr> tried = buildEdited(text);
    for (const Repair& repair : tried ? repairsFor(*tried) : repairsFor(text, *tried.failure()))
        if (repair.id == "addValues")
            tried = buildEdited(repair.text());
    if (!tried)
        return tried;
    const auto& statements = (*tried)->syntax.statements;
    const auto trial = std::ranges::find_if(
        statements, [&](const Statement& statement) { return statement.target && statement.target->name == name; });
    Sketch sketch(**tried);
    redraw(sketch, **tried, arrow, trial->value);
    ASSIGN_OR_RETURN(const ModelPtr drawn, sketch.build());
    return tidied(withoutNames(*drawn, {name}), *model);
}

Expected<ModelPtr> addBirthsAndDeaths(const ModelPtr& model) {
    Sketch sketch(*model);
    const Expr rate = sketch.addParameter({"μ"}, rateFor(*model, 0.8));
    // Each group of an epidemic, such as hosts and vectors, is born into its own susceptible class.
    std::map<int, Expr> groups;
    std::vector<Sketch::Arrow> deaths;
    for (int variable = 0; variable < model->variableCount(); ++variable)
        if (const int origin = model->transmission ? model->transmission->origin[variable] : 0; origin != outside) {
            const Expr box = nameExpr(boxName(*model, variable));
            groups[origin] = groups.contains(origin) ? combined(groups[origin], "+", box) : box;
            deaths.push_back({box.name, "", combined(rate, "*", box)});
        }
    if (const int population = populationOf(*model); population >= 0 && groups.size() == 1)
        groups.begin()->second = nameExpr(model->quantities[population].name);
    for (const auto& [origin, members] : groups)
        sketch.arrows().push_back({"", boxName(*model, origin), combined(rate, "*", members)});
    sketch.arrows().insert(sketch.arrows().end(), deaths.begin(), deaths.end());
    return tidied(sketch.build(), *model);
}

} // namespace epi
