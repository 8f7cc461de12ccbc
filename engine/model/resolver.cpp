#include "engine/model/resolver.h"

#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/language/expressions.h"
#include "engine/language/names.h"
#include "engine/model/functions.h"

#include <algorithm>
#include <numbers>
#include <ranges>

namespace epi {
namespace {

using Role = Quantity::Role;

/// A definition that is reached deeper than this in lower() is postponed, so that a long chain cannot fill the stack.
constexpr int deepestRecursion = 1'000;

/// How a formula made of sums and differences changes with t, or NaN if t enters it any other way.
double slopeInTime(const Graph& graph, NodeId root) {
    std::unordered_map<NodeId, double> slope;
    for (const NodeId id : graph.cone({&root, 1})) {
        const Node& node = graph[id];
        if (!node.varies())
            slope[id] = 0;
        else if (node.op == Op::Add || node.op == Op::Subtract || node.op == Op::Negate)
            slope[id] = apply(node.op, slope[node.a], slope[node.b], 0);
        else
            slope[id] = node.op == Op::Time ? 1 : notANumber;
    }
    return slope[root];
}

} // namespace

const std::map<std::string, Outcome::Kind>& outcomeFunctions() {
    static const std::map<std::string, Outcome::Kind> outcomes{
        {"peak", Outcome::Kind::Peak},     {"peak_time", Outcome::Kind::PeakTime}, {"low", Outcome::Kind::Low},
        {"last", Outcome::Kind::Last},     {"area", Outcome::Kind::Area},          {"swing", Outcome::Kind::Period},
        {"at_peak", Outcome::Kind::AtPeak}};
    return outcomes;
}

int Resolver::declare(Quantity quantity, const Expr* formula, const Bindings& bindings) {
    if (quantity.name == "t" || quantity.name == "pi" || quantity.name == "if")
        fail(Fault::Reserved, {quantity.name}, quantity.where);
    const auto function = functions_.find(quantity.name);
    if (const int other = model_.find(quantity.name); other >= 0 || function != functions_.end()) {
        const int line = other >= 0 ? model_.quantities[other].where.line : function->second->where.line;
        fail(Fault::Duplicate, {quantity.name, std::to_string(line)}, quantity.where);
    }
    const auto index = static_cast<int>(model_.quantities.size());
    if (index >= limits::names)
        failTooLarge(quantity.where);
    if (mistakes_.failed())
        return -1;
    if (formula)
        pending_.emplace(index, Definition{formula, bindings});
    model_.quantityByName.emplace(quantity.name, index);
    model_.quantities.push_back(std::move(quantity));
    return index;
}

void Resolver::declareFunction(const Statement& statement) {
    const Expr& head = statement.target.value();
    if (findBuiltInFunction(head.name))
        fail(Fault::Reserved, {head.spelling}, head.where);
    if (const auto [place, added] = functions_.emplace(head.name, &statement); !added)
        fail(Fault::Duplicate, {head.spelling, std::to_string(place->second->where.line)}, head.where);
}

void Resolver::beginDirectives() {
    inDirectives_ = true;
    unknownNames_ = UnknownNames::Refuse;
}

Resolver Resolver::forAside() const {
    Resolver aside = *this;
    aside.operations_ = 0;
    aside.unknownNames_ = UnknownNames::Refuse;
    return aside;
}

const Resolver::Definition* Resolver::definitionOf(int quantity) const {
    const auto found = pending_.find(quantity);
    return found == pending_.end() ? nullptr : &found->second;
}

const Statement* Resolver::functionCalled(const std::string& name) const {
    const auto found = functions_.find(name);
    return found == functions_.end() ? nullptr : found->second;
}

Quantity Resolver::identify(const Expr& reference, const Bindings& bindings) {
    Quantity quantity{.name = reference.name, .family = reference.name, .where = reference.where};
    for (const Expr& index : reference.indices) {
        Bindings scope = bindings;
        quantity.indices.push_back(wholeNumber(index, scope));
        quantity.name += "_" + std::to_string(quantity.indices.back());
    }
    return quantity;
}

int Resolver::wholeNumber(const Expr& expr, Bindings& bindings) {
    const NodeId id = lower(expr, bindings);
    const Node node = model_.graph[id];
    if (node.op != Op::Constant || node.number != std::floor(node.number) || node.number < 0 || node.number > 1e6)
        fail(Fault::BadIndex, {}, expr.where);
    return halted() ? 0 : static_cast<int>(node.number);
}

void Resolver::range(const std::string& index, const Expr& from, const Expr& to, Bindings& bindings,
                     const std::function<void()>& action) {
    const int first = wholeNumber(from, bindings);
    const int last = wholeNumber(to, bindings);
    spend(from.where, std::max(0, last - first + 1));
    for (int value = first; value <= last && !halted(); ++value) {
        bindings.emplace_back(index, model_.graph.constant(value));
        action();
        bindings.pop_back();
    }
}

void Resolver::forEach(std::span<const Loop> loops, Bindings& bindings, const std::function<void()>& action) {
    if (loops.empty())
        action();
    else
        range(loops[0].index, loops[0].from, loops[0].to, bindings,
              [&] { forEach(loops.subspan(1), bindings, action); });
}

void Resolver::spend(Span where, int operations) {
    if (halted())
        return;
    operations_ += operations;
    if (operations_ > limits::operations)
        failTooLarge(where);
}

NodeId Resolver::fail(Fault kind, std::vector<std::string> arguments, Span where) {
    if (!postponed_) // errors caused by placeholders are not the user's mistakes
        mistakes_.record({kind, std::move(arguments), where});
    return placeholder();
}

void Resolver::failTooLarge(Span where) {
    fail(Fault::TooManyOperations, {formatNumber(limits::names), formatNumber(limits::operations)}, where);
}

NodeId Resolver::failCircle(const std::string& name, Span where) {
    std::vector<std::string> circle(std::ranges::find(trail_, name), trail_.end());
    circle.push_back(name);
    return fail(Fault::Circular, {join(circle, " → ")}, where);
}

/// Enforces the limits on nesting. Too long a chain of definitions is reported at the first number or plain name of its
/// innermost formula.
void Resolver::checkDepth(const Expr& expr) {
    if (std::ssize(trail_) - 1 > limits::definitionDepth && expr.operands.empty() && expr.indices.empty())
        fail(Fault::TooDeep, {formatNumber(limits::definitionDepth)}, expr.where);
    if (depth_ > limits::formulaDepth)
        fail(Fault::TooDeep, {formatNumber(limits::formulaDepth)}, expr.where);
}

NodeId Resolver::resolve(int quantity) {
    if (halted())
        return placeholder();
    const Quantity& wanted = model_.quantities[quantity];
    if (wanted.node != noNode)
        return wanted.node;
    if (std::ranges::find(trail_, wanted.name) != trail_.end())
        return failCircle(wanted.name, wanted.where);
    trail_.push_back(wanted.name);
    if (definitions_ == 0)
        defineTrailFrom(trail_.size() - 1);
    else if (depth_ > deepestRecursion && definitions_ > 1) // with only one, starting again would gain no depth
        postponed_ = true;
    else
        define(quantity);
    return halted() ? placeholder() : model_.quantities[quantity].node;
}

/// Defines the quantities in `trail_` from `level` on, innermost first. Postponing a definition unwinds the call stack
/// but leaves `trail_` as it is, so this loop can try each of them again.
void Resolver::defineTrailFrom(std::size_t level) {
    while (trail_.size() > level && !mistakes_.failed()) {
        postponed_ = false;
        if (functions_.contains(trail_.back()))
            trail_.pop_back(); // the definition that called it will call it again
        else
            define(model_.find(trail_.back()));
    }
}

void Resolver::define(int quantity) {
    Definition& pending = pending_.at(quantity);
    ++definitions_;
    const NodeId formula = lower(*pending.formula, pending.bindings);
    --definitions_;
    if (halted())
        return;
    trail_.pop_back();

    Graph& graph = model_.graph;
    Quantity& defined = model_.quantities[quantity];
    const Node node = graph[formula];
    if (defined.role == Role::Initial && node.varies())
        fail(Fault::NotConstant, {defined.name}, pending.formula->where);
    // An indexed formula such as x[i] = i/10 lays out a grid; only a value written out is a parameter.
    const bool plainValue =
        node.op == Op::Constant && defined.ahead == 0 &&
        (pending.bindings.empty() || pending.formula->kind == Expr::Kind::Number || defined.role == Role::Initial);
    if (plainValue && !std::isfinite(node.number))
        fail(Fault::UndefinedValue, {defined.name}, pending.formula->where);
    if (defined.role != Role::Initial)
        defined.role = plainValue ? Role::Parameter : node.varies() ? Role::Derived : Role::Constant;
    defined.node = formula;
    if (plainValue || defined.role == Role::Initial) {
        defined.input = model_.inputCount++;
        defined.preset = plainValue ? node.number : notANumber;
        const NodeId input = graph.input(defined.input);
        defined.node = plainValue ? input : graph.make(Op::Fallback, input, formula);
    }
}

NodeId Resolver::lower(const Expr& expr, Bindings& bindings) {
    spend(expr.where);
    checkDepth(expr);
    if (halted())
        return placeholder();
    ++depth_;
    Graph& graph = model_.graph;
    const auto operand = [&](int index) { return lower(expr.operands[index], bindings); };
    NodeId result = noNode;
    switch (expr.kind) {
    case Expr::Kind::Number: result = graph.constant(expr.number); break;
    case Expr::Kind::Name: result = lowerName(expr, bindings); break;
    case Expr::Kind::Call: result = lowerCall(expr, bindings); break;
    case Expr::Kind::Negate: result = graph.make(Op::Negate, operand(0)); break;
    case Expr::Kind::Not: result = graph.make(Op::Zero, operand(0)); break;
    case Expr::Kind::Chain: result = lowerChain(expr, bindings); break;
    case Expr::Kind::Power:
        result = operand(0);
        result = graph.make(Op::Power, result, operand(1));
        break;
    case Expr::Kind::Sum:
        result = graph.constant(0);
        range(expr.name, expr.operands[1], expr.operands[2], bindings,
              [&] { result = graph.make(Op::Add, result, operand(0)); });
        break;
    }
    --depth_;
    return result;
}

NodeId Resolver::lowerChain(const Expr& chain, Bindings& bindings) {
    Graph& graph = model_.graph;
    const bool comparison = std::string_view("<>=!").find(chain.signs[0][0]) != std::string_view::npos;
    NodeId previous = lower(chain.operands[0], bindings);
    NodeId result = previous;
    for (std::size_t i = 0; i < chain.signs.size(); ++i) {
        const NodeId next = lower(chain.operands[i + 1], bindings);
        // Comparisons chain: 1 < t < 2 means 1 < t and t < 2.
        if (comparison && i > 0)
            result = applyOperator(graph, "and", result, applyOperator(graph, chain.signs[i], previous, next));
        else
            result = applyOperator(graph, chain.signs[i], result, next);
        previous = next;
    }
    return result;
}

NodeId Resolver::lowerName(const Expr& name, Bindings& bindings) {
    for (const auto& [bound, value] : std::views::reverse(bindings))
        if (name.isName(bound))
            return value;
    if (name.isName("t"))
        return model_.graph.time();
    if (name.isName("pi"))
        return model_.graph.constant(std::numbers::pi);
    Quantity quantity = identify(name, bindings);
    if (halted())
        return placeholder();
    if (const int found = model_.find(quantity.name); found >= 0)
        return resolve(found);
    if (inDirectives_ && (name.isName("final_size") || name.isName("until")))
        return outcome(name.isName("until") ? Outcome::Kind::Until : Outcome::Kind::FinalSize, {});
    return unknownName(name, std::move(quantity));
}

void Resolver::refuseAsProduct(const Expr& name) {
    const GuessedProduct guess =
        guessProduct(name.spelling, [&](const std::string& piece) { return model_.declares(piece); });
    if (!guess.undeclared.empty())
        fail(Fault::UndefinedFactor, {name.spelling, join(guess.undeclared, ", ")}, name.where);
}

NodeId Resolver::unknownName(const Expr& name, Quantity quantity) {
    if (!name.indices.empty())
        fail(Fault::UnknownName, {quantity.name}, name.where);
    if (const auto function = functions_.find(name.name); function != functions_.end())
        fail(Fault::ArgumentCount,
             {name.spelling, std::to_string(function->second->target.value().operands.size()), "0"}, name.where);
    if (const BuiltInFunction* function = findBuiltInFunction(name.name))
        fail(Fault::ArgumentCount, {name.spelling, std::to_string(function->arguments), "0"}, name.where);
    if (unknownNames_ == UnknownNames::Refuse) {
        refuseAsProduct(name);
        fail(Fault::UnknownName, {name.spelling}, name.where);
    }
    if (halted())
        return placeholder();
    model_.notes.push_back({Fault::NewSlider, {name.spelling}, name.where});
    quantity.role = Role::Parameter;
    quantity.declared = false;
    // The canonical form of βS is betaS, which nobody typed.
    if (name.spelling != name.name && !isGreekInEnglish(name.name))
        quantity.look.symbol = name.spelling;
    quantity.input = model_.inputCount++;
    quantity.preset = 1;
    quantity.node = model_.graph.input(quantity.input);
    return resolve(declare(std::move(quantity)));
}

NodeId Resolver::lowerCall(const Expr& call, Bindings& bindings) {
    const std::string name = identify(call, bindings).name;
    if (halted())
        return placeholder();
    const auto given = static_cast<int>(call.operands.size());
    if (const auto function = functions_.find(name); function != functions_.end())
        return callFunction(call, *function->second, bindings);
    if (const BuiltInFunction* function = findBuiltInFunction(name)) {
        if (given < function->arguments || (given > function->arguments && !function->orMore))
            return fail(Fault::ArgumentCount,
                        {call.spelling, std::to_string(function->arguments), std::to_string(given)}, call.where);
        std::vector<NodeId> arguments;
        for (const Expr& operand : call.operands)
            arguments.push_back(lower(operand, bindings));
        if (call.isTable())
            checkTableOrder(call, arguments);
        return function->build(model_.graph, arguments);
    }
    if (const int quantity = model_.find(name); quantity >= 0)
        return valueAtOtherTime(call, quantity, bindings);
    if (const auto kind = outcomeFunctions().find(name); inDirectives_ && kind != outcomeFunctions().end()) {
        if (const int wanted = kind->second == Outcome::Kind::AtPeak ? 2 : 1; given != wanted)
            return fail(Fault::ArgumentCount, {call.spelling, std::to_string(wanted), std::to_string(given)},
                        call.where);
        std::vector<std::string> series;
        for (const Expr& operand : call.operands)
            if (model_.findSeries(series.emplace_back(identify(operand, bindings).name)) < 0)
                return fail(Fault::NotAVariable, {series.back()}, operand.where);
        return outcome(kind->second, series.front(), series.back());
    }
    if (call.indices.empty())
        refuseAsProduct(call);
    return fail(Fault::UnknownFunction, {call.indices.empty() ? call.spelling : name}, call.where);
}

void Resolver::checkTableOrder(const Expr& table, std::span<const NodeId> arguments) {
    // A place may be a parameter. It is then checked at the text's own value.
    const auto placeAt = [&](std::size_t index) {
        const Node& node = model_.graph[arguments[index]];
        const int named = table.operands[index].kind == Expr::Kind::Name ? model_.find(table.operands[index].name) : -1;
        return node.op == Op::Constant ? node.number : named >= 0 ? model_.quantities[named].preset : notANumber;
    };
    for (std::size_t index = 1; index < arguments.size() && !halted(); index += 2) {
        if (model_.graph[arguments[index]].varies())
            fail(Fault::NotConstant, {textOf(table.operands[index])}, table.operands[index].where);
        if (index > 1 && placeAt(index) < placeAt(index - 2))
            fail(Fault::TableOrder, {formatExact(placeAt(index)), formatExact(placeAt(index - 2))},
                 table.operands[index].where);
    }
}

NodeId Resolver::callFunction(const Expr& call, const Statement& function, Bindings& bindings) {
    const std::vector<Expr>& parameters = function.target.value().operands;
    if (parameters.size() != call.operands.size())
        return fail(Fault::ArgumentCount,
                    {call.spelling, std::to_string(parameters.size()), std::to_string(call.operands.size())},
                    call.where);
    Bindings arguments;
    for (std::size_t i = 0; i < parameters.size(); ++i)
        arguments.emplace_back(parameters[i].name, lower(call.operands[i], bindings));
    if (halted())
        return placeholder();
    // A function may appear again within a definition that it uses; only calling itself is a circle.
    for (auto outer = trail_.rbegin(); outer != trail_.rend() && functions_.contains(*outer); ++outer)
        if (*outer == call.name)
            return failCircle(call.name, call.where);
    trail_.push_back(call.name);
    const NodeId result = lower(function.value, arguments);
    if (!halted())
        trail_.pop_back();
    return result;
}

NodeId Resolver::valueAtOtherTime(const Expr& call, int quantity, Bindings& bindings) {
    Graph& graph = model_.graph;
    const NodeId present = resolve(quantity);
    if (!graph[present].varies())
        return fail(Fault::NotAFunction, {call.spelling}, call.where);
    const std::string name = model_.quantities[quantity].name;
    const Expr& moment = call.operands[0];
    if (inSteps_ && call.operands.size() == 1 && moment.kind == Expr::Kind::Number && !call.isInitial())
        if (const int start = model_.find(name + "(" + formatExact(moment.number) + ")"); start >= 0)
            return resolve(start);
    if (call.isInitial() && !graph[present].usesDelay) {
        if (model_.initials.empty()) // names are still being declared, so this is part of an index
            return fail(Fault::BadIndex, {}, call.where);
        spend(call.where, static_cast<int>(graph.cone({&present, 1}).size()));
        return graph.substitute({&present, 1}, [&](const Node& leaf) {
            if (leaf.op == Op::State)
                return resolve(model_.initials[leaf.index]);
            return leaf.op == Op::Time ? graph.constant(0) : noNode;
        })[0];
    }
    const NodeId when = lower(call.operands[0], bindings);
    if (call.operands.size() != 1 || slopeInTime(graph, when) != 1)
        return fail(Fault::BadDelay, {call.spelling}, call.where);
    if (when == graph.time())
        return present;

    const NodeId zero = graph.constant(0);
    const NodeId offset =
        graph.substitute({&when, 1}, [&](const Node& leaf) { return leaf.op == Op::Time ? zero : noNode; })[0];
    if (inSteps_ && graph[offset].op == Op::Constant && graph[offset].number > 0) {
        const std::string later = name + "(t+" + formatExact(graph[offset].number) + ")";
        const int found = model_.find(later);
        return found >= 0 ? resolve(found) : fail(Fault::TooFarAhead, {later}, call.where);
    }
    const NodeId delay = graph.make(Op::Subtract, zero, offset);
    spend(call.where, static_cast<int>(graph.cone({&present, 1}).size()));
    return graph.substitute({&present, 1}, [&](const Node& leaf) {
        if (leaf.op == Op::State || leaf.op == Op::Delayed)
            return graph.delayed(leaf.index, leaf.op == Op::State ? delay : graph.make(Op::Add, leaf.a, delay));
        return leaf.op == Op::Time ? when : noNode;
    })[0];
}

NodeId Resolver::outcome(Outcome::Kind kind, const std::string& series, const std::string& peakOf) {
    model_.presentation.outcomes.push_back({kind, series, peakOf, model_.inputCount++});
    return model_.graph.input(model_.presentation.outcomes.back().input);
}

} // namespace epi
