#include "core/xppaut/lists.h"

#include "core/xppaut/scan.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"

#include <algorithm>

namespace epi::xppaut {
namespace {

/// Only the first letter counts. XPPAUT iterates the equations as a map for "d" and for any letter it does not know.
bool solvesDifferentialEquations(const std::string& method) {
    return !method.empty() && std::string_view("emragbqsc582y").find(lowered(method)[0]) != std::string_view::npos;
}

/// False if the option has no counterpart here. XPPAUT knows an option by how its name starts.
bool takeOption(const Item& item, int line, Document& document) {
    const std::string key = lowered(item.name);
    const auto number = [&] { return leadingNumber(item, line, document.notes); };
    const auto refuseIf = [&](bool unsupported) {
        if (unsupported)
            refuse(Fault::OdeUnsupported, {excerpt(item.name + "=" + item.value)}, line);
    };
    Options& options = document.options;
    if (key.starts_with("total")) {
        options.total = number();
        options.totalLine = line;
        refuseIf(options.total < limits::shortestSpan || options.total > limits::longestSpan);
    } else if (key.starts_with("t0")) {
        options.start = number();
        options.startLine = line;
    } else if (key.starts_with("delay")) {
        options.longestDelay = number();
    } else if (key == "xp" || key == "xplot") {
        options.xAxis = item.value;
    } else if (key == "yp" || key == "yplot") {
        options.yAxis = item.value;
    } else {
        refuseIf(key.starts_with("tor_per") || key.starts_with("fold") || key.starts_with("dll_"));
        if (key.starts_with("meth")) {
            options.discrete = !solvesDifferentialEquations(item.value);
            refuseIf(options.discrete && lowered(item.value)[0] != 'd');
            return options.discrete;
        }
        refuseIf(key.starts_with("dt") && !key.starts_with("dtm") && item.value.starts_with('-'));
        return false;
    }
    return true;
}

} // namespace

std::vector<Item> itemsOf(std::string_view list, int line) {
    std::vector<Item> items;
    for (std::string_view rest = list; !rest.empty();) {
        const std::size_t end = std::min(rest.find_first_of(" ,"), rest.size());
        const std::string_view word = trimmed(rest.substr(0, end));
        rest.remove_prefix(std::min(end + 1, rest.size()));
        if (word.empty())
            continue;
        if (word.starts_with('=') || word.ends_with('=') || word.find('\t') != std::string_view::npos)
            refuse(Fault::OdeSpacing, {excerpt(trimmed(list))}, line);
        const std::size_t equals = word.find('=');
        items.push_back({std::string(word.substr(0, equals)),
                         std::string(equals == std::string_view::npos ? "" : word.substr(equals + 1))});
    }
    return items;
}

double leadingNumber(const Item& item, int line, std::vector<Failure>& notes) {
    std::string_view text = item.value;
    const bool negative = text.starts_with('-');
    text.remove_prefix(negative || text.starts_with('+') ? 1 : 0);
    const std::size_t length = numberLength(text);
    const std::string plain = lowered(text);
    // XPPAUT reads these as C does; characters beyond ASCII, such as a typographic minus, it takes for 0.
    if (plain.starts_with("0x") || plain.starts_with("inf") || plain.starts_with("nan") ||
        std::ranges::any_of(text, [](char c) { return static_cast<unsigned char>(c) > 127; }))
        refuse(Fault::NotANumber, {excerpt(item.value)}, line);
    const double value = length == 0 ? 0 : (negative ? -1 : 1) * numberValue(text.substr(0, length), line);
    if (length < text.size())
        notes.push_back({Fault::OdeNumber, {excerpt(item.name + "=" + item.value), numberText(value)}, {line}});
    return value;
}

void readOptions(std::string_view list, int line, Document& document) {
    // XPPAUT ignores any text that follows the @ without a space.
    if (!list.empty() && !list.starts_with(' '))
        refuse(Fault::OdeSpacing, {excerpt("@" + std::string(list))}, line);
    std::vector<std::string> skipped;
    for (const Item& item : itemsOf(list, line))
        if (item.value.empty() || !takeOption(item, line, document))
            skipped.push_back(excerpt(item.name));
    if (!skipped.empty())
        document.notes.push_back({Fault::OdeSkipped, {"@ " + join(skipped, ", ")}, {line}});
}

} // namespace epi::xppaut
