#include "engine/base/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QPointer>
#include <QTranslator>

#include <atomic>

namespace epi {
namespace {

std::atomic<Language> chosenLanguage = Language::English;
thread_local std::optional<Language> scopedLanguage;

/// Stays installed, and answers only while the language is Japanese.
class JapaneseTranslator : public QTranslator {
public:
    explicit JapaneseTranslator(QObject* parent) : QTranslator(parent) {
        if (!ours_.load(":/translations/epiphase_ja.qm"))
            qWarning("The Japanese translation is missing from this build.");
        // Without Qt's catalogue only its own dialogs stay in English.
        std::ignore = qts_.load("qtbase_ja", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    }

    [[nodiscard]] bool isEmpty() const override { return false; }

    QString translate(const char* context, const char* source, const char* comment, int n) const override {
        if (currentLanguage() != Language::Japanese)
            return {};
        const QString text = ours_.translate(context, source, comment, n);
        return text.isNull() ? qts_.translate(context, source, comment, n) : text;
    }

private:
    QTranslator ours_;
    QTranslator qts_;
};

} // namespace

Language currentLanguage() {
    return scopedLanguage.value_or(chosenLanguage);
}

Language systemLanguage() {
    const QStringList wanted = QLocale::system().uiLanguages();
    return wanted.value(0).startsWith("ja") ? Language::Japanese : Language::English;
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

void setLanguage(Language language) {
    static QPointer<QTranslator> translator;
    chosenLanguage = language;
    if (translator) {
        QEvent change(QEvent::LanguageChange);
        QCoreApplication::sendEvent(QCoreApplication::instance(), &change);
    } else {
        translator = new JapaneseTranslator(QCoreApplication::instance());
        QCoreApplication::installTranslator(translator);
    }
}

ScopedLanguage::ScopedLanguage(Language language) : outer_(scopedLanguage) {
    scopedLanguage = language;
}

ScopedLanguage::~ScopedLanguage() {
    scopedLanguage = outer_;
}

} // namespace epi
