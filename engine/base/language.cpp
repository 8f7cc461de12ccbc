#include "engine/base/language.h"

#include <atomic>

namespace epi {
namespace {

std::atomic<Language> chosenLanguage = Language::English;
thread_local std::optional<Language> scopedLanguage;
std::atomic<Translator> installedTranslator = nullptr;

} // namespace

Language currentLanguage() {
    return scopedLanguage.value_or(chosenLanguage);
}

std::optional<Language> languageOf(std::string_view code) {
    for (const Language language : {Language::English, Language::Japanese})
        if (code == codeOf(language))
            return language;
    return std::nullopt;
}

const char* codeOf(Language language) {
    return language == Language::Japanese ? "ja" : "en";
}

void setCurrentLanguage(Language language) {
    chosenLanguage = language;
}

void setTranslator(Translator translator) {
    installedTranslator = translator;
}

std::string translate(const char* context, const char* english) {
    const Translator translator = installedTranslator;
    return translator ? translator(context, english) : english;
}

ScopedLanguage::ScopedLanguage(Language language) : outer_(scopedLanguage) {
    scopedLanguage = language;
}

ScopedLanguage::~ScopedLanguage() {
    scopedLanguage = outer_;
}

} // namespace epi
