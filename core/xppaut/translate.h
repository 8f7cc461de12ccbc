#pragma once

#include "engine/base/failure.h"

#include <string_view>

namespace epi::xppaut {

struct Translation {
    /// In our language; buildModel() accepts it.
    std::string text;
    /// What was skipped, renamed or read in a way that may surprise.
    std::vector<Failure> notes;
};

/// Puts the text of a `.ode` file into our language. The notes, and any Error, carry lines of the `.ode` file.
Translation translate(std::string_view ode);

} // namespace epi::xppaut
