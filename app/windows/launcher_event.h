#pragma once

#include <string>

namespace epi {

/// The name of the event by which the program with this process id tells epiphase.com to stop waiting for it.
inline std::wstring launcherEventName(unsigned long processId) {
    return L"epiphase-window-" + std::to_wstring(processId);
}

} // namespace epi
