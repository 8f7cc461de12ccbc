#include "engine/edit/repairs.h"

#include "engine/base/language.h"
#include "engine/base/number_text.h"
#include "engine/edit/provenance.h"
#include "engine/edit/removal.h"
#include "engine/edit/text_edits.h"
#include "engine/language/expressions.h"
#include "engine/language/names.h"
#include "engine/language/notation.h"
#include "engine/language/parser.h"
#include "engine/model/functions.h"
#include "engine/model/reproduction.h"
#include "engine/model/values.h"

#include <algorithm>

namespace epi {
namespace {

constexpr std::size_t mostMissing = 30;

/// Names as they are spelt, each with the value that it is to get.
using NewValues = std::vector<std::pair<std::string, double>>;

/// The undeclared factors of products, and the initial values that plain variables lack.
NewValues missingValues(const Syntax& syntax) {
    std::set<std::string> declared{"t", "pi"};
    std::set<std::string> started;
    for (const Statement& statement : syntax.statements)
        for (const auto* end : {&statement.source, &statement.target})
            if (*end && (statement.kind != Statement::Kind::Initial || statement.ahead == 0))
                (statement.kind == Statement::Kind::Initial ? started : declared).insert((*end)->name);
    NewValues factors;
    NewValues starts;
    for (const Statement& statement : syntax.statements) {
        std::set<std::string> locals;
        for (const Loop& loop : statement.loops)
            locals.insert(loop.index);
        if (statement.kind == Statement::Kind::Function)
            for (const Expr& argument : statement.target.value().operands)
                locals.insert(argument.name);
        forEachPart(statement.value, [&](const Expr& part) {
            const auto isKnown = [&](const std::string& name) {
                return declared.contains(name) || locals.contains(name) ||
                       (part.kind == Expr::Kind::Call && findBuiltInFunction(name));
            };
            if ((part.kind == Expr::Kind::Name || part.kind == Expr::Kind::Call) && !isKnown(part.name) &&
                factors.size() < mostMissing)
                for (const std::string& factor : guessProduct(part.spelling, isKnown).undeclared)
                    if (declared.insert(canonicalName(factor)).second)
                        factors.emplace_back(factor, 1);
        });
        const bool moves = statement.kind == Statement::Kind::Equation || statement.kind == Statement::Kind::Flow;
        for (const auto* end : {&statement.source, &statement.target})
            if (moves && *end && (*end)->indices.empty() && started.insert((*end)->name).second &&
                starts.size() < mostMissing)
                starts.emplace_back(initialName((*end)->spelling), 1);
    }
    factors.insert(factors.end(), starts.begin(), starts.end());
    return factors;
}

std::string textWithValues(const std::string& text, const Syntax& syntax, const NewValues& values) {
    TextEdits edits(text);
    for (const auto& [name, value] : values)
        edits.addValue(syntax, name, value);
    return edits.result();
}

/// Replaces the ones with values at which an outbreak shows: a few cases among many, and ℛ₀ near 3.
void suitToEpidemic(const Model& model, NewValues& values) {
    const Transmission& roles = model.transmission.value();
    Values chosen;
    std::pair<std::string, double>* contact = nullptr;
    for (auto& entry : values) {
        const int index = model.find(canonicalName(entry.first));
        if (index < 0)
            return;
        const Quantity& quantity = model.quantities[index];
        const auto isIn = [&](std::size_t k, bool infection) {
            return roles.infects[k] == infection &&
                   std::ranges::binary_search(model.graph.cone({&model.flows[k].rate, 1}), quantity.node);
        };
        if (quantity.role == Quantity::Role::Initial)
            entry.second = quantity.variable == roles.susceptible[0]  ? 0.99
                           : quantity.variable == roles.infectious[0] ? 0.01
                                                                      : 0;
        for (std::size_t k = 0; k < model.flows.size(); ++k)
            if (isIn(k, false))
                entry.second = roundToDigits(
                    (model.flows[k].from == outside || model.flows[k].from == roles.susceptible[0] ? 0.2 : 10) /
                        model.presentation.until,
                    1);
            else if (isIn(k, true) && !contact)
                contact = &entry;
        chosen[quantity.name] = entry.second;
    }
    const std::vector<double> inputs = inputsOf(model, chosen);
    const double number = thresholdOf(model, inputs, initialStateOf(model, constantsOf(model, inputs))).basicNumber;
    if (contact && number > 0 && std::isfinite(3 / number) && std::isfinite(number))
        contact->second = roundToDigits(3 * contact->second / number, 2);
}

std::vector<Repair> repairOfMissingValues(const std::string& text) {
    Expected<Syntax> parsed = parseModel(text);
    if (!parsed || !Notation(*parsed, findBuiltInFunction).read(*parsed))
        return {};
    const NewValues missing = missingValues(*parsed);
    std::vector<std::string> names;
    for (const auto& entry : missing)
        names.push_back(entry.first);
    if (names.empty())
        return {};
    const auto repaired = [text, syntax = std::move(*parsed), missing] {
        NewValues values = missing;
        if (const Expected<ModelPtr> model = buildEdited(textWithValues(text, syntax, values));
            model && (*model)->transmission)
            suitToEpidemic(**model, values);
        return textWithValues(text, syntax, values);
    };
    const std::string pattern =
        names.size() == 1 ? translate("Repair", "Add a slider for %1") : translate("Repair", "Add sliders for %1");
    return {{"addValues", fillIn(pattern, {join(names, ", ")}), repaired}};
}

Repair choiceOfReading(const std::string& text, const Failure& failure, int index) {
    const auto repaired = [=] {
        TextEdits edits(text);
        std::string reading = failure.arguments[index];
        // After / or ^ the factors must stay side by side, or the choice would also decide what is divided or raised.
        const char16_t before = edits.at(failure.where.begin - 1);
        if ((before == u'/' || before == u'^') && reading.find_first_of("/^(") == std::string::npos)
            std::ranges::replace(reading, '*', ' ');
        edits.replace(failure.where, reading);
        return edits.result();
    };
    return {"reading" + std::to_string(index + 1), failure.arguments[index], repaired};
}

} // namespace

std::vector<Repair> repairsFor(const std::string& text, const Failure& failure) {
    switch (failure.kind) {
    case Fault::TwoReadings:
        // A formula within quotation marks has no place of its own.
        if (const TextEdits edits(text); edits.at(failure.where.end - 1) == u'"')
            return {};
        return {choiceOfReading(text, failure, 0), choiceOfReading(text, failure, 1)};
    case Fault::MissingInitial:
    case Fault::UndefinedFactor: return repairOfMissingValues(text);
    default: return {};
    }
}

std::vector<Repair> repairsFor(const ModelPtr& model) {
    std::vector<Repair> repairs;
    if (std::ranges::count(model->notes, Fault::NewSlider, &Failure::kind) > 0)
        repairs = repairOfMissingValues(model->text);
    if (model->presentation.withholds) {
        repairs.push_back({"removeOutdated", translate("Repair", "Remove those lines"), [model] {
                               const Expected<ModelPtr> cleaned = withoutOutdated(model);
                               return (cleaned ? *cleaned : model)->text;
                           }});
        repairs.push_back(
            {"confirmLines", translate("Repair", "They still hold"), [model] { return confirmedText(*model); }});
    }
    return repairs;
}

std::string textMarkedAsEpidemic(const Model& model, bool epidemic) {
    const std::string group = epidemic ? "epidemics" : "populations";
    TextEdits edits(model.text);
    if (model.presentation.group.empty())
        edits.addLineAtEnd("@group " + group);
    for (const Directive& directive : model.syntax.directives)
        if (directive.subject.key == "group")
            edits.replace(directive.subject.where, "group " + group);
    return edits.result();
}

} // namespace epi
