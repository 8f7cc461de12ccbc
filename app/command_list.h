#pragma once

#include "app/arguments.h"

namespace epi {

/// All that the parser and the help know of a command.
struct Command {
    /// Empty for the window.
    std::string name;
    /// Null for the window.
    void (*run)(const Arguments&) = nullptr;
    std::size_t operands = 0;
    /// What follows the name in the line of usage.
    std::string usage{};
    QString summary{};
    std::vector<Option> options{};
    bool takesSettings = false;
    bool takesSelection = false;
    /// It needs Qt's fonts, though no display.
    bool paints = false;

    /// Its own options, and those that it shares with other commands.
    [[nodiscard]] std::vector<Option> allOptions() const;
};

/// The command that a first word names, or else the window. Its texts are in the current language.
Command commandCalled(std::string_view name);

/// For the window, this is the overview of all commands.
std::string helpText(const Command& command);

} // namespace epi
