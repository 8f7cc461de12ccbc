// epiphase.com. A console does not wait for a program with windows, such as epiphase.exe, and so would neither show its
// output in order nor learn its exit status. It does wait for this one, which it prefers when one types "epiphase".

#include "app/windows/launcher_event.h"

#include <windows.h>

#include <array>
#include <cstdio>
#include <string>

int main() {
    std::wstring program(32'768, L'\0');
    program.resize(GetModuleFileNameW(nullptr, program.data(), program.size()));
    program.replace(program.size() - 3, 3, L"exe");

    // A command ends with this launcher, however that ends.
    HANDLE job = CreateJobObjectW(nullptr, nullptr);
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
    limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_SILENT_BREAKAWAY_OK;
    SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);

    // Only files and pipes are passed on. The program opens the console for itself.
    const auto redirected = [](DWORD stream) {
        HANDLE handle = GetStdHandle(stream);
        DWORD mode = 0;
        return GetConsoleMode(handle, &mode) ? nullptr : handle;
    };
    STARTUPINFOW startup{};
    startup.cb = sizeof startup;
    startup.dwFlags = STARTF_USESTDHANDLES;
    startup.hStdInput = redirected(STD_INPUT_HANDLE);
    startup.hStdOutput = redirected(STD_OUTPUT_HANDLE);
    startup.hStdError = redirected(STD_ERROR_HANDLE);
    std::wstring line = GetCommandLineW();
    PROCESS_INFORMATION started{};
    if (!CreateProcessW(program.c_str(), line.data(), nullptr, nullptr, TRUE, CREATE_SUSPENDED, nullptr, nullptr,
                        &startup, &started)) {
        std::fprintf(stderr,
                     "epiphase.com could not start epiphase.exe, which must be in the same folder (error %lu).\n",
                     GetLastError());
        return 1;
    }
    AssignProcessToJobObject(job, started.hProcess);
    const std::array ends{started.hProcess,
                          CreateEventW(nullptr, TRUE, FALSE, epi::launcherEventName(started.dwProcessId).c_str())};
    ResumeThread(started.hThread);
    if (WaitForMultipleObjects(ends.size(), ends.data(), FALSE, INFINITE) == WAIT_OBJECT_0 + 1) {
        // It opens the window, which must outlive the console: it may come to hold unsaved work.
        limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_SILENT_BREAKAWAY_OK;
        SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
        return 0;
    }
    DWORD status = 1;
    GetExitCodeProcess(started.hProcess, &status);
    return static_cast<int>(status);
}
