#pragma once

#include "core/xppaut/document.h"

/// Lines that give more than one entry. `text` is what follows the keyword.
namespace epi::xppaut {

/// `global 1 x-1 {x=0; y=y+1}` gives a Global and its Resets.
std::vector<Entry> globalEntries(std::string_view text, int line);

/// `table f % 3 0 2 t^2` gives a Function for the formula, and one that interpolates it.
std::vector<Entry> tableEntries(std::string_view text, int line);

} // namespace epi::xppaut
