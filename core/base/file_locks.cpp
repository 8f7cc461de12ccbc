#include "core/base/file_locks.h"

#include <QDir>

#ifdef Q_OS_WIN
#include <windows.h>
#endif

namespace epi {

bool isLockedByAnotherProgram([[maybe_unused]] const QString& path) {
#ifdef Q_OS_WIN
    HANDLE file =
        CreateFileW(QDir::toNativeSeparators(path).toStdWString().c_str(), GENERIC_WRITE | DELETE,
                    FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr, OPEN_EXISTING, 0, nullptr);
    if (file == INVALID_HANDLE_VALUE)
        return GetLastError() == ERROR_SHARING_VIOLATION;
    CloseHandle(file);
#endif
    return false;
}

} // namespace epi
