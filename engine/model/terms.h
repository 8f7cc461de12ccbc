#pragma once

#include "engine/model/formula_writer.h"

#include <deque>
#include <map>
#include <set>

namespace epi {

/// Factors by their nodes, each with its power.
using Monomial = std::map<NodeId, int>;
/// The coefficient of each monomial.
using Polynomial = std::map<Monomial, double>;

/// One product of an expanded sum.
struct Term {
    struct Factor {
        const Expr* written = nullptr;
        /// noNode for a plain number.
        NodeId node = noNode;
        int power = 1;
    };
    /// The product of its sign and its numbers.
    double number = 1;
    std::vector<Factor> factors{};
};

/// Multiplies out formulas that a FormulaWriter has written, and turns the terms back into formulas.
class TermExpander {
public:
    /// `closed` lists sums and definitions that stay one factor.
    TermExpander(const Model& model, Resolver& resolver, FormulaWriter& writer, std::set<NodeId> closed)
        : model_(model), resolver_(resolver), writer_(writer), closed_(std::move(closed)) {}

    /// Opens the sums and definitions that depend on the variables, and sums of constants such as γ + μ. A constant
    /// difference such as 1 − p stays one factor, so that each term keeps its sign. `formula` must outlive the terms.
    std::vector<Term> expand(const Expr& formula) { return termsOf(formula, false); }
    /// The factors of a term that depend on the variables.
    [[nodiscard]] Monomial statePart(const Term& term) const;
    /// Its other factors, wholly multiplied out.
    Polynomial coefficientOf(const Term& term);

    /// The value of a coefficient's monomial with the text's own values, at t = 0.
    [[nodiscard]] double valueOf(const Monomial& monomial) const;

    /// The term as it was written, without its sign.
    [[nodiscard]] static Expr sizeOf(const Term& term);
    /// A coefficient times a state part. The coefficient must have a positive term, and those come first.
    [[nodiscard]] Expr formulaOf(const Polynomial& coefficient, const Monomial& state) const;

    /// If so, there were too many terms, and the results are incomplete.
    [[nodiscard]] bool gaveUp() const { return termsLeft_ < 0 || writer_.gaveUp(); }

private:
    std::vector<Term> termsOf(const Expr& expr, bool wholly);
    std::vector<Term> termsOfProduct(const Expr& product, bool wholly);
    std::vector<Term> multiplied(const std::vector<Term>& left, const std::vector<Term>& right);
    NodeId nodeOf(const Expr& factor);
    std::vector<Term> raisedTermsOf(const Expr& expr, int power, bool wholly);
    Term factorOf(const Expr& expr, int power);
    bool opens(const Expr& expr, bool wholly);
    [[nodiscard]] bool usesState(NodeId node) const;

    const Model& model_;
    Resolver& resolver_;
    FormulaWriter& writer_;
    std::set<NodeId> closed_;
    std::deque<Expr> opened_;
    std::map<NodeId, const Expr*> written_;
    mutable std::map<NodeId, double> values_;
    int termsLeft_ = 50'000;
    int depth_ = 0;
};

} // namespace epi
