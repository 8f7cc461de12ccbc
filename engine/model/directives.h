#pragma once

namespace epi {

struct Model;
class Resolver;

/// Applies the @ lines to a model whose names are resolved, and chooses what they leave open.
void readDirectives(Model& model, Resolver& resolver);

} // namespace epi
