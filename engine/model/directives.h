#pragma once

#include "engine/base/expected.h"

namespace epi {

struct Model;
class Notation;
class Resolver;

/// Applies the @ lines to a model whose names are resolved, and chooses what they leave open.
Status readDirectives(Model& model, Resolver& resolver, Notation& notation);

} // namespace epi
