#pragma once

#include "engine/language/syntax.h"
#include "engine/language/token_cursor.h"

namespace epi {

/// Reads numbers between square brackets as a spreadsheet gives them: a row to a line or between semicolons, with
/// spaces, tabs or commas between the numbers. The rows have one length, and there are none after a mistake.
std::vector<std::vector<Expr>> readNumberRows(TokenCursor& text);

} // namespace epi
