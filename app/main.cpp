#include "app/command_list.h"
#include "app/platform.h"
#include "core/base/error.h"
#include "core/base/translation.h"
#include "core/store/source.h"
#include "engine/base/language.h"
#include "engine/base/memory.h"
#include "ui/window/start.h"

#include <QApplication>
#include <QMessageBox>
#include <QTextDocument>

#include <algorithm>
#include <iostream>

namespace {

using namespace epi;

/// Read ahead of the other options, so that a mistake in them is already in that language.
std::optional<Language> languageIn(std::span<const std::string> words) {
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (words[i] == "--lang" && i + 1 < words.size())
            return languageOf(words[i + 1]);
        if (words[i].starts_with("--lang="))
            return languageOf(words[i].substr(words[i].find('=') + 1));
    }
    return std::nullopt;
}

void nameApplication() {
    QCoreApplication::setOrganizationName("epiphase");
    QCoreApplication::setApplicationName("epiphase");
    QCoreApplication::setApplicationVersion(EPIPHASE_VERSION);
}

/// Qt aborts if a display is named but does not answer. This ends with our own words instead.
QApplication* connectToDisplay(int& argc, char** argv, Language language) {
    static const Language wanted = language;
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
        if (type != QtFatalMsg) {
            std::cerr << message.toStdString() << '\n';
            return;
        }
        setLanguage(wanted);
        std::cerr << "epiphase: " << describe({Fault::NoDisplay}) << '\n' << std::flush;
        std::_Exit(1);
    });
    auto* application = new QApplication(argc, argv);
    qInstallMessageHandler(nullptr);
    return application;
}

} // namespace

int main(int argc, char** argv) {
    keepFreedMemory();
    const std::vector<std::string> words = platform::commandLine(argc, argv);
    const std::span<const std::string> options(words.begin(), std::ranges::find(words, "--"));
    const auto has = [&](std::string_view word) { return std::ranges::find(options, word) != options.end(); };
    const std::string first = words.empty() ? "" : words[0];
    const Command command = commandCalled(first);
    const bool asksAbout = has("--help") || has("-h") || has("--version");
    const bool opensWindow = !command.run && !asksAbout;
    const bool paints = command.paints && !asksAbout;
    if (paints) {
        platform::prepareForPictures();
        qputenv("QT_LOGGING_RULES", "*.warning=false"); // Qt would complain that there is no desktop
    }

    int qtArgumentCount = 1; // Qt's own options are not part of our command line
    nameApplication();
    platform::prepareSettings();
    const Language language = languageIn(options).value_or(opensWindow ? rememberedLanguage() : systemLanguage());
    const std::unique_ptr<QCoreApplication> application(paints || (opensWindow && platform::hasDisplay())
                                                            ? connectToDisplay(qtArgumentCount, argv, language)
                                                            : new QCoreApplication(qtArgumentCount, argv));
    setLanguage(language);
    // The window stays apart from the console, so that closing the console does not end it.
    if (!opensWindow)
        platform::openStandardStreams();

    int status = 0;
    const auto failure = attempt([&] {
        if (asksAbout) {
            // The command is looked up again, now that its texts can be translated.
            std::cout << (has("--version") ? "epiphase " EPIPHASE_VERSION "\n" : helpText(commandCalled(first)));
        } else if (opensWindow) {
            const Arguments arguments(words, command.allOptions(), command.operands);
            const std::string source = arguments.operands().empty() ? "sir" : arguments.operands()[0];
            checkSourceExists(source);
            if (!platform::hasDisplay())
                fail(Fault::NoDisplay);
            platform::releaseConsole();
            status = runWindow(source);
        } else {
            command.run(Arguments(std::span(words).subspan(1), command.allOptions(), command.operands));
        }
        if (!std::cout.flush())
            fail(Fault::CannotWrite, {"stdout", qt_error_string().toStdString()});
    });
    if (failure && opensWindow && !platform::openStandardStreams())
        QMessageBox::critical(nullptr, "epiphase",
                              Qt::convertFromPlainText(QString::fromStdString(describe(*failure))));
    else if (failure)
        std::cerr << "epiphase: " << describe(*failure) << '\n';
    return failure ? 1 : status;
}
