#include "engine/text/typeset.h"

#include "engine/base/language.h"
#include "engine/base/number_text.h"
#include "engine/base/unicode.h"
#include "engine/colour/colour_scheme.h"
#include "engine/language/expressions.h"
#include "engine/language/names.h"
#include "engine/model/symbols.h"

#include <algorithm>
#include <functional>
#include <map>

namespace epi {
namespace {

using Face = RichText::Face;
constexpr double subscriptDrop = 0.22;
/// How many statements are looked at for the equations that a model shows.
constexpr std::size_t mostConsidered = 300;

RichText upright(const std::string& text) {
    return {text, Face::Upright};
}

RichText spaced(const std::string& sign) {
    return RichText().add({.text = " " + sign + " ", .face = Face::Upright, .mayBreakBefore = true});
}

RichText letters(const std::string& name) {
    const std::u16string text = unicode::toUtf16(name);
    const bool western = std::ranges::all_of(text, [](char16_t unit) { return unit < 0x2200; });
    return {name, !western                                                          ? Face::Words
                  : text.size() <= 2 && !text.empty() && unicode::isLetter(text[0]) ? Face::Italic
                                                                                    : Face::Upright};
}

/// The length of a name without its subscript.
std::size_t baseLength(const std::string& name) {
    return unicode::toUtf16(splitName(name).base).size();
}

RichText ungroupedNumber(double value) {
    std::string text = formatNumber(value, 10);
    std::erase(text, ',');
    return upright(text);
}

class Typesetter {
public:
    explicit Typesetter(const Model& model) : model_(model) {}

    RichText expression(const Expr& expr, Precedence least = Precedence::Logic) {
        constexpr int mostTerms = 400; // far more than any card or caption can show
        if (++terms_ > mostTerms)
            return terms_ == mostTerms + 1 ? upright("…") : RichText();
        RichText text = bare(expr);
        if (precedenceOf(expr) >= least)
            return text;
        return upright("(") + (text.length() < 22 ? text.unbroken() : text) + upright(")");
    }

    RichText reference(const Expr& expr) {
        if (expr.indices.empty())
            return typesetName(model_, expr.name);
        const bool simple = std::ranges::all_of(expr.indices, [](const Expr& index) { return index.operands.empty(); });
        return typesetName(model_, expr.name) + list(expr.indices, simple ? "" : ",").shifted(subscriptDrop);
    }

    RichText derivative(const Expr& variable) {
        return letters("d") + reference(variable) + upright("/") + letters("dt") + upright(" = ");
    }

    /// The left side of an equation or of a recurrence.
    RichText leftSide(const Statement& equation) {
        const Expr& variable = equation.target.value();
        return equation.ahead == 0 ? derivative(variable)
                                   : reference(variable) + stepsAhead(equation.ahead) + upright(" = ");
    }

    /// The equation of a variable that is defined by flows: what comes in, then what goes out.
    RichText balance(const Expr& variable) {
        RichText sum;
        for (const bool incoming : {true, false})
            for (const Statement& flow : model_.syntax.statements)
                if (const auto& end = incoming ? flow.target : flow.source;
                    flow.kind == Statement::Kind::Flow && end && end->name == variable.name) {
                    sum += sum.empty() ? upright(incoming ? "" : "−") : spaced(incoming ? "+" : "−");
                    sum += expression(flow.value, Precedence::Product);
                }
        return derivative(variable) + sum;
    }

private:
    RichText list(const std::vector<Expr>& items, const std::string& separator) {
        RichText text;
        for (const Expr& item : items)
            text += (text.empty() ? RichText() : upright(separator)) + expression(item);
        return text;
    }

    RichText bare(const Expr& expr) {
        switch (expr.kind) {
        case Expr::Kind::Number: return ungroupedNumber(expr.number);
        case Expr::Kind::Name: return reference(expr);
        case Expr::Kind::Call: return call(expr);
        case Expr::Kind::Negate: return upright("−") + expression(expr.operands[0], Precedence::Product);
        case Expr::Kind::Not: return upright("not ") + expression(expr.operands[0], Precedence::Comparison);
        case Expr::Kind::Power:
            return expression(expr.operands[0], Precedence::Atom) + expression(expr.operands[1]).shifted(-0.42);
        case Expr::Kind::Sum:
            return upright("Σ") + letters(expr.name).shifted(subscriptDrop) + upright(" (") +
                   expression(expr.operands[0]) + upright(")");
        case Expr::Kind::Chain: break;
        }
        return precedenceOf(expr) == Precedence::Product ? product(expr) : chain(expr);
    }

    static RichText stepsAhead(int steps) {
        return upright("(") + letters("t") + upright("+" + std::to_string(steps) + ")");
    }

    RichText table(const Expr& expr) {
        RichText text = upright(expr.spelling + "(") + expression(expr.operands[0]);
        for (std::size_t k = 1; k + 1 < expr.operands.size(); k += 2)
            if (const RichText place = expression(expr.operands[k]); !place.empty())
                text += upright(",").add({.text = " ", .face = Face::Upright, .mayBreakBefore = true}) + place +
                        upright(": ") + expression(expr.operands[k + 1]);
        return text + upright(")");
    }

    RichText call(const Expr& expr) {
        if (expr.isTable())
            return table(expr);
        if (const int steps = stepsAfter("t", expr.operands[0]); steps > 0 && model_.inSteps() &&
                                                                 expr.operands.size() == 1 &&
                                                                 (model_.find(expr.name) >= 0 || !expr.indices.empty()))
            return reference(expr) + stepsAhead(steps);
        const RichText arguments = list(expr.operands, ", ");
        if (expr.isPowerOfE())
            return letters("e") + arguments.shifted(-0.42);
        if (expr.name == "area")
            return upright("∫") + arguments + upright(" ") + letters("dt");
        if (expr.name == "lambertw")
            return letters("W") + upright("(") + arguments + upright(")");
        if (expr.name == "peak_time")
            return letters("t") + (upright("max") + arguments).shifted(subscriptDrop);
        if (expr.name == "abs")
            return upright("|") + arguments + upright("|");
        const bool own = model_.find(expr.name) >= 0 || !expr.indices.empty() || baseLength(expr.name) == 1;
        return (own ? reference(expr) : upright(expr.name == "sqrt" ? "√" : expr.name)) + upright("(") + arguments +
               upright(")");
    }

    RichText chain(const Expr& expr) {
        static const std::map<std::string, std::string> signs{
            {"-", "−"}, {"<=", "≤"}, {">=", "≥"}, {"==", "="}, {"!=", "≠"}};
        const Precedence own = precedenceOf(expr);
        const auto tighter = static_cast<Precedence>(static_cast<int>(own) + 1);
        RichText text = expression(expr.operands[0], own == Precedence::Sum ? own : tighter);
        for (std::size_t i = 0; i < expr.signs.size(); ++i)
            if (const RichText operand = expression(expr.operands[i + 1], tighter); !operand.empty())
                text += spaced(signs.contains(expr.signs[i]) ? signs.at(expr.signs[i]) : expr.signs[i]) + operand;
        return text;
    }

    /// Factors that are single letters stand side by side. A dot separates numbers and words, which would run together.
    RichText product(const Expr& expr) {
        const auto head = [](const Expr& factor) -> const Expr& {
            return factor.kind == Expr::Kind::Power ? factor.operands[0] : factor;
        };
        const auto isWord = [&](const Expr& factor) {
            return head(factor).kind == Expr::Kind::Name && baseLength(symbolOf(head(factor).name)) > 1;
        };
        const Expr& first = expr.operands[0];
        RichText text = expression(first, first.kind == Expr::Kind::Negate ? Precedence::Sum : Precedence::Power);
        for (std::size_t i = 0; i < expr.signs.size(); ++i) {
            const Expr& factor = expr.operands[i + 1];
            const RichText next = expression(factor, Precedence::Power);
            if (next.empty())
                break;
            if (expr.signs[i] == "*" && i > 0 && expr.signs[i - 1] == "/")
                text = upright("(") + text + upright(")");
            if (expr.signs[i] == "/")
                text += upright("/");
            else if (head(factor).kind == Expr::Kind::Number || isWord(factor) || isWord(expr.operands[i]))
                text.add({.text = " · ", .face = Face::Upright, .mayBreakBefore = true});
            else if (head(factor).kind == Expr::Kind::Call || factor.kind == Expr::Kind::Sum)
                text.add({.text = " ", .face = Face::Upright, .mayBreakBefore = true});
            text += next;
        }
        return text;
    }

    [[nodiscard]] std::string symbolOf(const std::string& name) const {
        const int index = model_.find(name);
        return index >= 0 && !model_.quantities[index].look.symbol.empty() ? model_.quantities[index].look.symbol
                                                                           : name;
    }

    const Model& model_;
    int terms_ = 0;
};

/// The first quantity that a statement defines, or null.
const Quantity* definedBy(const Model& model, const Expr& target) {
    const auto found = std::ranges::find_if(model.quantities, [&](const Quantity& quantity) {
        return quantity.family == target.name && quantity.indices.empty() == target.indices.empty();
    });
    return found == model.quantities.end() ? nullptr : &*found;
}

/// Whether a definition is needed to read the equations or the curves that the model opens with.
bool belongsOnCard(const Model& model, const Statement& statement, const std::vector<NodeId>& used) {
    const Quantity* quantity = definedBy(model, statement.target.value());
    const bool boundary = !statement.target->indices.empty() && statement.loops.empty();
    return quantity && !boundary && quantity->role == Quantity::Role::Derived &&
           model.graph[quantity->node].op != Op::State &&
           (std::ranges::binary_search(used, quantity->node) || quantity->look.on) &&
           statement.value.kind != Expr::Kind::Sum &&
           (quantity->look.on || std::ranges::any_of(model.syntax.statements, [&](const Statement& other) {
                const std::function<bool(const Expr&)> names = [&](const Expr& expr) {
                    return expr.name == quantity->family || std::ranges::any_of(expr.operands, names);
                };
                return names(other.value);
            }));
}

} // namespace

RichText typesetName(const Model& model, const std::string& name) {
    if (const std::size_t bracket = name.find('(', 1); bracket != std::string::npos) {
        const bool ahead = name[bracket + 1] == 't';
        return typesetName(model, name.substr(0, bracket)) + upright("(") + (ahead ? letters("t") : RichText()) +
               upright(name.substr(bracket + (ahead ? 2 : 1)));
    }
    const int index = model.find(name);
    const std::string& symbol =
        index >= 0 && !model.quantities[index].look.symbol.empty() ? model.quantities[index].look.symbol : name;
    const NameParts parts = splitName(symbol);
    const bool reproductionNumber = isReproductionNumber(model, name) || symbol == "R_t";
    return (reproductionNumber ? upright("ℛ") : letters(parts.base)) + letters(parts.subscript).shifted(subscriptDrop);
}

RichText typesetSpan() {
    return letters("t") + upright("max").shifted(subscriptDrop);
}

RichText typesetExpression(const Model& model, const Expr& expr) {
    return Typesetter(model).expression(expr);
}

RichText typesetEventHead(const Model& model, const Statement& head) {
    const std::string pattern = head.kind == Statement::Kind::When ? translate("Event", "when %1")
                                : head.kind == Statement::Kind::At ? translate("Event", "at %1")
                                : head.from                        ? translate("Event", "every %1 from %2")
                                                                   : translate("Event", "every %1");
    const RichText time = letters("t") + upright(" = ");
    RichText text;
    std::size_t done = 0;
    for (std::size_t mark = pattern.find('%'); mark != std::string::npos; mark = pattern.find('%', done)) {
        const bool isStart = pattern[mark + 1] == '2';
        text += RichText(pattern.substr(done, mark - done)) +
                (isStart || head.kind == Statement::Kind::At ? time : RichText()) +
                typesetExpression(model, isStart ? head.from.value() : head.value);
        done = mark + 2;
    }
    return text + RichText(pattern.substr(done));
}

RichText typesetLabel(const Model& model, const Quantity& quantity) {
    if (quantity.look.label.empty())
        return typesetName(model, quantity.name);
    // A name that is a whole word is left out: it would only repeat the label, and would not be translated.
    const bool word = quantity.look.symbol.empty() && baseLength(quantity.name) > 2;
    return word ? RichText(quantity.look.label.get())
                : typesetName(model, quantity.name) + RichText(" " + quantity.look.label.get());
}

std::string valueText(const Quantity& quantity, double value, int digits) {
    return quantity.look.percent ? formatPercent(value, digits) : formatNumber(value, digits);
}

std::string sliderLabel(const Model& model, const Quantity& quantity) {
    if (!quantity.look.label.empty() || quantity.look.flow < 0)
        return quantity.look.label.get();
    const Flow& flow = model.flows[quantity.look.flow];
    return (flow.from == outside ? "" : displayName(model.seriesAt(flow.from).name) + " ") + "→" +
           (flow.to == outside ? "" : " " + displayName(model.seriesAt(flow.to).name));
}

std::string unitText(const Model& model, const Quantity& quantity) {
    if (!quantity.look.unit.empty())
        return quantity.look.unit.get();
    const bool days = model.presentation.inDays;
    switch (quantity.look.dimension) {
    case Dimension::Rate: return days ? translate("Unit", "per day") : translate("Unit", "per unit time");
    case Dimension::ContactRate:
        return days ? translate("Unit", "per person per day") : translate("Unit", "per person per unit time");
    case Dimension::Supply:
        return days ? translate("Unit", "people per day") : translate("Unit", "people per unit time");
    case Dimension::Duration: return days ? translate("Unit", "days") : "";
    case Dimension::Unknown: break;
    }
    return {};
}

std::string describeForWindow(Failure failure, const Model& model) {
    failure.where = {};
    for (std::string& argument : std::span(failure.arguments).subspan(failure.kind == Fault::NotANumber ? 1 : 0)) {
        const std::string first = argument.substr(0, argument.find(' '));
        if (model.find(first) >= 0) {
            argument.replace(0, first.size(), symbolText(model, first));
        } else if (first == "until" || first == "step") {
            argument = first == "step" ? translate("Value", "The step") : translate("Value", "The time span");
        }
    }
    return describe(failure);
}

std::vector<RichText> typesetEquations(const Model& model, std::size_t mostLines) {
    using Kind = Statement::Kind;
    std::vector<RichText> lines;
    std::vector<std::string> balanced;
    const auto add = [&](const RichText& line, const Expr& subject) {
        const Quantity* quantity = definedBy(model, subject);
        const bool oneColour =
            quantity && !quantity->look.hidden && (subject.indices.empty() || model.presentation.showsPlaces());
        lines.push_back(oneColour ? line.coloured(colourScheme().colour(quantity->look.colour)) : line);
    };
    // Flows add up to one equation per family only if they all run over the same plain indices.
    const bool summable = std::ranges::all_of(model.syntax.statements, [](const Statement& statement) {
        const auto plain = [](const std::optional<Expr>& end) {
            return !end || end->indices.empty() || (end->indices.size() == 1 && end->indices[0].isName("i"));
        };
        return statement.kind != Kind::Flow ||
               (plain(statement.source) && plain(statement.target) && statement.loops.size() <= 1);
    });
    const std::vector<NodeId> used = model.graph.cone(formulasOfChange(model.equations));
    const auto considered =
        std::span(model.syntax.statements).first(std::min(model.syntax.statements.size(), mostConsidered));
    for (const Statement& statement : considered) {
        if (lines.size() > mostLines)
            break;
        Typesetter setter(model);
        if (statement.kind == Kind::Flow && summable) {
            for (const auto* end : {&statement.source, &statement.target})
                if (*end && std::ranges::count(balanced, (*end)->name) == 0) {
                    balanced.push_back((*end)->name);
                    add(Typesetter(model).balance(**end), **end);
                }
        } else if (statement.kind == Kind::Flow) {
            const auto end = [&](const std::optional<Expr>& name) {
                return name ? setter.reference(*name) : RichText();
            };
            lines.push_back(end(statement.source) + upright(" → ") + end(statement.target) + upright(" : ") +
                            setter.expression(statement.value));
        } else if (statement.kind == Kind::Equation) {
            add(setter.leftSide(statement) + setter.expression(statement.value), statement.target.value());
        } else if (statement.isEvent()) {
            lines.push_back(typesetEventHead(model, statement));
        } else if (statement.kind == Kind::Assignment) {
            lines.back() += upright((&statement - 1)->isEvent() ? ":" : ",")
                                .add({.text = " ", .face = Face::Upright, .mayBreakBefore = true}) +
                            (setter.reference(statement.target.value()) + upright(" ← ")).unbroken() +
                            setter.expression(statement.value);
        } else if (statement.kind == Kind::Noise) {
            lines.push_back(setter.reference(statement.target.value()) + upright(": ") +
                            RichText(translate("Event", "white noise")));
        } else if (statement.kind == Kind::Function ||
                   (statement.kind == Kind::Definition && belongsOnCard(model, statement, used))) {
            add(setter.expression(statement.target.value()) + upright(" = ") + setter.expression(statement.value),
                statement.target.value());
        }
    }
    if (lines.size() > mostLines) {
        lines.resize(mostLines);
        lines.back() = upright("⋮");
    }
    return lines;
}

int lastLineOfEquations(const Model& model) {
    const std::vector<NodeId> used = model.graph.cone(formulasOfChange(model.equations));
    const std::vector<Statement>& statements = model.syntax.statements;
    int last = 1;
    for (std::size_t index = 0; index < statements.size(); ++index)
        if (const Statement& statement = statements[index];
            statement.kind == Statement::Kind::Definition
                ? index < mostConsidered && belongsOnCard(model, statement, used)
                : statement.kind != Statement::Kind::Initial)
            last = statement.where.line;
    return last;
}

std::vector<RichText> typesetFacts(const Model& model, std::span<const double> constants) {
    std::vector<RichText> facts;
    for (std::size_t index = 0; index < model.quantities.size(); ++index) {
        const Quantity& quantity = model.quantities[index];
        if (!quantity.look.shown)
            continue;
        RichText fact = typesetName(model, quantity.name) + upright(" = ");
        const auto definition = std::ranges::find_if(model.syntax.statements, [&](const Statement& statement) {
            return statement.kind == Statement::Kind::Definition && statement.target->isName(quantity.name);
        });
        if (quantity.role == Quantity::Role::Constant && definition != model.syntax.statements.end())
            fact += typesetExpression(model, definition->value) + upright(" = ");
        facts.push_back(fact + upright(valueText(quantity, constants[index], 3)));
    }
    return facts;
}

} // namespace epi
