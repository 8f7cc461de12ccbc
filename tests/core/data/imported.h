#pragma once

#include "core/data/import.h"

#include <algorithm>
#include <sstream>

namespace epi {

/// The table as CSV with | for line ends, or the failure in words.
inline std::string imported(const std::string& bytes, const ImportOptions& options = {}) {
    const Import import = importTable(bytes, "f", options);
    if (!import.table)
        return describe(*import.failure);
    std::ostringstream stream;
    writeCsv(stream, *import.table);
    std::string text = stream.str();
    std::ranges::replace(text, '\n', '|');
    return text;
}

inline std::optional<Failure> refusalOf(const std::string& bytes, const ImportOptions& options = {}) {
    return importTable(bytes, "f", options).failure;
}

inline std::vector<Failure> notesOf(const std::string& bytes, const ImportOptions& options = {}) {
    return importTable(bytes, "f", options).notes;
}

} // namespace epi
