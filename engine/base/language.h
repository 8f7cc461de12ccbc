#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace epi {

enum class Language : std::uint8_t { English, Japanese };

Language currentLanguage();
Language systemLanguage();
std::optional<Language> languageOf(std::string_view code);
const char* codeOf(Language language);

/// Switches every tr() and Text, Qt's own dialogs included, and sends QEvent::LanguageChange.
void setLanguage(Language language);

/// Switches this thread's language for one scope, unseen by the window: an export may differ from the screen.
class ScopedLanguage {
public:
    explicit ScopedLanguage(Language language);
    ~ScopedLanguage();
    ScopedLanguage(const ScopedLanguage&) = delete;
    ScopedLanguage& operator=(const ScopedLanguage&) = delete;

private:
    std::optional<Language> outer_;
};

} // namespace epi
