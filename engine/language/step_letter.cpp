#include "engine/language/step_letter.h"

#include <algorithm>

namespace epi {
namespace {

void renameToTime(const std::string& letter, Expr& expr) {
    if (expr.isName(letter))
        expr.name.assign(1, 't');
    // The index of a sum hides the letter.
    if (expr.kind != Expr::Kind::Sum || expr.name != letter)
        for (Expr& operand : expr.operands)
            renameToTime(letter, operand);
}

} // namespace

Status readAsTime(const std::string& letter, Syntax& syntax) {
    for (Statement& statement : syntax.statements) {
        if (statement.target && statement.target->name == letter)
            return Failure{Fault::Reserved, {statement.target->spelling}, statement.target->where};
        if (std::ranges::count(statement.loops, letter, &Loop::index) > 0)
            continue;
        if (statement.kind == Statement::Kind::Function)
            renameToTime(letter, statement.target.value());
        renameToTime(letter, statement.value);
    }
    return {};
}

} // namespace epi
