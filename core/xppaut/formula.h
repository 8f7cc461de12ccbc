#pragma once

#include "core/xppaut/symbols.h"

namespace epi::xppaut {

/// A formula in our language, and what it needs.
struct Formula {
    std::string text;
    /// The entries that it names.
    std::set<int> uses{};
    /// The variables whose past it reads.
    std::set<int> delayed{};
    /// Whether it calls Symbols::modName().
    bool needsMod = false;
};

/// Translates the formula of one entry. `work` counts the operations of all formulas against the limit. `replaced`
/// has formulas that take the place of some entries' names.
Formula translateFormula(const Document& document, const Symbols& symbols, int entry, int& work,
                         const std::map<int, std::string>& replaced = {});

} // namespace epi::xppaut
