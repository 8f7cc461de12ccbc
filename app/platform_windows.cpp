#include "app/platform.h"
#include "app/windows/launcher_event.h"

#include <QSettings>
#include <QStringDecoder>

#include <windows.h>

#include <shellapi.h>

#include <array>
#include <iostream>
#include <span>

namespace epi::platform {
namespace {

/// Writes UTF-8 to a file or a pipe byte for byte, and to a console as characters, whatever its code page.
class HandleBuffer : public std::streambuf {
public:
    explicit HandleBuffer(HANDLE handle) : handle_(handle) {
        DWORD mode = 0;
        console_ = GetConsoleMode(handle, &mode) != 0;
        setp(bytes_.data(), bytes_.data() + bytes_.size());
    }

protected:
    int_type overflow(int_type next) override {
        if (sync() != 0)
            return traits_type::eof();
        return next == traits_type::eof() ? 0 : sputc(traits_type::to_char_type(next));
    }

    int sync() override {
        const QByteArrayView pending(pbase(), pptr());
        setp(bytes_.data(), bytes_.data() + bytes_.size());
        if (pending.isEmpty())
            return 0;
        DWORD written = 0;
        if (!console_)
            return WriteFile(handle_, pending.data(), pending.size(), &written, nullptr) && written == pending.size()
                       ? 0
                       : -1;
        const QString text = decoder_(pending); // it keeps a character that the end of the buffer cut in two
        return WriteConsoleW(handle_, text.utf16(), text.size(), &written, nullptr) ? 0 : -1;
    }

private:
    HANDLE handle_;
    bool console_ = false;
    QStringDecoder decoder_{QStringDecoder::Utf8};
    std::array<char, 16'384> bytes_{};
};

/// A program with windows gets handles only for the streams that were redirected. The others belong on the console of
/// whoever started it, if there is one. Returns false if the stream leads nowhere.
bool connect(std::ostream& stream, HANDLE given) {
    HANDLE handle = given;
    if (GetFileType(handle) == FILE_TYPE_UNKNOWN)
        handle = CreateFileW(L"CONOUT$", GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE, nullptr,
                             OPEN_EXISTING, 0, nullptr);
    if (handle == INVALID_HANDLE_VALUE)
        return false;
    stream.rdbuf(new HandleBuffer(handle)); // never deleted, as the streams are flushed after main() has returned
    return true;
}

} // namespace

std::vector<std::string> commandLine(int /*argc*/, char** /*argv*/) {
    // argv is in the system's code page, which loses every letter that the code page lacks.
    int count = 0;
    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> words;
    for (const wchar_t* word : std::span(wide, count).subspan(std::min(count, 1)))
        words.push_back(QString::fromWCharArray(word).toStdString());
    LocalFree(static_cast<void*>(wide));
    return words;
}

void prepareSettings() {
    // The same file as on other systems, and nothing in the registry.
    QSettings::setDefaultFormat(QSettings::IniFormat);
}

bool hasDisplay() {
    return true;
}

void prepareForPictures() {
    // Qt's offscreen platform finds no fonts on Windows. The ordinary one does, and opens no window unless asked to.
    qputenv("QT_QPA_PLATFORM", "windows");
    qputenv("QT_ENABLE_HIGHDPI_SCALING", "0");
}

bool openStandardStreams() {
    HANDLE output = GetStdHandle(STD_OUTPUT_HANDLE);
    HANDLE errors = GetStdHandle(STD_ERROR_HANDLE);
    AttachConsole(ATTACH_PARENT_PROCESS);
    connect(std::cout, output);
    return connect(std::cerr, errors);
}

void releaseConsole() {
    if (HANDLE event = OpenEventW(EVENT_MODIFY_STATE, FALSE, launcherEventName(GetCurrentProcessId()).c_str())) {
        SetEvent(event);
        CloseHandle(event);
    }
}

} // namespace epi::platform
