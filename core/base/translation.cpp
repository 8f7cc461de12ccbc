#include "core/base/translation.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QPointer>
#include <QTranslator>

namespace epi {
namespace {

/// Stays installed, and answers only while the language is Japanese.
class JapaneseTranslator : public QTranslator {
public:
    explicit JapaneseTranslator(QObject* parent) : QTranslator(parent) {
        if (!ours_.load(":/translations/epiphase_ja.qm"))
            qWarning("The Japanese translation is missing from this build.");
        // Without Qt's catalogue only its own dialogs stay in English.
        std::ignore = qts_.load(":/translations/qtbase_ja.qm") ||
                      qts_.load("qtbase_ja", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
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

Language systemLanguage() {
    const QStringList wanted = QLocale::system().uiLanguages();
    return wanted.value(0).startsWith("ja") ? Language::Japanese : Language::English;
}

void setLanguage(Language language) {
    static QPointer<QTranslator> translator;
    setCurrentLanguage(language);
    if (translator) {
        QEvent change(QEvent::LanguageChange);
        QCoreApplication::sendEvent(QCoreApplication::instance(), &change);
        return;
    }
    translator = new JapaneseTranslator(QCoreApplication::instance());
    QCoreApplication::installTranslator(translator);
    setTranslator([](const char* context, const char* english) {
        return currentLanguage() == Language::English ? std::string(english)
                                                      : QCoreApplication::translate(context, english).toStdString();
    });
}

} // namespace epi
