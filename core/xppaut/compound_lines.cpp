#include "core/xppaut/compound_lines.h"

#include "core/xppaut/scan.h"
#include "engine/base/limits.h"
#include "engine/base/number_text.h"

#include <algorithm>
#include <cmath>

namespace epi::xppaut {
namespace {

std::string_view takeWord(std::string_view& text) {
    text = trimmed(text);
    const std::string_view word = text.substr(0, text.find_first_of(blanks));
    text.remove_prefix(word.size());
    return word;
}

double takeNumber(std::string_view& text, int line) {
    const std::string_view word = takeWord(text);
    const std::string_view digits = word.substr(word.starts_with('-') || word.starts_with('+') ? 1 : 0);
    if (digits.empty() || numberLength(digits) != digits.size())
        refuse(Fault::NotANumber, {excerpt(word)}, line);
    return (word.starts_with('-') ? -1 : 1) * numberValue(digits, line);
}

} // namespace

std::vector<Entry> globalEntries(std::string_view text, int line) {
    const double sign = takeNumber(text, line);
    const std::string rest = withoutBlanks(text);
    const std::size_t open = rest.rfind('{');
    if (open == std::string::npos || !rest.ends_with('}'))
        refuse(Fault::Expected, {open == std::string::npos ? "{" : "}"}, line);
    std::string condition = rest.substr(0, open);
    if (condition.starts_with('{') && condition.ends_with('}'))
        condition = condition.substr(1, condition.size() - 2);
    // With the sign 0, XPPAUT acts only if a step happens to end exactly on zero, as the start does for t.
    if (std::abs(sign) != 1 && (sign != 0 || lowered(condition) != "t"))
        refuse(Fault::OdeUnsupported, {"global " + numberText(sign)}, line);
    std::vector<Entry> entries{{Entry::Kind::Global, line, "global", condition, sign}};
    for (std::string_view resets = std::string_view(rest).substr(open + 1, rest.size() - open - 2); !resets.empty();) {
        const std::string_view reset = resets.substr(0, resets.find(';'));
        resets.remove_prefix(std::min(resets.size(), reset.size() + 1));
        const std::size_t equals = reset.find('=');
        if (equals == std::string_view::npos)
            refuse(Fault::Expected, {"="}, line);
        entries.push_back(
            {Entry::Kind::Reset, line, std::string(reset.substr(0, equals)), std::string(reset.substr(equals + 1))});
    }
    if (entries.size() == 1)
        refuse(Fault::Expected, {"="}, line);
    return entries;
}

std::vector<Entry> tableEntries(std::string_view text, int line) {
    const std::string name(takeWord(text));
    // Anything else names a file, or a table of two variables.
    if (const std::string_view source = takeWord(text); source != "%")
        refuse(Fault::OdeUnsupported, {excerpt("table " + name + " " + std::string(source))}, line);
    const double count = takeNumber(text, line);
    const double low = takeNumber(text, line);
    const double high = takeNumber(text, line);
    if (count < 2 || count != std::floor(count))
        refuse(Fault::BelowMinimum, {"table " + excerpt(name), numberText(count), "2"}, line);
    if (count > limits::tablePoints)
        refuse(Fault::TableTooLong, {formatNumber(limits::tablePoints)}, line);
    if (low >= high || !std::isfinite(high - low))
        refuse(Fault::EmptyRange, {numberText(low), numberText(high)}, line);
    const std::string points = name + "_formula";
    return {
        {Entry::Kind::Function, line, points, withoutBlanks(text), 0, {"t"}},
        {Entry::Kind::Function, line, name, points + "(0)", 0, {"x"}, Entry::Grid{static_cast<int>(count), low, high}}};
}

} // namespace epi::xppaut
