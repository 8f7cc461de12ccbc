#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace epi {

enum class Language : std::uint8_t { English, Japanese };

Language currentLanguage();

std::optional<Language> languageOf(std::string_view code);
const char* codeOf(Language language);

/// Switches Text and translate(). A program with Qt calls setLanguage() instead, which also tells the widgets.
void setCurrentLanguage(Language language);

/// Looks up the words of the current language, given their context and their English.
using Translator = std::string (*)(const char* context, const char* english);
/// The engine holds no catalogue of its own. Until the program that hosts it sets a translator, it speaks English.
void setTranslator(Translator translator);

/// The engine's QCoreApplication::translate. Qt's lupdate finds its calls, so both arguments must be literals.
std::string translate(const char* context, const char* english);

/// Switches this thread's language for one scope without telling the widgets, so that an export can be in another
/// language than the screen.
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
