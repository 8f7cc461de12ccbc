#pragma once

#include <QCommandLineParser>

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace epi {

struct Option {
    /// With its dashes, as in "--until".
    std::string name;
    /// What stands for its value in the help. Empty for a switch, which may be followed by yes or no.
    std::string value;
    QString description;
};

/// The words after a command, parsed. A mistake in them is thrown as an Error, in the user's language.
class Arguments {
public:
    /// Throws on an option that is not among `known`, or on more than `mostOperands` other words.
    Arguments(std::span<const std::string> words, const std::vector<Option>& known, std::size_t mostOperands);

    [[nodiscard]] const std::vector<std::string>& operands() const { return operands_; }
    [[nodiscard]] std::vector<std::string> all(const std::string& option) const;
    /// Throws if it is given twice with different values.
    [[nodiscard]] std::optional<std::string> one(const std::string& option) const;
    [[nodiscard]] std::string required(const std::string& option) const;
    [[nodiscard]] std::optional<double> number(const std::string& option) const;
    [[nodiscard]] std::optional<int> count(const std::string& option, int least, int most) const;
    /// The place of the option's value among `choices`; 0 if it is not given.
    [[nodiscard]] int choice(const std::string& option, const std::vector<std::string>& choices) const;
    [[nodiscard]] bool isOn(const std::string& option) const { return choice(option, {"no", "yes"}) == 1; }

private:
    QCommandLineParser parser_;
    std::vector<std::string> operands_;
};

/// Cuts an option's value at each of the separators in turn. Throws, showing `form`, if one is missing.
std::vector<std::string> fieldsOf(const std::string& text, std::string_view separators, const std::string& option,
                                  const std::string& form);

} // namespace epi
