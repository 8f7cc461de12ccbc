#pragma once

#include "engine/model/model.h"

namespace epi {

/// A model as plain formulas: families, sums and the model's own functions are written out. A formula names an initial
/// value as "x(0)".
struct WrittenOut {
    /// Per quantity; there is none for a variable or for a slider that was made for an unknown name.
    std::vector<std::optional<Expr>> definitions;
    /// Per variable.
    std::vector<Expr> rates;
};

/// Fails if that takes more than `mostParts` numbers, names and operations.
Expected<WrittenOut> writeOut(const Model& model, int mostParts);

} // namespace epi
