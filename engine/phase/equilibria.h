#pragma once

#include "engine/scenario/result.h"

#include <complex>

namespace epi {

enum class EquilibriumKind : std::uint8_t {
    StableNode,
    UnstableNode,
    StableFocus,
    UnstableFocus,
    Saddle,
    Center,
    /// The linear terms do not decide.
    Degenerate,
    /// The stability is unknown, because the delays could not be taken into account.
    Unjudged,
};

/// "stable-node", "saddle", …
const char* idOf(EquilibriumKind kind);

struct Equilibrium {
    std::vector<double> state;
    EquilibriumKind kind = EquilibriumKind::Unjudged;
    /// By falling real part, without the zeros of conserved totals. With a delay, the leading root or pair alone.
    /// Those of a recurrence belong to one step, and go by falling modulus.
    std::vector<std::complex<double>> eigenvalues;

    [[nodiscard]] bool isStable() const {
        return kind == EquilibriumKind::StableNode || kind == EquilibriumKind::StableFocus;
    }
};

/// The isolated equilibria that share this run's conserved totals and are valid as initial values, in ascending order.
/// None if the rates depend on time or the model is large. Fails only if cancelled.
Expected<std::vector<Equilibrium>> findEquilibria(const Result& result, const Progress& progress = {});

} // namespace epi
