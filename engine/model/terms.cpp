#include "engine/model/terms.h"

#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/evaluate/evaluator.h"
#include "engine/language/expressions.h"
#include "engine/model/values.h"

#include <algorithm>
#include <cmath>

namespace epi {
namespace {

bool onlyAdds(const Expr& sum) {
    return std::ranges::count(sum.signs, "-") == 0 && sum.operands[0].kind != Expr::Kind::Negate;
}

bool isSmallWholePower(const Expr& expr) {
    if (expr.kind != Expr::Kind::Power || expr.operands[0].kind != Expr::Kind::Name)
        return false;
    const Expr& exponent = expr.operands[1];
    return exponent.kind == Expr::Kind::Number && exponent.number == std::round(exponent.number) &&
           exponent.number != 0 && std::abs(exponent.number) <= 9;
}

void multiplyBy(Monomial& monomial, const Term::Factor& factor) {
    monomial[factor.node] += factor.power;
    if (monomial[factor.node] == 0)
        monomial.erase(factor.node);
}

} // namespace

bool TermExpander::usesState(NodeId node) const {
    return node != noNode && (model_.graph[node].usesState || model_.graph[node].usesDelay);
}

bool TermExpander::opens(const Expr& expr, bool wholly) {
    const NodeId node = resolver_.lower(expr);
    if (usesState(node))
        return !closed_.contains(node);
    if (!expr.isSum()) // a name, which may stand for a formula of the parameters
        return wholly && model_.graph[node].op != Op::Input && model_.graph[node].op != Op::Fallback;
    return wholly || (onlyAdds(expr) && !model_.graph[node].usesTime);
}

/// A sum is the same factor in whatever order its terms are written.
NodeId TermExpander::nodeOf(const Expr& factor) {
    if (!factor.isSum())
        return resolver_.lower(factor);
    std::multimap<std::pair<bool, NodeId>, const Expr*> terms;
    for (std::size_t i = 0; i < factor.operands.size(); ++i)
        terms.emplace(std::pair(i > 0 && factor.signs[i - 1] == "-", resolver_.lower(factor.operands[i])),
                      &factor.operands[i]);
    std::optional<Expr> sorted;
    for (const auto& [key, term] : terms)
        sorted = sorted ? combined(std::move(*sorted), key.first ? "-" : "+", *term) : *term;
    return resolver_.lower(sorted.value());
}

/// A power of a product is opened, and a power of a sum stays one factor.
std::vector<Term> TermExpander::raisedTermsOf(const Expr& expr, int power, bool wholly) {
    const bool mayOpen = expr.isProduct() || (wholly && (power == 1 || expr.kind == Expr::Kind::Name));
    std::vector<Term> terms = mayOpen ? termsOf(expr, wholly) : std::vector<Term>();
    if (mayOpen && power == 1)
        return terms;
    if (terms.size() != 1)
        return {factorOf(expr, power)};
    terms[0].number = std::pow(terms[0].number, power);
    for (Term::Factor& factor : terms[0].factors)
        factor.power = std::clamp(factor.power * power, -1000, 1000);
    return terms;
}

Term TermExpander::factorOf(const Expr& expr, int power) {
    if (expr.kind == Expr::Kind::Number)
        return {power > 0 ? expr.number : 1 / expr.number, {{&expr, noNode, power}}};
    const bool raised = isSmallWholePower(expr);
    const Expr& base = raised ? expr.operands[0] : expr;
    const NodeId node = nodeOf(base);
    written_.emplace(node, &base);
    return {1, {{&base, node, raised ? power * static_cast<int>(expr.operands[1].number) : power}}};
}

std::vector<Term> TermExpander::termsOf(const Expr& expr, bool wholly) {
    termsLeft_ = depth_ > limits::nesting ? -1 : termsLeft_ - 1;
    if (gaveUp())
        return {};
    ++depth_;
    std::vector<Term> terms;
    const auto add = [&](const Expr& part, double sign) {
        for (Term& term : termsOf(part, wholly)) {
            term.number *= sign;
            terms.push_back(std::move(term));
        }
    };
    const int named = expr.kind == Expr::Kind::Name ? model_.find(expr.name) : -1;
    const Resolver::Definition* definition = named < 0 ? nullptr : resolver_.definitionOf(named);
    if (expr.kind == Expr::Kind::Negate) {
        add(expr.operands[0], -1);
    } else if (expr.isProduct()) {
        terms = termsOfProduct(expr, wholly);
    } else if (expr.isSum() && (opens(expr, wholly) || depth_ == 1)) {
        for (std::size_t i = 0; i < expr.operands.size(); ++i)
            add(expr.operands[i], i > 0 && expr.signs[i - 1] == "-" ? -1 : 1);
    } else if (definition && opens(expr, wholly)) {
        const Expr& formula = opened_.emplace_back(writer_.write(*definition->formula, definition->bindings));
        terms = termsOf(formula, wholly);
    } else {
        terms = {factorOf(expr, 1)};
    }
    --depth_;
    std::erase_if(terms, [](const Term& term) { return term.number == 0; });
    return terms;
}

std::vector<Term> TermExpander::termsOfProduct(const Expr& product, bool wholly) {
    std::vector<Term> terms(1);
    for (std::size_t i = 0; i < product.operands.size(); ++i) {
        const Expr& operand = product.operands[i];
        terms = multiplied(terms, i > 0 && product.signs[i - 1] == "/" ? raisedTermsOf(operand, -1, wholly)
                                                                       : termsOf(operand, wholly));
    }
    return terms;
}

std::vector<Term> TermExpander::multiplied(const std::vector<Term>& left, const std::vector<Term>& right) {
    std::vector<Term> terms;
    for (const Term& first : left)
        for (const Term& second : right) {
            termsLeft_ -= static_cast<int>(1 + (first.factors.size() + second.factors.size()) / 8);
            if (gaveUp())
                return {};
            Term& term = terms.emplace_back(first);
            term.number *= second.number;
            term.factors.insert(term.factors.end(), second.factors.begin(), second.factors.end());
        }
    return terms;
}

Monomial TermExpander::statePart(const Term& term) const {
    Monomial part;
    for (const Term::Factor& factor : term.factors)
        if (usesState(factor.node))
            multiplyBy(part, factor);
    return part;
}

Polynomial TermExpander::coefficientOf(const Term& term) {
    std::vector<Term> terms{{term.number}};
    for (const Term::Factor& factor : term.factors)
        if (factor.node != noNode && !usesState(factor.node))
            terms = multiplied(terms, raisedTermsOf(*factor.written, factor.power, true));
    Polynomial sum;
    for (const Term& part : terms) {
        Monomial monomial;
        for (const Term::Factor& factor : part.factors)
            if (factor.node != noNode)
                multiplyBy(monomial, factor);
        sum[monomial] += part.number;
    }
    return sum;
}

double TermExpander::valueOf(const Monomial& monomial) const {
    double product = 1;
    for (const auto& [node, power] : monomial) {
        const auto [known, added] = values_.try_emplace(node);
        if (added) {
            const Program program(model_.graph, {&node, 1}, 0);
            Evaluator evaluator(program, inputsOf(model_, {}));
            evaluator.evaluate(0, {});
            known->second = evaluator.output(0);
        }
        product *= std::pow(known->second, power);
    }
    return product;
}

Expr TermExpander::sizeOf(const Term& term) {
    const auto raised = [](const Term::Factor& factor) {
        if (std::abs(factor.power) == 1)
            return *factor.written;
        return Expr{.kind = Expr::Kind::Power, .operands = {*factor.written, numberExpr(std::abs(factor.power))}};
    };
    std::optional<Expr> product;
    for (const Term::Factor& factor : term.factors)
        if (factor.power > 0 && (factor.node != noNode || factor.written->number != 1))
            product = product ? combined(std::move(*product), "*", raised(factor)) : raised(factor);
    Expr size = product.value_or(numberExpr(1));
    for (const Term::Factor& factor : term.factors)
        if (factor.power < 0)
            size = combined(std::move(size), "/", raised(factor));
    return size;
}

Expr TermExpander::formulaOf(const Polynomial& coefficient, const Monomial& state) const {
    std::optional<Expr> sum;
    for (const bool positive : {true, false})
        for (const auto& [monomial, number] : coefficient) {
            if ((number > 0) != positive)
                continue;
            const Expr size = numberExpr(roundToDigits(std::abs(number), 13));
            Term term{1, {{&size}}};
            for (const Monomial* part : {&monomial, &state})
                for (const auto& [node, power] : *part)
                    term.factors.push_back({written_.at(node), node, power});
            sum = sum ? combined(std::move(*sum), positive ? "+" : "-", sizeOf(term)) : sizeOf(term);
        }
    return sum.value_or(numberExpr(0));
}

} // namespace epi
