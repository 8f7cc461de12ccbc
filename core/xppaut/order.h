#pragma once

#include "core/xppaut/formula.h"

namespace epi::xppaut {

/// XPPAUT computes derived parameters, then fixed quantities, each in the order of the file, and a name used too
/// early has the value left from the time before. Our definitions hold all at once, so this throws if such a value
/// reaches an equation, an aux quantity, an initial value or a history. `formulas` goes by entry.
void checkOrder(const std::vector<Entry>& entries, const std::map<int, Formula>& formulas);

} // namespace epi::xppaut
