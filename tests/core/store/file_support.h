#pragma once

#include "core/base/files.h"
#include "core/store/scenario_io.h"
#include "engine/base/limits.h"
#include "tests/core/support.h"

namespace epi {

/// A file as the first release wrote it, with every field. It must never be edited to make a test pass.
inline const std::string firstVersionPath = EPIPHASE_TESTS_FOLDER "/core/store/version-1.epiphase";

inline std::string firstVersionText() {
    return readTextFile(firstVersionPath, limits::modelBytes);
}

/// A file on the SIR model, with these further keys.
inline std::string sirFileWith(const std::string& keys) {
    return R"({"format": "epiphase", "version": 1, "models": [{"id": "sir"}], )" + keys + "}";
}

inline std::optional<Failure> refusalOf(std::string_view bytes) {
    return attempt([&] { decodeScenarioFile(bytes, "f"); });
}

inline bool opensAsFirstVersion(std::string_view bytes) {
    return encodeScenarioFile(decodeScenarioFile(bytes, "f")) == encodeScenarioFile(readScenarioFile(firstVersionPath));
}

} // namespace epi
