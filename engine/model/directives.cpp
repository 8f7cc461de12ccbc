#include "engine/model/directives.h"

#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/language/expressions.h"
#include "engine/language/names.h"
#include "engine/language/notation.h"
#include "engine/language/parser.h"
#include "engine/model/attributes.h"
#include "engine/model/default_presentation.h"
#include "engine/model/plane_grid.h"
#include "engine/model/resolver.h"

#include <algorithm>

namespace epi {
namespace {

class Reader : private AttributeReader {
public:
    Reader(Model& model, Resolver& resolver, Notation& notation)
        : AttributeReader(resolver.mistakes()), model_(model), shown_(model.presentation), resolver_(resolver),
          notation_(notation) {}

    void read(const Directive& directive) {
        static const std::map<std::string_view, void (Reader::*)(const Directive&)> readers{
            {"title", &Reader::prose},
            {"summary", &Reader::prose},
            {"about", &Reader::prose},
            {"group", &Reader::group},
            {"time", &Reader::time},
            {"amount", &Reader::amount},
            {"slider", &Reader::slider},
            {"curve", &Reader::curve},
            {"phase", &Reader::phase},
            {"line", &Reader::line},
            {"space", &Reader::space},
            {"history", &Reader::history},
            {"figure", &Reader::figure},
            {"theory", &Reader::theory},
            {"say", &Reader::remark},
            {"warn", &Reader::remark},
            {"written_for", &Reader::writtenFor},
        };
        const auto reader = readers.find(directive.subject.key);
        if (reader == readers.end())
            fail(Fault::UnknownDirective, {directive.subject.key}, directive.subject.where);
        else
            (this->*reader->second)(directive);
    }

    void finish() {
        if (shown_.group.empty() && model_.transmission && model_.flowSource != FlowSource::Text &&
            looksLikePredationOrReaction(model_.graph, model_.flows, *model_.transmission))
            model_.transmission.reset();
        std::vector<NodeId> outputs;
        for (const int variable : model_.variables)
            outputs.push_back(model_.quantities[variable].node);
        outputs.insert(outputs.end(), theoryCurves_.begin(), theoryCurves_.end());
        shown_.theoryProgram = Program(model_.graph, outputs, model_.variableCount());
    }

private:
    void prose(const Directive& directive) {
        const std::string& key = directive.subject.key;
        (key == "title" ? shown_.title : key == "summary" ? shown_.summary : shown_.about) = wordsOf(directive.subject);
        readAttributes(directive, {});
    }

    void group(const Directive& directive) {
        shown_.group = nameIn(directive.subject, "epidemics");
        if (shown_.group != "epidemics")
            model_.transmission.reset();
        readAttributes(directive, {{"order", numberInto(shown_.order)}});
    }

    void writtenFor(const Directive& directive) {
        numberInto(shown_.writtenFor.emplace())(directive.subject);
        readAttributes(directive, {});
    }

    void time(const Directive& directive) {
        numberInto(shown_.until)(directive.subject);
        if (shown_.until < limits::shortestSpan || shown_.until > limits::longestSpan)
            misused(directive.subject, "100");
        readAttributes(directive, {{"label", wordsInto(shown_.timeLabel)},
                                   {"days", flagInto(shown_.inDays)},
                                   {"range", rangeInto(shown_.untilRange, true)}});
    }

    void amount(const Directive& directive) {
        shown_.amountLabel = wordsOf(directive.subject);
        readAttributes(directive, {{"unit", wordsInto(shown_.amountUnit)}, {"total", formulaInto(shown_.total)}});
    }

    void slider(const Directive& directive) {
        for (const int index : membersOf(directive.subject)) {
            Quantity& quantity = model_.quantities[index];
            if (quantity.varies())
                misused(directive.subject, initialName(quantity.name));
            Appearance& look = quantity.look;
            Handlers handlers = appearanceHandlers(look);
            handlers.insert({
                {"range", rangeInto(look.range, false)},
                {"log", rangeInto(look.range, true)},
                {"min", numberInto(quantity.valid.low)},
                {"max", numberInto(quantity.valid.high)},
                {"above",
                 [&](const Attribute& attribute) {
                     numberInto(quantity.valid.low)(attribute);
                     quantity.valid.lowExcluded = true;
                 }},
                {"moves", [&](const Attribute& attribute) { quantity.moves = storedValuesIn(attribute); }},
                {"tick", [&](const Attribute& attribute) { readTick(attribute, look); }},
                {"marks", wordsInto(look.tickMeaning)},
                {"unit", wordsInto(look.unit)},
                {"note", phraseInto(look.note)},
                {"percent", flagInto(look.percent)},
                {"start", flagInto(look.atStart)},
                {"more", flagInto(look.folded)},
                {"shown", flagInto(look.shown)},
            });
            readAttributes(directive, handlers);
            if (failed())
                return;
            shown_.sliders.push_back(index);
        }
    }

    void readTick(const Attribute& attribute, Appearance& look) {
        formulaInto(look.tick)(attribute);
        if (look.tickMeaning.empty())
            look.tickMeaning.en = textOf(inPlainNotation(onlyValue(attribute, "1")), Products::SideBySide);
    }

    void curve(const Directive& directive) {
        for (const int index : membersOf(directive.subject)) {
            Quantity& quantity = model_.quantities[index];
            if (quantity.settable())
                fail(Fault::NotAVariable, {quantity.name}, directive.subject.where);
            Appearance& look = quantity.look;
            Handlers handlers = appearanceHandlers(look);
            handlers.insert({
                {"on", flagInto(look.on)},
                {"off", flagInto(look.on, false)},
                {"right", flagInto(look.rightAxis)},
                {"dash",
                 [&](const Attribute& attribute) {
                     look.dash = static_cast<int>(std::clamp(number(onlyValue(attribute, "1")), 0.0, 3.0));
                 }},
            });
            readAttributes(directive, handlers);
        }
    }

    Handlers appearanceHandlers(Appearance& look) {
        return {
            {"label", wordsInto(look.label)},
            {"hidden", flagInto(look.hidden)},
            {"symbol", [this, &look](const Attribute& attribute) { look.symbol = nameIn(attribute, "R_t"); }},
            {"colour",
             [this, &look](const Attribute& attribute) {
                 const std::string example = join({colourNames.begin(), colourNames.end()}, " | ");
                 const auto found = std::ranges::find(colourNames, nameIn(attribute, example));
                 if (found == colourNames.end())
                     misused(attribute, example);
                 look.colour = static_cast<int>(found - colourNames.begin());
             }},
        };
    }

    void phase(const Directive& directive) {
        if (!hasValues(directive.subject, 2, "S I"))
            return;
        shown_.phaseAxes = {seriesOf(directive.subject.values[0]), seriesOf(directive.subject.values[1])};
        readAttributes(directive, {});
    }

    void line(const Directive& directive) {
        const std::string example = "S, at γ/β";
        Presentation::Line result{seriesOf(onlyValue(directive.subject, example))};
        const auto at = [&](const Attribute& attribute) {
            formulaInto(result.formula)(attribute);
            result.written = inPlainNotation(onlyValue(attribute, "1/R0"));
        };
        readAttributes(directive, {{"at", at}, {"time", flagInto(result.inTimePlot)}});
        if (result.formula < 0)
            misused(directive.subject, example);
        shown_.lines.push_back(std::move(result));
    }

    void space(const Directive& directive) {
        const std::vector<int> members = membersOf(directive.subject);
        const auto countWith = [&](std::size_t indices) {
            return std::ranges::count_if(members, [&](int index) {
                return model_.quantities[index].varies() && model_.quantities[index].indices.size() == indices;
            });
        };
        Presentation::Space result{nameIn(directive.subject, "I")};
        readAttributes(directive, {{"label", wordsInto(result.label)}, {"spacing", numberInto(result.spacing)}});
        if (std::max(countWith(1), countWith(2)) < 2 || result.spacing <= 0)
            misused(directive.subject, "I, spacing 1");
        if (countWith(1) >= 2)
            shown_.space = result;
        else
            shown_.plane = planeOf(model_, result);
        if (!shown_.showsPlaces())
            misused(directive.subject, "I, spacing 1");
    }

    void history(const Directive& directive) {
        const Expr& subject = onlyValue(directive.subject, "x, is 1 - t");
        const int variable = model_.seriesAt(seriesOf(subject)).variable;
        if (variable < 0)
            fail(Fault::NotAVariable, {subject.spelling}, directive.subject.where);
        const auto is = [&](const Attribute& attribute) {
            const std::size_t outcomes = shown_.outcomes.size();
            const NodeId node = resolver_.lower(inPlainNotation(onlyValue(attribute, "1 - t")));
            if (model_.graph[node].usesState || model_.graph[node].usesDelay || shown_.outcomes.size() != outcomes)
                misused(attribute, "1 - t");
            model_.equations.history[variable] = node;
        };
        readAttributes(directive, {{"is", is}});
    }

    void figure(const Directive& directive) {
        Presentation::Figure result{wordsOf(directive.subject)};
        readAttributes(directive, {{"value", phraseInto(result.value)},
                                   {"note", phraseInto(result.note)},
                                   {"when", formulaInto(result.condition)}});
        shown_.figures.push_back(std::move(result));
    }

    void theory(const Directive& directive) {
        const std::string example = "\"Peak\", name \"I(T)\", is 1 - 1/R0, truth peak(I)";
        Theory result{wordsOf(directive.subject)};
        const auto shape = [&](Theory::Shape chosen) {
            return [&, chosen](const Attribute& attribute) {
                result.shape = chosen;
                result.series = seriesOf(onlyValue(attribute, "I"));
            };
        };
        const auto let = [&](const Attribute& attribute) {
            if (attribute.values.size() != 2 || !attribute.values[0].isName(attribute.values[0].name))
                misused(attribute, "ρ = γ/β");
            if (failed())
                return;
            const Expr meaning = inPlainNotation(attribute.values[1]);
            const NodeId value = resolver_.lower(meaning, abbreviations_);
            abbreviations_.emplace_back(attribute.values[0].name, value);
            result.abbreviations.emplace_back(attribute.values[0].name, meaning);
        };
        const Expr* written = nullptr;
        readAttributes(
            directive,
            {{"level", shape(Theory::Shape::Level)},
             {"curve", shape(Theory::Shape::Curve)},
             {"shade", [&](const Attribute& attribute) { result.shaded = seriesOf(onlyValue(attribute, "I")); }},
             {"name", wordsInto(result.name)},
             {"let", let},
             {"is", [&](const Attribute& attribute) { written = &onlyValue(attribute, "1/R0"); }},
             {"truth", formulaInto(result.truth)},
             {"when", formulaInto(result.condition)},
             {"approximate", flagInto(result.approximate)},
             {"percent", flagInto(result.percent)}});
        if (!written) {
            misused(directive.subject, example);
            return;
        }
        result.written = inPlainNotation(*written);
        if (result.shape == Theory::Shape::Curve) {
            result.value = model_.variableCount() + static_cast<int>(theoryCurves_.size());
            theoryCurves_.push_back(resolver_.lower(result.written, abbreviations_));
        } else {
            result.value = formula(*written);
        }
        shown_.theory.push_back(std::move(result));
    }

    void remark(const Directive& directive) {
        Presentation::Remark result;
        phraseInto(result.words)(directive.subject);
        readAttributes(directive, {{"when", formulaInto(result.condition)}});
        (directive.subject.key == "say" ? shown_.sentences : shown_.warnings).push_back(std::move(result));
    }

    Expr inPlainNotation(Expr formula) {
        std::vector<std::string> locals;
        for (const auto& abbreviation : abbreviations_)
            locals.push_back(abbreviation.first);
        if (const Status read = notation_.read(formula, std::move(locals)); !read)
            resolver_.mistakes().record(*read.failure());
        return formula;
    }

    std::string nameOf(Expr reference) {
        for (Expr& index : reference.indices)
            index = inPlainNotation(index);
        std::string name = resolver_.identify(reference, {}).name;
        if (reference.kind != Expr::Kind::Call || reference.operands.size() != 1)
            return name;
        const Expr& moment = reference.operands[0];
        return moment.kind == Expr::Kind::Number ? name + "(" + formatExact(moment.number) + ")"
                                                 : nameAhead(name, stepsAfter("t", moment));
    }

    /// The quantity that a directive names, or all of its family.
    std::vector<int> membersOf(const Attribute& subject) {
        const std::string name = nameOf(onlyValue(subject, "x"));
        if (failed())
            return {};
        if (const int found = model_.find(name); found >= 0)
            return {found};
        std::vector<int> members;
        for (std::size_t index = 0; index < model_.quantities.size(); ++index)
            if (model_.quantities[index].family == name)
                members.push_back(static_cast<int>(index));
        if (members.empty())
            fail(Fault::UnknownName, {name}, subject.values[0].where);
        return members;
    }

    int seriesOf(const Expr& reference) {
        const int series = model_.findSeries(nameOf(reference));
        if (series < 0)
            fail(Fault::NotAVariable, {nameOf(reference)}, reference.where);
        return std::max(series, 0);
    }

    std::vector<int> storedValuesIn(const Attribute& attribute) {
        std::vector<int> found;
        for (const Expr& value : attribute.values) {
            found.push_back(model_.find(nameOf(value)));
            if (found.back() < 0)
                fail(Fault::UnknownName, {nameOf(value)}, value.where);
            else if (std::isnan(model_.quantities[found.back()].preset))
                fail(Fault::NotSettable, {nameOf(value)}, value.where);
        }
        return found;
    }

    double number(const Expr& expr) {
        const NodeId id = resolver_.lower(inPlainNotation(expr));
        const Node node = model_.graph[id];
        if (node.op != Op::Constant || !std::isfinite(node.number))
            fail(Fault::NotANumber, {expr.spelling.empty() ? "…" : expr.spelling}, expr.where);
        return failed() ? 0 : node.number;
    }

    int formula(const Expr& expr) {
        shown_.formulas.push_back(resolver_.lower(inPlainNotation(expr), abbreviations_));
        if (model_.graph[shown_.formulas.back()].varies())
            fail(Fault::NotConstant, {expr.spelling.empty() ? "…" : expr.spelling}, expr.where);
        return static_cast<int>(shown_.formulas.size()) - 1;
    }

    /// "{peak(I)} on day {peak_time(I):2}": a formula in braces, then digits or % after a colon.
    std::vector<Phrase::Part> partsOf(std::string_view text, const Attribute& attribute) {
        std::vector<Phrase::Part> parts;
        while (!text.empty()) {
            const std::size_t open = text.find('{');
            parts.push_back({std::string(text.substr(0, open))});
            if (open == std::string_view::npos)
                break;
            const std::size_t close = text.find('}', open);
            if (close == std::string_view::npos)
                fail(Fault::UnclosedBracket, {"{"}, attribute.where);
            if (failed())
                break;
            std::string_view inside = text.substr(open + 1, close - open - 1);
            if (inside.size() > 2 && inside[inside.size() - 2] == ':') {
                parts.back().percent = inside.back() == '%';
                parts.back().digits = inside.back() >= '1' && inside.back() <= '9' ? inside.back() - '0' : 3;
                inside.remove_suffix(2);
            }
            if (const Expected<Expr> written = parseExpression(inside))
                parts.back().formula = formula(*written);
            else
                resolver_.mistakes().record(*written.failure());
            // The failure's place is an offset into the quoted words, so point it at the attribute instead.
            resolver_.mistakes().relocate(attribute.where);
            text.remove_prefix(close + 1);
        }
        return parts;
    }

    Handler numberInto(double& target) {
        return [this, &target](const Attribute& attribute) { target = number(onlyValue(attribute, "1")); };
    }

    Handler formulaInto(int& target) {
        return [this, &target](const Attribute& attribute) { target = formula(onlyValue(attribute, "1/R0")); };
    }

    Handler phraseInto(Phrase& target) {
        return [this, &target](const Attribute& attribute) {
            target = {partsOf(wordsOf(attribute).en, attribute), partsOf(attribute.words.ja, attribute)};
        };
    }

    Handler rangeInto(std::optional<SliderRange>& target, bool logarithmic) {
        return [this, &target, logarithmic](const Attribute& attribute) {
            if (!hasValues(attribute, 2, "0.1..10"))
                return;
            const SliderRange range{number(attribute.values[0]), number(attribute.values[1]), logarithmic};
            if (range.low >= range.high)
                fail(Fault::EmptyRange, {formatExact(range.low), formatExact(range.high)}, attribute.where);
            if (logarithmic && range.low <= 0)
                misused(attribute, "0.1..10");
            target = range;
        };
    }

    Model& model_;
    Presentation& shown_;
    Resolver& resolver_;
    Notation& notation_;
    /// The abbreviations that @theory lines have defined. Each applies from its line on.
    Bindings abbreviations_;
    std::vector<NodeId> theoryCurves_;
};

} // namespace

Status readDirectives(Model& model, Resolver& resolver, Notation& notation) {
    resolver.beginDirectives();
    for (const auto& function : outcomeFunctions())
        notation.addFunction(function.first);
    for (const char* outcome : {"until", "final_size"})
        notation.addValue(outcome);
    for (const Quantity& quantity : model.quantities)
        if (!quantity.declared)
            notation.addValue(quantity.name);
    chooseFirstCurves(model);
    prepareForPlane(model);
    Reader reader(model, resolver, notation);
    for (const Directive& directive : model.syntax.directives) {
        reader.read(directive);
        RETURN_IF_ERROR(resolver.mistakes().status());
    }
    reader.finish();
    completePresentation(model);
    return {};
}

} // namespace epi
