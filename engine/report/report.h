#pragma once

#include "engine/scenario/result.h"

namespace epi {

/// A result in words, in the current language.
struct Report {
    struct Headline {
        std::string label;
        std::string value;
        std::string note{};
        bool operator==(const Headline&) const = default;
    };
    std::vector<Headline> headlines;
    /// What is happening, and why.
    std::string sentence;
    /// Why the curves end early or should be read with care.
    std::vector<std::string> warnings;

    bool operator==(const Report&) const = default;
};

Report reportOn(const Result& result, const View& view);

/// "Day 30" or "t = 6.41".
std::string momentText(const Model& model, double t);

} // namespace epi
