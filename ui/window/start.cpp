#include "ui/window/start.h"

#include "core/base/translation.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"
#include "ui/window/file_open_filter.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QScreen>
#include <QSettings>

namespace epi {
namespace {

constexpr const char* languageKey = "language";

} // namespace

Language rememberedLanguage() {
    return languageOf(QSettings().value(languageKey).toString().toStdString()).value_or(systemLanguage());
}

void rememberLanguage(Language language) {
    QSettings().setValue(languageKey, codeOf(language));
}

int runWindow(const std::string& source) {
    QApplication::setWindowIcon(QIcon(":/icons/epiphase.png"));
    QApplication::setDesktopFileName("epiphase");
    MainWindow window(qs(source));
#ifdef Q_OS_MACOS
    FileOpenFilter opener(window);
#endif
    const QSize screen = window.screen()->availableSize();
    window.resize(screen.boundedTo({1600, 900}));
    if (screen.width() <= 1600 || screen.height() <= 900)
        window.showMaximized();
    else
        window.show();
    return QApplication::exec();
}

} // namespace epi
