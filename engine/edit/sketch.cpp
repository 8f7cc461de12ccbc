#include "engine/edit/sketch.h"

#include "engine/language/names.h"

#include <algorithm>
#include <set>

namespace epi {
namespace {

using Arrows = std::vector<Sketch::Arrow>;

/// What comes in, then what goes out.
std::string equationFor(const std::string& box, const Arrows& arrows, Products products) {
    std::optional<Expr> sum;
    for (const bool incoming : {true, false})
        for (const Sketch::Arrow& arrow : arrows)
            if ((incoming ? arrow.to : arrow.from) == box)
                sum = sum        ? combined(std::move(*sum), incoming ? "+" : "-", arrow.rate)
                      : incoming ? arrow.rate
                                 : negated(arrow.rate);
    return "d" + spellingOf(box) + "/dt = " + textOf(sum.value_or(numberExpr(0)), products);
}

std::string lineFor(const Sketch::Arrow& arrow, Products products) {
    return (arrow.from.empty() ? "" : spellingOf(arrow.from) + " ") + "-> " +
           (arrow.to.empty() ? "" : spellingOf(arrow.to) + " ") + ": " + textOf(arrow.rate, products);
}

bool touches(const Arrows& arrows, const std::string& box) {
    return std::ranges::any_of(arrows,
                               [&](const Sketch::Arrow& arrow) { return arrow.from == box || arrow.to == box; });
}

std::set<std::pair<std::string, std::string>> endsOf(const Arrows& arrows) {
    std::set<std::pair<std::string, std::string>> ends;
    for (const Sketch::Arrow& arrow : arrows)
        ends.emplace(arrow.from, arrow.to);
    return ends;
}

} // namespace

Sketch::Sketch(const Model& model) : model_(model) {
    const auto nameOf = [&](int variable) {
        return variable == outside ? std::string() : model.seriesAt(variable).name;
    };
    for (int k = 0; k < std::ssize(model.flowFormulas); ++k)
        before_.push_back({nameOf(model.flows[k].from), nameOf(model.flows[k].to), model.flowFormulas[k], k});
    arrows_ = before_;
}

void Sketch::addBox(const std::string& name, int after) {
    boxes_.emplace_back(name, after);
}

Expr Sketch::addParameter(const std::vector<std::string>& names, double value) {
    std::vector<std::string> taken;
    for (const auto& parameter : parameters_)
        taken.push_back(parameter.first);
    parameters_.emplace_back(freshName(model_, names, taken), value);
    return nameExpr(canonicalName(parameters_.back().first));
}

void Sketch::writeEquations(TextEdits& edits, Products products) const {
    for (const Statement& statement : model_.syntax.statements) {
        if (statement.kind != Statement::Kind::Equation)
            continue;
        const std::string& box = statement.target.value().name;
        if (const std::string equation = equationFor(box, arrows_, products);
            equation != equationFor(box, before_, products))
            edits.replace(statement.where, equation);
        for (const auto& [added, after] : boxes_)
            if (model_.seriesAt(after).name == box)
                edits.addLineAfter(statement.where, equationFor(added, arrows_, products));
    }
}

void Sketch::writeFlows(TextEdits& edits, Products products) const {
    const bool hadFlows = model_.flowSource == FlowSource::Text;
    std::vector<Span> flowPlaces;
    Span last;
    for (const Statement& statement : model_.syntax.statements) {
        if (statement.kind != Statement::Kind::Flow && statement.kind != Statement::Kind::Equation)
            continue;
        last = statement.where;
        if (statement.kind == Statement::Kind::Flow)
            flowPlaces.push_back(last);
        else if (!hadFlows || touches(arrows_, statement.target.value().name))
            edits.removeStatement(last);
    }
    std::vector<bool> kept(flowPlaces.size());
    for (const Arrow& arrow : arrows_) {
        const std::string line = lineFor(arrow, products);
        if (!hadFlows || arrow.flow < 0)
            edits.addLineAfter(last, line);
        else if (kept[arrow.flow])
            edits.addLineAfter(flowPlaces[arrow.flow], line);
        else if (line != lineFor(before_[arrow.flow], products))
            edits.replace(flowPlaces[arrow.flow], line);
        if (hadFlows && arrow.flow >= 0)
            kept[arrow.flow] = true;
    }
    for (std::size_t k = 0; k < kept.size(); ++k)
        if (!kept[k])
            edits.removeStatement(flowPlaces[k]);
    // A box without arrows needs an equation to exist.
    for (const std::string& box : model_.equations.names)
        if (!touches(arrows_, box) && (!hadFlows || touches(before_, box)))
            edits.addLineAfter(last, equationFor(box, {}, products));
    for (const auto& added : boxes_)
        if (!touches(arrows_, added.first))
            edits.addLineAfter(last, equationFor(added.first, {}, products));
}

std::string Sketch::text(Form form, Products products) const {
    TextEdits edits(model_.text);
    if (form == Form::Equations)
        writeEquations(edits, products);
    else
        writeFlows(edits, products);
    for (const auto& [name, value] : parameters_)
        edits.addValue(model_.syntax, name, value);
    for (const auto& added : boxes_)
        edits.addValue(model_.syntax, initialName(added.first), 0);
    return edits.result();
}

bool Sketch::isDrawnBy(const Model& model) const {
    return model.flowSource != FlowSource::Text && endsOf(Sketch(model).arrows_) == endsOf(arrows_);
}

Expected<ModelPtr> Sketch::build() const {
    const auto buildAs = [&](Form form) {
        return buildCompactIfSafe(text(form, Products::SideBySide), text(form, Products::Starred));
    };
    if (model_.flowSource != FlowSource::Text)
        if (Expected<ModelPtr> equations = buildAs(Form::Equations); !equations || isDrawnBy(**equations))
            return equations;
    return buildAs(Form::Flows);
}

} // namespace epi
