#include "app/arguments.h"

#include "core/base/error.h"
#include "engine/base/number_text.h"
#include "engine/base/text.h"

#include <algorithm>
#include <cmath>

namespace epi {
namespace {

QString withoutDashes(const std::string& option) {
    return QString::fromStdString(option.substr(2));
}

/// Qt's parser has no optional values, so a switch that stands alone is given its "yes" here.
QStringList wordsForParser(std::span<const std::string> words, const std::vector<Option>& known) {
    QStringList line{"epiphase"};
    bool optionsEnded = false;
    bool isValue = false;
    for (std::size_t i = 0; i < words.size(); ++i) {
        optionsEnded |= words[i] == "--" && !isValue;
        const auto option = optionsEnded || isValue ? known.end() : std::ranges::find(known, words[i], &Option::name);
        const bool answered = i + 1 < words.size() && (words[i + 1] == "yes" || words[i + 1] == "no");
        const bool alone = option != known.end() && option->value.empty() && !answered;
        isValue = option != known.end() && !alone;
        line << QString::fromStdString(alone ? words[i] + "=yes" : words[i]);
    }
    return line;
}

/// The parser gives an unknown option's name without its dashes, and reads -abc as three options.
std::string asWritten(const std::string& unknown, std::span<const std::string> words) {
    const auto found = std::ranges::find_if(words, [&](const std::string& word) {
        return word.substr(0, word.find('=')) == "--" + unknown || word.starts_with("-" + unknown);
    });
    return found == words.end() ? unknown : *found;
}

} // namespace

Arguments::Arguments(std::span<const std::string> words, const std::vector<Option>& known, std::size_t mostOperands) {
    for (const Option& option : known)
        parser_.addOption({withoutDashes(option.name), {}, "value"});
    const bool parsed = parser_.parse(wordsForParser(words, known));
    if (const QStringList unknown = parser_.unknownOptionNames(); !unknown.empty())
        fail(Fault::UnknownOption, {asWritten(unknown[0].toStdString(), words)});
    if (!parsed) // the only other mistake is a last option without its value
        fail(Fault::MissingOption, {words.back() + " …"});
    for (const QString& operand : parser_.positionalArguments())
        operands_.push_back(operand.toStdString());
    if (operands_.size() > mostOperands)
        fail(Fault::UnknownOption, {operands_[mostOperands]});
    std::ignore = choice("--lang", {"en", "ja"});
}

std::vector<std::string> Arguments::all(const std::string& option) const {
    std::vector<std::string> values;
    for (const QString& value : parser_.values(withoutDashes(option)))
        values.push_back(value.toStdString());
    return values;
}

std::optional<std::string> Arguments::one(const std::string& option) const {
    const std::vector<std::string> values = all(option);
    if (std::ranges::adjacent_find(values, std::not_equal_to{}) != values.end())
        fail(Fault::Contradiction, {option + " " + join(values, ", " + option + " ")});
    return values.empty() ? std::nullopt : std::optional(values[0]);
}

std::string Arguments::required(const std::string& option) const {
    const auto value = one(option);
    if (!value)
        fail(Fault::MissingOption, {option});
    return *value;
}

std::optional<double> Arguments::number(const std::string& option) const {
    const auto text = one(option);
    std::optional<double> value;
    if (text && attempt([&] { value = orThrow(parseNumber(*text)); }))
        fail(Fault::BadOption, {option, *text, "0.25, 2.5e-4, 1/14"});
    return value;
}

std::optional<int> Arguments::count(const std::string& option, int least, int most) const {
    const auto value = number(option);
    if (!value)
        return std::nullopt;
    if (*value != std::floor(*value) || *value < least || *value > most)
        fail(Fault::BadOption,
             {option, required(option),
              std::to_string(least) + ", " + std::to_string(least + 1) + ", … " + std::to_string(most)});
    return static_cast<int>(*value);
}

int Arguments::choice(const std::string& option, const std::vector<std::string>& choices) const {
    const std::string value = one(option).value_or(choices[0]);
    const auto found = std::ranges::find(choices, value);
    if (found == choices.end())
        fail(Fault::BadOption, {option, value, join(choices, " | ")});
    return static_cast<int>(found - choices.begin());
}

std::vector<std::string> fieldsOf(const std::string& text, std::string_view separators, const std::string& option,
                                  const std::string& form) {
    std::vector<std::string> fields;
    std::size_t begin = 0;
    for (const char separator : separators) {
        const std::size_t end = text.find(separator, begin);
        if (end == std::string::npos || end == begin)
            fail(Fault::BadOption, {option, text, form});
        fields.push_back(text.substr(begin, end - begin));
        begin = end + 1;
    }
    fields.push_back(text.substr(begin));
    return fields;
}

} // namespace epi
