#pragma once

#include "engine/language/syntax.h"

namespace epi {

/// Both throw an Error with the place of the first mistake.
Syntax parseModel(std::string_view text);
Expr parseExpression(std::string_view text);

} // namespace epi
