#include "app/arguments.h"

#include "core/store/source.h"
#include "engine/base/number_text.h"
#include "engine/language/names.h"

#include <algorithm>
#include <iostream>

namespace epi {
namespace {

std::vector<Period> periodsFrom(const Arguments& arguments) {
    std::vector<Period> periods;
    for (const std::string& text : arguments.all("--scale")) {
        const auto parts = fieldsOf(text, "=@:", "--scale", "NAME=FACTOR@FROM:TO");
        periods.push_back({nameFrom(parts[0]), parseNumber(parts[1]), parseNumber(parts[2]), parseNumber(parts[3])});
    }
    return periods;
}

std::vector<Transfer> transfersFrom(const Arguments& arguments) {
    std::vector<Transfer> transfers;
    for (const std::string& text : arguments.all("--move")) {
        const auto parts = fieldsOf(text, ":=@", "--move", "FROM:TO=SHARE@TIME");
        transfers.push_back({nameFrom(parts[0]), nameFrom(parts[1]), parseNumber(parts[2]), parseNumber(parts[3])});
    }
    return transfers;
}

} // namespace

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

std::vector<Setting> settingsFrom(const Arguments& arguments) {
    std::vector<Setting> settings;
    for (const std::string option : {"--set", "--init"})
        for (const std::string& pair : arguments.all(option)) {
            const auto parts = fieldsOf(pair, "=", option, "NAME=VALUE");
            const std::string name = nameFrom(parts[0]);
            Setting& setting =
                settings.emplace_back(Setting{option == "--init" && !name.ends_with("(0)") ? initialName(name) : name});
            if (attempt([&] { setting.value = parseNumber(parts[1]); }))
                fail(Fault::BadOption, {option + " " + name, parts[1], "0.25, 2.5e-4, 1/14, 65%"});
        }
    // The outcome must not depend on the order on the command line.
    std::ranges::stable_sort(settings, {}, &Setting::name);
    return settings;
}

std::string nameFrom(std::string_view written) {
    std::string name = canonicalName(written);
    std::erase_if(name, [](char c) { return c == ' ' || c == ']'; });
    std::ranges::replace_if(name, [](char c) { return c == '[' || c == ','; }, '_');
    return name;
}

Arguments::Arguments(std::span<const std::string> words, const std::vector<std::string>& known,
                     std::size_t mostOperands) {
    for (std::size_t i = 0; i < words.size(); ++i) {
        const std::string& word = words[i];
        if (!word.starts_with('-') && operands_.size() < mostOperands) {
            operands_.push_back(word);
            continue;
        }
        const std::size_t equals = word.find('=');
        const std::string option = word.substr(0, equals);
        if (option != "--lang" && std::ranges::find(known, option) == known.end())
            fail(Fault::UnknownOption, {word});
        if (equals == std::string::npos && i + 1 == words.size())
            fail(Fault::MissingOption, {option + " …"});
        options_.emplace_back(option, equals == std::string::npos ? words[++i] : word.substr(equals + 1));
    }
    std::ignore = choice("--lang", {"en", "ja"});
}

std::vector<std::string> Arguments::all(const std::string& option) const {
    std::vector<std::string> values;
    for (const auto& [name, value] : options_)
        if (name == option)
            values.push_back(value);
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
    if (text && attempt([&] { value = parseNumber(*text); }))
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

std::vector<std::string> withSettings(std::vector<std::string> others) {
    others.insert(others.end(), {"--set", "--init", "--until", "--method", "--step", "--scale", "--move"});
    return others;
}

Snapshot snapshotFrom(const Arguments& arguments) {
    if (arguments.operands().empty())
        fail(Fault::MissingOption, {"SOURCE"});
    std::vector<Failure> notes;
    Snapshot shown = openSource(arguments.operands()[0], notes).shown;
    Scenario& scenario = shown.scenario;
    for (const Failure& note : notes)
        std::cerr << describe(note) << '\n';
    if (const std::vector<Setting> settings = settingsFrom(arguments); !settings.empty())
        scenario.values = applySettings(*scenario.model, scenario.values, settings, LinkPolicy::Any);
    scenario.until = arguments.number("--until").value_or(scenario.until);
    scenario.step = arguments.number("--step").value_or(scenario.step);
    if (arguments.one("--method"))
        scenario.method = static_cast<Method>(arguments.choice("--method", {"auto", "rk4", "euler"}));
    std::ranges::copy(periodsFrom(arguments), std::back_inserter(scenario.periods));
    std::ranges::copy(transfersFrom(arguments), std::back_inserter(scenario.transfers));
    scenario.check();
    if (shown.viewState.cursor)
        shown.viewState.cursor = std::min(*shown.viewState.cursor, scenario.until);
    return shown;
}

Scenario scenarioFrom(const Arguments& arguments) {
    return snapshotFrom(arguments).scenario;
}

} // namespace epi
