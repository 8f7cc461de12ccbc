#include "engine/model/recurrences.h"

#include "engine/language/expressions.h"
#include "engine/language/names.h"

#include <algorithm>

namespace epi {

Expected<bool> isMadeOfRecurrences(const Syntax& syntax) {
    const Expr* stepped = nullptr;
    const Expr* continuous = nullptr;
    for (const Statement& statement : syntax.statements)
        if (statement.kind == Statement::Kind::Equation || statement.kind == Statement::Kind::Flow)
            (statement.ahead > 0 ? stepped : continuous) =
                statement.target ? &*statement.target : &statement.source.value();
    if (stepped && continuous)
        return Failure{Fault::MixedTime, {stepped->spelling, continuous->spelling}, continuous->where};
    if (stepped || continuous)
        return stepped != nullptr;
    for (const Statement& statement : syntax.statements) {
        bool callsItself = false;
        if (statement.kind == Statement::Kind::Function)
            forEachPart(statement.value,
                        [&](const Expr& part) { callsItself |= part.name == statement.target.value().name; });
        if (callsItself)
            return Failure{Fault::BackwardRecurrence, {statement.target.value().spelling}, statement.where};
    }
    return false;
}

Quantity quantityAhead(const Quantity& variable, int steps) {
    Quantity later{.name = nameAhead(variable.name, steps),
                   .family = nameAhead(variable.family, steps),
                   .indices = variable.indices,
                   .where = variable.where,
                   .ahead = steps};
    later.look.hidden = true;
    return later;
}

bool hasLaterSteps(const Model& model, const std::string& variable) {
    return model.find(nameAhead(variable, 2)) >= 0;
}

Expr changeIn(const std::string& variable, Expr next) {
    if (!next.isSum() || !next.operands[0].isName(variable))
        return combined(std::move(next), "-", nameExpr(variable));
    Expr change = next.signs[0] == "-" ? negated(std::move(next.operands[1])) : std::move(next.operands[1]);
    for (std::size_t index = 2; index < next.operands.size(); ++index)
        change = combined(std::move(change), next.signs[index - 1], std::move(next.operands[index]));
    return change;
}

std::string presentNameOf(const Quantity& variable) {
    return variable.name.substr(0, variable.name.find('('));
}

std::string startNameOf(const Quantity& variable) {
    return initialName(presentNameOf(variable), variable.ahead);
}

} // namespace epi
