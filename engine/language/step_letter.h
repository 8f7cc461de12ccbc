#pragma once

#include "engine/base/expected.h"
#include "engine/language/syntax.h"

namespace epi {

/// Makes the n of a recurrence x(n+1) = … another spelling of t. Fails if the text also defines that letter.
Status readAsTime(const std::string& letter, Syntax& syntax);

} // namespace epi
