#include "core/xppaut/symbols.h"

#include "core/xppaut/scan.h"
#include "engine/model/functions.h"

#include <algorithm>
#include <cmath>

namespace epi::xppaut {
namespace {

using EntryKind = Entry::Kind;

bool isKeyword(const std::string& key) {
    static const std::set<std::string> keywords{"if", "then", "else", "not", "sum", "of", "shift", "delay"};
    return keywords.contains(key) || findSharedFunction(key) || isForeignFunction(key);
}

/// Whether our language takes it for an ordinary name.
bool isUsable(const std::string& name) {
    static const std::set<std::string> reserved{"t", "pi", "for", "and", "or", "not", "sum"};
    const auto plain = [](char c) { return isLetter(c) || isDigit(c); };
    return isLetter(name[0]) && std::ranges::all_of(name, plain) && !reserved.contains(name) &&
           !findBuiltInFunction(name);
}

/// XPPAUT stores parameters, numbers and derived parameters in one array, which shift() indexes.
EntryKind rowOf(EntryKind kind) {
    return kind == EntryKind::Number || kind == EntryKind::Derived ? EntryKind::Parameter : kind;
}

} // namespace

const SharedFunction* findSharedFunction(const std::string& key) {
    static const std::map<std::string, SharedFunction> functions{
        {"sin", {"sin"}},    {"cos", {"cos"}},    {"tan", {"tan"}},        {"asin", {"asin"}}, {"acos", {"acos"}},
        {"atan", {"atan"}},  {"sinh", {"sinh"}},  {"cosh", {"cosh"}},      {"tanh", {"tanh"}}, {"exp", {"exp"}},
        {"ln", {"ln"}},      {"log", {"log"}},    {"log10", {"log10"}},    {"sqrt", {"sqrt"}}, {"abs", {"abs"}},
        {"sign", {"sign"}},  {"erf", {"erf"}},    {"heav", {"step"}},      {"flr", {"floor"}}, {"mod", {"mod", 2}},
        {"min", {"min", 2}}, {"max", {"max", 2}}, {"atan2", {"atan2", 2}},
    };
    const auto found = functions.find(key);
    return found == functions.end() ? nullptr : &found->second;
}

bool isForeignFunction(const std::string& key) {
    static const std::set<std::string> names{"ran",  "normal", "poisson",  "besselj", "bessely", "besseli",
                                             "erfc", "lgamma", "del_shft", "hom_bcs", "ishift"};
    return names.contains(key);
}

Symbols::Symbols(Document& document) : entries_(document.entries), names_(entries_.size()) {
    for (const Entry& entry : entries_) {
        taken_.insert(lowered(entry.name));
        for (const std::string& argument : entry.arguments)
            taken_.insert(lowered(argument));
    }
    const auto count = static_cast<int>(entries_.size());
    for (int index = 0; index < count; ++index)
        if (entries_[index].kind >= EntryKind::Parameter && entries_[index].kind <= EntryKind::Function)
            declare(index);
    // Formulas cannot refer to an aux quantity, so it may share its name with what it shows.
    for (int index = 0; index < count; ++index)
        if (const Entry& entry = entries_[index]; entry.kind == EntryKind::Aux) {
            const bool shared = !auxByKey_.emplace(lowered(entry.name), index).second || find(entry.name) >= 0;
            names_[index] = !shared && isUsable(entry.name) ? entry.name : freshName(entry.name, "_aux");
        }
    for (int index = 0; index < count; ++index)
        if (!names_[index].empty() && names_[index] != entries_[index].name)
            document.notes.push_back(
                {Fault::OdeRenamed, {entries_[index].name, names_[index]}, {entries_[index].line}});
    modName_ = freshName("xpp_mod", "_");
}

void Symbols::declare(int index) {
    const Entry& entry = entries_[index];
    const std::string key = lowered(entry.name);
    if (key == "t" || key == "pi" || isKeyword(key))
        refuse(Fault::Reserved, {entry.name}, entry.line);
    if (const auto [other, added] = byKey_.emplace(key, index); !added)
        refuse(Fault::Duplicate, {entry.name, std::to_string(entries_[other->second].line)}, entry.line);
    rows_[rowOf(entry.kind)].push_back(index);
    names_[index] = isUsable(entry.name) ? entry.name : freshName(entry.name, "_");

    // An argument may be called t, unless a delay in the body needs the real time.
    const bool needsTime = lowered(entry.text).find("delay(") != std::string::npos;
    std::set<std::string> seen;
    for (const std::string& argument : entry.arguments) {
        if (isKeyword(lowered(argument)))
            refuse(Fault::Reserved, {argument}, entry.line);
        if (!seen.insert(lowered(argument)).second)
            refuse(Fault::Duplicate, {argument, std::to_string(entry.line)}, entry.line);
        const bool kept = isUsable(argument) || (argument == "t" && !needsTime);
        arguments_[index].push_back(kept ? argument : freshName(argument, "_"));
    }
}

std::string Symbols::freshName(std::string_view spelling, std::string_view suffix) {
    std::string stem;
    for (const char c : spelling)
        if (isLetter(c) || isDigit(c))
            stem += c;
    if (stem.empty() || isDigit(stem[0]))
        stem.insert(0, "aux");
    const auto claim = [&](const std::string& name) { return isUsable(name) && taken_.insert(lowered(name)).second; };
    if (claim(stem))
        return stem;
    stem += suffix;
    std::string name = stem;
    while (!claim(name))
        name = stem + std::to_string(++serial_);
    return name;
}

int Symbols::find(std::string_view spelling) const {
    const auto found = byKey_.find(lowered(spelling));
    return found == byKey_.end() ? -1 : found->second;
}

int Symbols::findColumn(std::string_view spelling) const {
    if (const int entry = find(spelling); entry >= 0 && entries_[entry].kind == EntryKind::Variable)
        return entry;
    const auto found = auxByKey_.find(lowered(spelling));
    return found == auxByKey_.end() ? -1 : found->second;
}

int Symbols::shifted(int entry, double offset) const {
    const std::vector<int>& row = rows_.at(rowOf(entries_[entry].kind));
    const double place = static_cast<double>(std::ranges::lower_bound(row, entry) - row.begin()) + offset;
    if (entries_[entry].kind == EntryKind::Function || place != std::floor(place) || place < 0 ||
        place >= static_cast<double>(row.size()))
        return -1;
    return row[static_cast<std::size_t>(place)];
}

} // namespace epi::xppaut
