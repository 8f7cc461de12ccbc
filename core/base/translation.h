#pragma once

#include "engine/base/language.h"

namespace epi {

Language systemLanguage();

/// Switches every tr() and Text, Qt's own dialogs included, and sends QEvent::LanguageChange.
void setLanguage(Language language);

} // namespace epi
