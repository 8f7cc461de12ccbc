#include "engine/language/names.h"

#include "engine/base/plain_characters.h"
#include "engine/base/unicode.h"

#include <algorithm>
#include <array>
#include <vector>

namespace epi {
namespace {

struct GreekLetter {
    char16_t letter;
    std::string_view english;
};

// Capitals that look like Latin ones are left out: they could not be told apart on screen.
constexpr auto greekLetters = std::to_array<GreekLetter>({
    {u'α', "alpha"}, {u'β', "beta"},    {u'γ', "gamma"},   {u'δ', "delta"},  {u'ε', "epsilon"}, {u'ζ', "zeta"},
    {u'η', "eta"},   {u'θ', "theta"},   {u'ι', "iota"},    {u'κ', "kappa"},  {u'λ', "lambda"},  {u'μ', "mu"},
    {u'ν', "nu"},    {u'ξ', "xi"},      {u'ο', "omicron"}, {u'π', "pi"},     {u'ρ', "rho"},     {u'σ', "sigma"},
    {u'τ', "tau"},   {u'υ', "upsilon"}, {u'φ', "phi"},     {u'χ', "chi"},    {u'ψ', "psi"},     {u'ω', "omega"},
    {u'Γ', "Gamma"}, {u'Δ', "Delta"},   {u'Θ', "Theta"},   {u'Λ', "Lambda"}, {u'Ξ', "Xi"},      {u'Π', "Pi"},
    {u'Σ', "Sigma"}, {u'Φ', "Phi"},     {u'Ψ', "Psi"},     {u'Ω', "Omega"},
});

const GreekLetter* greekCalled(std::string_view english) {
    const auto found = std::ranges::find(greekLetters, english, &GreekLetter::english);
    return found == greekLetters.end() ? nullptr : &*found;
}

} // namespace

std::string canonicalName(std::string_view spelling) {
    if (std::ranges::all_of(spelling, [](char c) { return static_cast<unsigned char>(c) < 128; }))
        return std::string(spelling);
    std::u16string name;
    for (const char16_t c : unicode::compatibilityForm(spelling)) {
        const char16_t plain = plainCharacter(c);
        if (const auto greek = std::ranges::find(greekLetters, plain, &GreekLetter::letter);
            greek == greekLetters.end())
            name += plain;
        else
            name.append(greek->english.begin(), greek->english.end());
    }
    return unicode::toUtf8(name);
}

NameParts splitName(std::string_view name) {
    std::size_t cut = name.find('_', 1);
    if (cut == std::string_view::npos || cut + 1 == name.size())
        cut = name.find_last_not_of("0123456789") + 1;
    NameParts parts{std::string(name.substr(0, cut)), std::string(name.substr(cut))};
    if (parts.subscript.starts_with('_'))
        parts.subscript.erase(0, 1);
    if (parts.subscript.size() == 3 && parts.subscript[1] == '_')
        parts.subscript.erase(1, 1);
    std::ranges::replace(parts.subscript, '_', ',');
    if (const GreekLetter* greek = greekCalled(parts.base))
        parts.base = unicode::toUtf8(greek->letter);
    return parts;
}

std::string displayName(std::string_view name) {
    if (name.ends_with("(0)"))
        return initialName(displayName(name.substr(0, name.size() - 3)));
    const NameParts parts = splitName(name);
    if (parts.subscript.find_first_not_of("0123456789") != std::string::npos)
        return parts.base + "_" + parts.subscript;
    std::string subscript;
    for (const char digit : parts.subscript)
        subscript += unicode::toUtf8(U'₀' + (digit - '0'));
    return parts.base + subscript;
}

std::string asProduct(std::string_view spelling, const std::function<bool(const std::string&)>& isKnown) {
    // A Greek letter's name is never split: "tau" is not t*a*u, even if those three are known.
    if (greekCalled(spelling.substr(0, spelling.find_first_of("_0123456789"))))
        return {};
    const std::u16string text = unicode::toUtf16(spelling);
    // tails[i] is the product that spells the text from i on, longest names first.
    std::vector<std::string> tails(text.size() + 1);
    for (auto from = std::ssize(text) - 1; from >= 0; --from)
        for (auto to = std::ssize(text); to > from && tails[from].empty(); --to) {
            const std::string piece = unicode::toUtf8(text.substr(from, to - from));
            const bool last = to == std::ssize(text);
            if ((last ? from > 0 : !tails[to].empty()) && isKnown(canonicalName(piece)))
                tails[from] = last ? piece : piece + '*' + tails[to];
        }
    return tails[0];
}

} // namespace epi
