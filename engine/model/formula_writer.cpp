#include "engine/model/formula_writer.h"

#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/language/expressions.h"
#include "engine/language/names.h"
#include "engine/model/functions.h"

#include <ranges>

namespace epi {

Expr FormulaWriter::write(const Expr& formula, const Bindings& bindings) {
    Scope scope = scopeOf(bindings, nullptr);
    return part(formula, scope);
}

FormulaWriter::Scope FormulaWriter::scopeOf(const Bindings& bindings, const Expr* moment) const {
    Scope scope{.moment = moment};
    for (const auto& [index, node] : bindings)
        scope.locals.emplace_back(index, numberExpr(model_.graph[node].number));
    return scope;
}

Expr FormulaWriter::copy(const Expr& expr) {
    forEachPart(expr, [&](const Expr& /*part*/) { --partsLeft_; });
    return expr;
}

Expr FormulaWriter::part(const Expr& expr, Scope& scope) {
    partsLeft_ = depth_ > 2 * limits::nesting ? -1 : partsLeft_ - 1;
    if (gaveUp())
        return {};
    if (expr.kind == Expr::Kind::Name) {
        for (const auto& [name, value] : std::views::reverse(scope.locals))
            if (expr.isName(name))
                return copy(value);
    }
    ++depth_;
    Expr result{.kind = expr.kind, .number = expr.number, .signs = expr.signs};
    if (expr.kind == Expr::Kind::Name) {
        result = valueAt(plainName(expr, scope), scope.moment);
    } else if (expr.kind == Expr::Kind::Call) {
        result = call(expr, scope);
    } else if (expr.kind == Expr::Kind::Sum) {
        result = sum(expr, scope);
    } else {
        for (const Expr& operand : expr.operands)
            result.operands.push_back(part(operand, scope));
    }
    --depth_;
    return result;
}

Expr FormulaWriter::sum(const Expr& expr, Scope& scope) {
    const auto bound = [&](int operand) {
        const NodeId node = resolver_.lower(part(expr.operands[operand], scope));
        return static_cast<int>(model_.graph[node].number);
    };
    const int first = bound(1);
    const int last = bound(2);
    Expr total = numberExpr(0);
    for (int index = first; index <= last && !gaveUp(); ++index) {
        scope.locals.emplace_back(expr.name, numberExpr(index));
        Expr term = part(expr.operands[0], scope);
        total = index == first ? std::move(term) : combined(std::move(total), "+", std::move(term));
        scope.locals.pop_back();
    }
    return total;
}

Expr FormulaWriter::plainName(const Expr& reference, Scope& scope) {
    Expr name = nameExpr(reference.name);
    for (const Expr& index : reference.indices)
        name.indices.push_back(part(index, scope));
    name = nameExpr(resolver_.identify(name, {}).name);
    if (reference.indices.empty())
        name.spelling = reference.spelling;
    return name;
}

Expr FormulaWriter::call(const Expr& expr, Scope& scope) {
    Expr name = plainName(expr, scope);
    std::vector<Expr> arguments;
    for (const Expr& operand : expr.operands)
        arguments.push_back(part(operand, scope));
    const Statement* function = resolver_.functionCalled(name.name);
    const bool quantity = !function && !findBuiltInFunction(name.name);
    if (quantity && arguments[0].isName("t"))
        return name;
    if (quantity && !scope.moment) {
        const bool isStart = arguments[0].kind == Expr::Kind::Number && arguments[0].number > 0;
        const int steps = stepsAfter("t", arguments[0]);
        const std::string other =
            isStart ? name.name + "(" + formatExact(arguments[0].number) + ")" : nameAhead(name.name, steps);
        if ((isStart || steps > 0) && model_.find(other) >= 0)
            return nameExpr(other);
    }
    if (calls_ == Calls::Replaced && quantity)
        return valueAt(std::move(name), arguments.data());
    if (calls_ == Calls::Replaced && function) {
        Scope inner{.moment = scope.moment};
        for (std::size_t i = 0; i < arguments.size(); ++i)
            inner.locals.emplace_back(function->target.value().operands[i].name, std::move(arguments[i]));
        return part(function->value, inner);
    }
    name.kind = Expr::Kind::Call;
    name.operands = std::move(arguments);
    return name;
}

Expr FormulaWriter::valueAt(Expr name, const Expr* moment) {
    if (moment && name.isName("t"))
        return copy(*moment);
    const int index = model_.find(name.name);
    if (!moment || index < 0 || !model_.quantities[index].varies())
        return name;
    if (const Resolver::Definition* definition = resolver_.definitionOf(index)) {
        Scope inner = scopeOf(definition->bindings, moment);
        return part(*definition->formula, inner);
    }
    if (moment->kind == Expr::Kind::Number)
        return nameExpr(initialName(name.name));
    name.kind = Expr::Kind::Call;
    name.operands.push_back(copy(*moment));
    return name;
}

} // namespace epi
