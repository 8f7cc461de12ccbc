#pragma once

#include "app/arguments.h"

namespace epi {

/// Each writes its result to standard output, or throws.
void listCommand(std::span<const std::string> words);
void solveCommand(std::span<const std::string> words);
void analyzeCommand(std::span<const std::string> words);
void exportCommand(std::span<const std::string> words);
void sweepCommand(std::span<const std::string> words);
void chanceCommand(std::span<const std::string> words);
void dataCommand(std::span<const std::string> words);
void fitCommand(std::span<const std::string> words);
void rtCommand(std::span<const std::string> words);

std::string helpText();

} // namespace epi
