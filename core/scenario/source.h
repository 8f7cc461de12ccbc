#pragma once

#include "core/scenario/scenario.h"

namespace epi {

/// The text of a `.model` file, or of a `.ode` file put into our language.
struct ModelFile {
    std::string text;
    /// What an import skipped.
    std::vector<Failure> notes{};
    /// Whether saving may write back to the same file.
    bool native = true;
};

ModelFile readModelFile(const std::string& path);

/// Throws unless it is a built-in model's id or a file.
void checkSourceExists(const std::string& source);

/// A built-in model's id or a file, as the command line names it. Unknown names in it are refused.
Scenario openSource(const std::string& source, std::vector<Failure>& notes);

} // namespace epi
