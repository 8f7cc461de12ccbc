#include "engine/language/notation.h"

#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/base/unicode.h"
#include "engine/language/expressions.h"
#include "engine/language/names.h"

#include <algorithm>
#include <utility>

namespace epi {
namespace {

/// The families that a name such as c_1_2 may be a member of: c_1 and c.
std::vector<std::string> familiesOf(std::string name) {
    std::vector<std::string> families;
    for (std::size_t cut = name.find_last_not_of("0123456789");
         cut != std::string::npos && cut > 0 && cut + 1 < name.size() && name[cut] == '_';
         cut = name.find_last_not_of("0123456789")) {
        name.resize(cut);
        families.push_back(name);
    }
    return families;
}

int unitsIn(const std::string& text) {
    return static_cast<int>(unicode::toUtf16(text).size());
}

/// Calls `visit` for each name that is added or subtracted as it stands, as t and τ are in t − τ.
void forEachSummand(const Expr& expr, const std::function<void(const std::string&)>& visit) {
    if (expr.kind == Expr::Kind::Name || expr.kind == Expr::Kind::Call)
        visit(expr.name);
    if (expr.isSum() || expr.kind == Expr::Kind::Negate || expr.kind == Expr::Kind::Sum ||
        (expr.kind == Expr::Kind::Call && expr.name == "if"))
        for (const Expr& operand : expr.operands)
            forEachSummand(operand, visit);
}

/// Whether it is made of numbers alone.
bool isNumeric(const Expr& expr) {
    return expr.kind != Expr::Kind::Name && expr.kind != Expr::Kind::Call &&
           std::ranges::all_of(expr.operands, isNumeric);
}

bool hasBareE(const Expr& expr) {
    const bool raisesE = expr.kind == Expr::Kind::Power && expr.operands[0].isName("e");
    return expr.isName("e") || std::any_of(expr.operands.begin() + (raisesE ? 1 : 0), expr.operands.end(), hasBareE);
}

const Expr& withoutSigns(const Expr& expr) {
    return expr.kind == Expr::Kind::Negate && !expr.bracketed ? withoutSigns(expr.operands[0]) : expr;
}

/// Whether a factor that touches this power might belong to its exponent. It does in e^2t and x^-2t, but not in x^2y.
bool runsIntoExponent(const Expr& power) {
    if (power.kind != Expr::Kind::Power || power.operands[1].bracketed)
        return false;
    const Expr& base = power.operands[0];
    const Expr& exponent = power.operands[1];
    const bool superscript = exponent.kind == Expr::Kind::Number && exponent.where.begin == base.where.end;
    return !superscript && (base.isName("e") || base.kind == Expr::Kind::Number || exponent.kind == Expr::Kind::Negate);
}

/// Whether it has the form 2t, kt or t/2.
bool scalesTime(const Expr& expr) {
    return expr.isProduct() &&
           std::ranges::any_of(expr.operands, [](const Expr& factor) { return factor.isName("t"); });
}

} // namespace

Notation::Notation(const Syntax& syntax, std::function<bool(const std::string&)> isFunction)
    : isFunction_(std::move(isFunction)) {
    meanings_["t"] = {.value = true, .clock = true};
    addValue("pi");
    for (const Statement& statement : syntax.statements) {
        bareE_ |= hasBareE(statement.value);
        if (statement.kind == Statement::Kind::Function) {
            const Expr& head = statement.target.value();
            addFunction(head.name);
            meanings_[head.name].ofTime = head.operands.size() == 1 && head.operands[0].isName("t");
            continue;
        }
        for (const auto* end : {&statement.source, &statement.target})
            if (*end && statement.kind != Statement::Kind::Assignment)
                declare(**end, statement.kind != Statement::Kind::Definition || !isNumeric(statement.value));
    }
    findClocks(syntax);
}

void Notation::declare(const Expr& reference, bool varies) {
    Meaning& meaning = meanings_[reference.name];
    (reference.indices.empty() ? meaning.value : meaning.family) = true;
    meaning.indexed |= !reference.indices.empty();
    meaning.varies |= varies;
    // x[3] is another spelling of x_3.
    for (const std::string& family : familiesOf(reference.name)) {
        meanings_[family].family = true;
        meanings_[family].varies |= varies;
    }
}

void Notation::findClocks(const Syntax& syntax) {
    std::unordered_multimap<std::string, std::string> users;
    for (const Statement& statement : syntax.statements) {
        if (statement.kind != Statement::Kind::Definition && statement.kind != Statement::Kind::Function)
            continue;
        const Expr& defined = statement.target.value();
        forEachSummand(statement.value, [&](const std::string& name) {
            const auto isArgument = [&](const Expr& argument) { return argument.name == name; };
            users.emplace(std::ranges::any_of(defined.operands, isArgument) ? "t" : name, defined.name);
        });
    }
    for (std::vector<std::string> open{"t"}; !open.empty();) {
        const auto [first, last] = users.equal_range(open.back());
        open.pop_back();
        for (auto user = first; user != last; ++user)
            if (!std::exchange(meanings_[user->second].clock, true))
                open.push_back(user->second);
    }
}

Notation::Meaning Notation::meaningOf(const std::string& name) const {
    const auto found = meanings_.find(name);
    return found == meanings_.end() ? Meaning() : found->second;
}

bool Notation::isLocal(const std::string& name) const {
    return std::ranges::find(locals_, name) != locals_.end();
}

bool Notation::isValue(const std::string& name) const {
    return meaningOf(name).value ||
           std::ranges::any_of(familiesOf(name), [&](const std::string& family) { return meaningOf(family).indexed; });
}

bool Notation::isKnown(const Expr& reference) const {
    const Meaning meaning = meaningOf(reference.name);
    return isValue(reference.name) || meaning.function || isLocal(reference.name) || isFunction_(reference.name) ||
           (meaning.family && !reference.indices.empty());
}

bool Notation::mayBeTime(const Expr& expr, bool localsMay) const {
    bool found = false;
    forEachSummand(expr, [&](const std::string& name) {
        const auto isClock = [&](const std::string& other) { return meaningOf(other).clock; };
        found |= isClock(name) || std::ranges::any_of(familiesOf(name), isClock) || (localsMay && isLocal(name));
    });
    return found;
}

/// Tells N(1 − N/K) from a function's call, an initial value and a delay. What might be meant as a value at some time,
/// such as x(5), x(T) or x(t/2), is left for the resolver to refuse.
bool Notation::bracketMultiplies(const Expr& call) const {
    if (call.kind != Expr::Kind::Call || call.operands.size() != 1 || meaningOf(call.name).function ||
        isFunction_(call.name))
        return false;
    const Expr& inside = call.operands[0];
    if (inside.kind == Expr::Kind::Number || inside.isName("t"))
        return false;
    if (!isKnown(call)) // an undeclared letter before a sum is a factor that will become a slider
        return inside.isSum() && call.indices.empty() && unitsIn(splitName(call.name).base) == 1 &&
               !mayBeTime(inside, false);
    if (!meaningOf(call.name).varies && !std::ranges::any_of(familiesOf(call.name), [&](const std::string& family) {
            return meaningOf(family).varies;
        }))
        return true;
    return !isNumeric(inside) && !mayBeTime(inside, !isLocal(call.name)) && inside.kind != Expr::Kind::Name &&
           !scalesTime(inside.isSum() ? inside.operands[0] : inside);
}

Status Notation::read(Syntax& syntax) {
    std::vector<std::string> eventIndices;
    for (Statement& statement : syntax.statements) {
        locals_ = statement.kind == Statement::Kind::Assignment ? eventIndices : std::vector<std::string>();
        for (Loop& loop : statement.loops) {
            rewrite(loop.from);
            rewrite(loop.to);
            locals_.push_back(loop.index);
        }
        for (auto* end : {&statement.source, &statement.target})
            if (*end)
                for (Expr& index : (*end)->indices)
                    rewrite(index);
        if (statement.kind == Statement::Kind::Function)
            for (const Expr& argument : statement.target.value().operands)
                locals_.push_back(argument.name);
        rewrite(statement.value);
        if (statement.from)
            rewrite(*statement.from);
        if (statement.isEvent())
            eventIndices = locals_;
        RETURN_IF_ERROR(mistake_.status());
    }
    const auto doubt = std::ranges::find(notes_, Fault::NotReadAsProduct, &Failure::kind);
    if (hasBareProducts_ && doubt != notes_.end())
        return Failure{Fault::TwoReadings, {doubt->arguments[2], doubt->arguments[1]}, doubt->where};
    return {};
}

Status Notation::read(Expr& formula, std::vector<std::string> locals) {
    locals_ = std::move(locals);
    rewrite(formula);
    return mistake_.status();
}

void Notation::rewrite(Expr& expr) {
    const Span where = expr.where;
    const bool bracketed = std::exchange(expr.bracketed, false);
    Factors factors;
    if (expr.isProduct()) {
        for (std::size_t i = 0; i < expr.operands.size(); ++i) {
            Factors more = factorsOf(std::move(expr.operands[i]), false);
            more[0].sign = i == 0 ? "" : expr.signs[i - 1];
            std::ranges::move(more, std::back_inserter(factors));
        }
    } else {
        factors = factorsOf(std::move(expr), false);
    }
    checkReadings(factors, where);
    for (Factor& factor : factors) {
        hasBareProducts_ |= factor.sign == sideBySide;
        const Expr& bare = withoutSigns(factor.expr);
        noteLookAlike(bare.kind == Expr::Kind::Power ? bare.operands[0] : bare);
        readExponential(factor.expr);
    }
    expr = productOf(std::move(factors), where);
    expr.bracketed = bracketed;
}

void Notation::rewriteParts(Expr& expr) {
    for (Expr& index : expr.indices)
        rewrite(index);
    if (expr.kind == Expr::Kind::Sum) {
        rewrite(expr.operands[1]);
        rewrite(expr.operands[2]);
        locals_.push_back(expr.name);
        rewrite(expr.operands[0]);
        locals_.pop_back();
        return;
    }
    for (Expr& operand : expr.operands)
        rewrite(operand);
}

Notation::Factors Notation::factorsOf(Expr expr, bool raised) {
    if (expr.bracketed) {
        rewrite(expr);
    } else if (expr.kind == Expr::Kind::Name || expr.kind == Expr::Kind::Call) {
        return factorsOfReference(std::move(expr), raised);
    } else if (expr.kind == Expr::Kind::Power) {
        return factorsOfPower(std::move(expr));
    } else if (expr.kind == Expr::Kind::Negate) {
        Factors factors = factorsOf(std::move(expr.operands[0]), false);
        expr.operands[0] = std::move(factors[0].expr);
        factors[0].expr = std::move(expr);
        return factors;
    } else {
        rewriteParts(expr);
    }
    Factors alone;
    alone.push_back({"", std::move(expr)});
    return alone;
}

/// Only the last factor is raised, as in xy². Factors that run on after the exponent, as in e^-kt, are in doubt.
Notation::Factors Notation::factorsOfPower(Expr power) {
    const Span where = power.where;
    Factors factors = factorsOf(std::move(power.operands[0]), true);
    Factors above = factorsOf(std::move(power.operands[1]), false);
    power.operands[0] = std::move(factors.back().expr);
    if (above.size() > 1) {
        Factors whole = factors;
        whole.back().expr = power;
        whole.back().expr.operands[1] = productOf(above, where);
        Factors first = factors;
        first.back().expr = power;
        first.back().expr.operands[1] = above[0].expr;
        first.insert(first.end(), above.begin() + 1, above.end());
        mistake_.record({Fault::TwoReadings,
                         {textOf(productOf(std::move(whole), where)), textOf(productOf(std::move(first), where))},
                         where});
    }
    readExponential(above[0].expr);
    power.operands[1] = std::move(above[0].expr);
    factors.back().expr = std::move(power);
    return factors;
}

Notation::Factors Notation::factorsOfReference(Expr reference, bool raised) {
    rewriteParts(reference);
    Factors factors;
    const auto add = [&](Expr factor) {
        if (factor.kind == Expr::Kind::Name && meaningOf(factor.name).ofTime && !isLocal(factor.name) &&
            factor.indices.empty()) {
            factor.kind = Expr::Kind::Call;
            factor.operands.push_back(nameExpr("t"));
        }
        factors.push_back({std::string(factors.empty() ? "" : sideBySide), std::move(factor)});
    };
    const std::vector<std::string> pieces = isKnown(reference) ? std::vector<std::string>() : split(reference, raised);
    for (const std::string& piece : pieces) {
        reference.name = canonicalName(piece);
        reference.spelling = piece;
        if (&piece == &pieces.back())
            break;
        const Span own{reference.where.line, reference.where.begin, reference.where.begin + unitsIn(piece)};
        add({.kind = Expr::Kind::Name, .name = reference.name, .spelling = piece, .where = own});
        reference.where.begin = own.end;
    }
    if (!bracketMultiplies(reference)) {
        add(std::move(reference));
        return factors;
    }
    Expr inside = std::move(reference.operands[0]);
    inside.bracketed = true;
    reference.operands.clear();
    reference.kind = Expr::Kind::Name;
    if (reference.indices.empty())
        reference.where.end = reference.where.begin + unitsIn(reference.spelling);
    add(std::move(reference));
    add(std::move(inside));
    return factors;
}

std::vector<std::string> Notation::split(const Expr& reference, bool raised) {
    const bool called = reference.kind == Expr::Kind::Call;
    const auto isDeclared = [&](const std::string& name, bool last) {
        if (last && !reference.indices.empty())
            return meaningOf(name).family;
        return isValue(name) || (last && called && (meaningOf(name).function || isFunction_(name)));
    };
    const auto isFactor = [&](const std::string& name, bool last) {
        ++tried_;
        if (last && !reference.indices.empty())
            return isDeclared(name, last);
        return isDeclared(name, last) || isLocal(name) || meaningOf(name).ofTime ||
               (last && raised && !called && !bareE_ && name == "e");
    };
    if (tried_ > limits::namePieces)
        mistake_.record({Fault::TooManyOperations,
                         {formatNumber(limits::names), formatNumber(limits::operations)},
                         reference.where});
    if (mistake_.failed())
        return {};
    const std::vector<std::vector<std::string>> ways = splitIntoFactors(reference.spelling, isFactor);
    const Span where{reference.where.line, reference.where.begin, reference.where.begin + unitsIn(reference.spelling)};
    if (ways.size() > 1)
        mistake_.record({Fault::TwoReadings, {join(ways[0], "*"), join(ways[1], "*")}, where});
    if (ways.size() != 1)
        return {};
    const auto isPlain = [&](const std::string& piece) { return isDeclared(canonicalName(piece), false); };
    if (!called && reference.indices.empty() && !std::ranges::all_of(ways[0], isPlain))
        notes_.push_back({Fault::ReadAsProduct, {reference.spelling, join(ways[0], "*")}, where});
    return ways[0];
}

void Notation::noteLookAlike(const Expr& factor) {
    const std::string& spelling = factor.spelling;
    const std::size_t letter = spelling.find_first_of("eE");
    if (factor.kind == Expr::Kind::Number && letter != std::string::npos && isValue(spelling.substr(letter)))
        notes_.push_back(
            {Fault::NotReadAsProduct,
             {spelling, formatExact(factor.number), spelling.substr(0, letter) + "*" + spelling.substr(letter)},
             factor.where});
    const bool inverse = factor.name == "acos" || factor.name == "asin" || factor.name == "atan";
    if (factor.kind == Expr::Kind::Call && inverse && isValue("a"))
        notes_.push_back({Fault::NotReadAsProduct,
                          {factor.name, "arc" + factor.name.substr(1), "a*" + factor.name.substr(1)},
                          {factor.where.line, factor.where.begin, factor.where.begin + unitsIn(spelling)}});
}

void Notation::readExponential(Expr& factor) const {
    if (factor.kind == Expr::Kind::Negate)
        readExponential(factor.operands[0]);
    if (factor.kind != Expr::Kind::Power || !factor.operands[0].isName("e") || bareE_ || isKnown(factor.operands[0]))
        return;
    factor.kind = Expr::Kind::Call;
    factor.name = "exp";
    factor.spelling = "e";
    factor.operands.erase(factor.operands.begin());
}

/// Refuses 1/2x, e^2t and 2E+3I, which books use in two senses.
void Notation::checkReadings(const Factors& factors, Span where) {
    const auto textIn = [&](std::size_t from, std::size_t to) {
        return textOf(productOf(
            {factors.begin() + static_cast<std::ptrdiff_t>(from), factors.begin() + static_cast<std::ptrdiff_t>(to)},
            where));
    };
    for (std::size_t i = 0, end = 0; i + 1 < factors.size() && !mistake_.failed(); ++i) {
        if (factors[i + 1].sign != sideBySide)
            continue;
        end = std::max(end, i + 1);
        while (end < factors.size() && factors[end].sign == sideBySide)
            ++end;
        const auto textAfter = [&](std::size_t from) {
            std::string text;
            for (std::size_t k = from; k < factors.size(); ++k)
                text += (factors[k].sign == "/" ? "/" : "*") +
                        textOf(factors[k].expr, Products::Starred, Precedence::Power);
            return text;
        };
        const auto refuse = [&](const std::string& first, const std::string& second) {
            mistake_.record({Fault::TwoReadings, {first, second}, where});
        };
        const Expr& own = withoutSigns(factors[i].expr);
        const bool touches = !own.bracketed && own.where.end == factors[i + 1].expr.where.begin;
        if (factors[i].sign == "/") {
            refuse("(" + textIn(0, i + 1) + ")" + textAfter(i + 1),
                   textIn(0, i) + "/(" + textIn(i, end) + ")" + textAfter(end));
        } else if (touches && runsIntoExponent(own)) {
            Factors inside(factors.begin() + static_cast<std::ptrdiff_t>(i),
                           factors.begin() + static_cast<std::ptrdiff_t>(end));
            inside[0].expr = own.operands[1];
            const std::string before = textIn(0, i + 1);
            const std::size_t exponent = textOf(own.operands[1], Products::Starred, Precedence::Atom).size();
            refuse(before.substr(0, before.size() - exponent) + "(" + textOf(productOf(std::move(inside), where)) +
                       ")" + textAfter(end),
                   before + textAfter(i + 1));
        } else if (const std::size_t letter = own.spelling.find_first_of("eE");
                   touches && i == 0 && own.kind == Expr::Kind::Number && letter != std::string::npos &&
                   isValue(own.spelling.substr(letter, 1)) && own.spelling.find_first_of("+-") == letter + 1) {
            const std::string sign = &own == &factors[i].expr ? "" : "-";
            refuse(sign + own.spelling.substr(0, letter) + "*" + own.spelling[letter] + " " + own.spelling[letter + 1] +
                       " " + own.spelling.substr(letter + 2) + textAfter(1),
                   textIn(0, factors.size()));
        }
    }
}

Expr Notation::productOf(Factors factors, Span where) {
    if (factors.size() == 1)
        return std::move(factors[0].expr);
    // −βSI becomes −(βSI), so that it shares its work with the βSI of another equation.
    const bool negative = factors[0].expr.kind == Expr::Kind::Negate && !factors[0].expr.bracketed &&
                          std::ranges::count(factors, sideBySide, &Factor::sign) > 0;
    if (negative)
        factors[0].expr = Expr(std::move(factors[0].expr.operands[0]));
    Expr product{.kind = Expr::Kind::Chain, .where = where};
    for (Factor& factor : factors) {
        if (!product.operands.empty())
            product.signs.emplace_back(factor.sign == "/" ? "/" : "*");
        product.operands.push_back(std::move(factor.expr));
    }
    return negative ? negated(std::move(product)) : product;
}

} // namespace epi
