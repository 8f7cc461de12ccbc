#pragma once

#include "core/store/scenario_file.h"

namespace epi {

/// The words after a command. Every option takes a value, as `--name value` or `--name=value`.
class Arguments {
public:
    /// Throws on an option that is not among `known`, or on more than `mostOperands` other words.
    Arguments(std::span<const std::string> words, const std::vector<std::string>& known, std::size_t mostOperands);

    [[nodiscard]] const std::vector<std::string>& operands() const { return operands_; }
    [[nodiscard]] std::vector<std::string> all(const std::string& option) const;
    /// Throws if it is given twice with different values.
    [[nodiscard]] std::optional<std::string> one(const std::string& option) const;
    [[nodiscard]] std::string required(const std::string& option) const;
    [[nodiscard]] std::optional<double> number(const std::string& option) const;
    [[nodiscard]] std::optional<int> count(const std::string& option, int least, int most) const;
    /// The place of the option's value among `choices`; 0 if it is not given.
    [[nodiscard]] int choice(const std::string& option, const std::vector<std::string>& choices) const;

private:
    std::vector<std::string> operands_;
    std::vector<std::pair<std::string, std::string>> options_;
};

/// "S[1]" and "Ｓ_1" are both S_1.
std::string nameFrom(std::string_view written);

/// Cuts an option's value at each of the separators in turn. Throws, showing `form`, if one is missing.
std::vector<std::string> fieldsOf(const std::string& text, std::string_view separators, const std::string& option,
                                  const std::string& form);

/// Those of --set and --init.
std::vector<Setting> settingsFrom(const Arguments& arguments);

/// SOURCE with its SETTINGS applied and checked. What an import skipped goes to standard error.
Snapshot snapshotFrom(const Arguments& arguments);
Scenario scenarioFrom(const Arguments& arguments);

/// The options that scenarioFrom reads, and `others`.
std::vector<std::string> withSettings(std::vector<std::string> others);

} // namespace epi
