#include "app/platform.h"

#include <QString>

#include <algorithm>
#include <array>
#include <iostream>
#include <span>

namespace epi::platform {

std::vector<std::string> commandLine(int argc, char** argv) {
    std::vector<std::string> words;
    for (const char* word : std::span(argv, argc).subspan(std::min(argc, 1)))
        words.push_back(QString::fromLocal8Bit(word).toStdString());
    return words;
}

void prepareSettings() {}

bool hasDisplay() {
#ifdef Q_OS_DARWIN
    return true;
#else
    return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               [](const char* name) { return !qEnvironmentVariableIsEmpty(name); });
#endif
}

void prepareForPictures() {
    qputenv("QT_QPA_PLATFORM", "offscreen");
}

bool openStandardStreams() {
    std::ios::sync_with_stdio(false);
    return true;
}

void releaseConsole() {}

} // namespace epi::platform
