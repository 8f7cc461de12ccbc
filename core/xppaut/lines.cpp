#include "core/xppaut/lines.h"

#include "core/xppaut/scan.h"
#include "engine/base/limits.h"

#include <algorithm>

namespace epi::xppaut {
namespace {

/// Short enough for the product of two to fit in 64 bits.
std::optional<int> smallWholeNumber(std::string_view text) {
    if (text.empty() || text.size() > 9 || !std::ranges::all_of(text, isDigit))
        return std::nullopt;
    return std::stoi(std::string(text));
}

/// XPPAUT reads any other form without complaint, but wrongly: to it [2*j] is 2.
std::optional<std::int64_t> subscriptValue(std::string_view inside, std::optional<int> index) {
    if (!inside.starts_with('j') || !index)
        return smallWholeNumber(inside);
    if (inside.size() == 1)
        return index;
    const std::optional<std::int64_t> operand = smallWholeNumber(inside.substr(2));
    switch (operand ? inside[1] : ' ') {
    case '+': return *index + *operand;
    case '-': return *index - *operand;
    case '*': return *index * *operand;
    default: return std::nullopt;
    }
}

} // namespace

std::vector<Line> joinedLines(std::string_view text) {
    std::vector<Line> lines;
    bool continued = false;
    for (int number = 1; !text.empty(); ++number) {
        const std::string_view row = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(row.size() + 1, text.size()));
        if (!continued)
            lines.push_back({{}, number});
        const std::size_t backslash = row.find('\\');
        lines.back().text += row.substr(0, backslash);
        continued = backslash != std::string_view::npos;
    }
    for (Line& line : lines)
        line.text = std::string(trimmed(line.text));
    return lines;
}

std::vector<int> IndexRange::indices() const {
    std::vector<int> all{first};
    while (all.back() != last)
        all.push_back(all.back() + (first < last ? 1 : -1));
    return all;
}

std::optional<IndexRange> takeRange(Line& line) {
    const std::string_view text = line.text;
    const std::size_t dots = text.find("..", text.find('['));
    if (dots == std::string_view::npos)
        return std::nullopt;
    const std::size_t open = text.rfind('[', dots);
    const std::size_t close = text.find(']', dots);
    if (close == std::string_view::npos)
        refuse(Fault::UnclosedBracket, {"["}, line.number);
    const std::optional<int> first = smallWholeNumber(text.substr(open + 1, dots - open - 1));
    const std::optional<int> last = smallWholeNumber(text.substr(dots + 2, close - dots - 2));
    if (!first || !last || open != text.find('['))
        refuse(Fault::OdeSubscript, {excerpt(text.substr(open, close + 1 - open))}, line.number);
    if (std::abs(*last - *first) >= limits::names)
        refuseAsTooLarge(line.number);
    line.text.replace(open, close + 1 - open, "[j]");
    return IndexRange{*first, *last};
}

Line withIndex(const Line& line, std::optional<int> index) {
    Line result{{}, line.number};
    std::string_view rest = line.text;
    for (std::size_t open = rest.find('['); open != std::string_view::npos; open = rest.find('[')) {
        const std::size_t close = rest.find(']', open);
        if (close == std::string_view::npos)
            refuse(Fault::UnclosedBracket, {"["}, line.number);
        const auto value = subscriptValue(rest.substr(open + 1, close - open - 1), index);
        if (!value)
            refuse(Fault::OdeSubscript, {excerpt(rest.substr(open, close + 1 - open))}, line.number);
        result.text.append(rest.substr(0, open)).append(std::to_string(*value));
        rest.remove_prefix(close + 1);
    }
    result.text += rest;
    return result;
}

} // namespace epi::xppaut
