#pragma once

#include "engine/base/language.h"

#include <string>

namespace epi {

/// The language last chosen in the window, and otherwise the system's.
Language rememberedLanguage();
void rememberLanguage(Language language);

/// Opens the window on a model's id or a file, and returns the exit status once it is closed.
int runWindow(const std::string& source);

} // namespace epi
