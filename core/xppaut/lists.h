#pragma once

#include "core/xppaut/document.h"

/// The name=value lists that follow `par`, `number`, `init` and `@`.
namespace epi::xppaut {

struct Item {
    std::string name;
    /// Empty if the name stands alone, which means 0.
    std::string value;
};

std::vector<Item> itemsOf(std::string_view list, int line);

/// XPPAUT takes the number at the start of a value and drops the rest; a note says so if there is a rest.
double leadingNumber(const Item& item, int line, std::vector<Failure>& notes);

/// Takes in the options of one `@` line, notes those that are skipped, and refuses those that change the problem.
void readOptions(std::string_view list, int line, Document& document);

} // namespace epi::xppaut
