#pragma once

#include "engine/base/expected.h"
#include "engine/language/syntax.h"

namespace epi {

/// Both fail with the place of the first mistake.
Expected<Syntax> parseModel(std::string_view text);
Expected<Expr> parseExpression(std::string_view text);

} // namespace epi
