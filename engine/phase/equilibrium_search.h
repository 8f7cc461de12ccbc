#pragma once

#include "engine/numeric/elimination.h"
#include "engine/phase/equilibria.h"
#include "engine/phase/rate_field.h"

namespace epi {

/// Collects isolated equilibria by Newton's method on the free variables of an analysable field.
class EquilibriumSearch {
public:
    explicit EquilibriumSearch(RateField& field);

    /// Starts from the run itself, and from states of many sizes with some of their variables zero.
    Status searchWidely(const Progress& progress);
    void searchFrom(State state);
    /// In ascending order.
    [[nodiscard]] std::vector<Equilibrium> found() const;
    /// Whether a start has led to a line of equilibria.
    [[nodiscard]] bool metLines() const { return pointsOnLines_ > 0; }

private:
    struct Determinant {
        bool fullRank = true;
        /// The logarithm of its absolute value.
        double logarithm = 0;
    };
    Determinant solveForStep(bool withLogarithm = false);
    bool converge(State& state);
    void snapToZero(State& state);
    [[nodiscard]] State displaced(State state, double share, double shareAtZero) const;
    [[nodiscard]] bool within(const State& a, const State& b, double share, double shareAtZero) const;
    double speedAt(const State& state);
    bool isContinuousAt(const State& state);
    bool isSingularAt(const State& state);
    bool continuesFrom(const State& state);
    bool isIsolated(const State& state);

    RateField& field_;
    /// The Jacobian, and then a column for the rates.
    Matrix terms_;
    Elimination elimination_;
    State step_;
    /// The free variable that Newton's method must leave alone, if any.
    int pinned_ = -1;
    int pointsOnLines_ = 0;
    std::vector<Equilibrium> found_;
};

} // namespace epi
