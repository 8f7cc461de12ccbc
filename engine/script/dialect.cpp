#include "engine/script/dialect.h"

#include "engine/base/number_text.h"
#include "engine/base/unicode.h"
#include "engine/model/functions.h"

#include <algorithm>
#include <array>
#include <utility>

namespace epi {
namespace {

bool isKeyword(ScriptLanguage language, const std::string& name) {
    constexpr std::string_view python =
        " False None True and as assert async await break class continue def del elif else except finally for from "
        "global if import in is lambda nonlocal not or pass raise return try while with yield ";
    constexpr std::string_view r = " if else repeat while function for next break in TRUE FALSE NULL Inf NaN NA "
                                   "NA_integer_ NA_real_ NA_character_ NA_complex_ ";
    const bool isPython = language == ScriptLanguage::Python;
    return (isPython ? python : r).find(" " + name + " ") != std::string_view::npos ||
           (isPython && name.starts_with("__") && name.ends_with("__") && !name.ends_with("___"));
}

/// A function of the model's language in Python and in R. An empty pattern means that there is none.
struct Translation {
    const char* python;
    const char* r;
};

const Translation* specialTranslationOf(const std::string& function) {
    static const std::map<std::string, Translation> known{
        {"step", {"$np.heaviside(%1, 1)", "as.numeric((%1) >= 0)"}},
        {"ln", {"$np.log(%1)", "log(%1)"}},
        {"ceil", {"$np.ceil(%1)", "ceiling(%1)"}},
        {"round", {"$np.floor((%1) + 0.5)", "floor((%1) + 0.5)"}},
        {"mod", {"$np.mod(%1, %2)", "((%1) %% (%2))"}},
        {"min", {"$np.minimum(%1, %2)", "min(%1, %2)"}},
        {"max", {"$np.maximum(%1, %2)", "max(%1, %2)"}},
        {"atan2", {"$np.arctan2(%1, %2)", "atan2(%1, %2)"}},
        {"sec", {"(1/$np.cos(%1))", "(1/cos(%1))"}},
        {"csc", {"(1/$np.sin(%1))", "(1/sin(%1))"}},
        {"cot", {"(1/$np.tan(%1))", "(1/tan(%1))"}},
        {"sech", {"(1/$np.cosh(%1))", "(1/cosh(%1))"}},
        {"csch", {"(1/$np.sinh(%1))", "(1/sinh(%1))"}},
        {"coth", {"(1/$np.tanh(%1))", "(1/tanh(%1))"}},
        {"erf", {"$special.erf(%1)", "(2*pnorm(sqrt(2)*(%1)) - 1)"}},
        {"lambertw", {"$special.lambertw(%1).real", ""}},
    };
    const auto found = known.find(function);
    return found == known.end() ? nullptr : &found->second;
}

/// x(0), x(1), x(t+1) and x(t+2) become x_start, x_start1, x_next and x_next2.
std::string wishFor(const std::string& name) {
    const std::size_t bracket = name.find('(');
    if (bracket == std::string::npos)
        return name;
    const bool ahead = name[bracket + 1] == 't';
    const std::size_t first = bracket + (ahead ? 3 : 1);
    const std::string steps = name.substr(first, name.size() - 1 - first);
    return name.substr(0, bracket) + (ahead ? "_next" : "_start") + (steps == (ahead ? "1" : "0") ? "" : steps);
}

/// Line breaks and other controls could end a comment or a string.
std::u16string withoutControls(std::string_view words) {
    std::u16string text = unicode::toUtf16(words);
    std::ranges::replace_if(
        text,
        [](char16_t c) {
            return c < u' ' || (c >= 0x7f && c < 0xa0) || c == 0x2028 || c == 0x2029 || unicode::isFormat(c);
        },
        u' ');
    return text;
}

} // namespace

Dialect::Dialect(ScriptLanguage language, const Model& model)
    : language_(language), names_(model.quantities.size()), taken_{"t", "pi"} {
    // Names that can stay as they are come first, so that no changed name takes their place.
    for (const bool unchanged : {true, false})
        for (std::size_t index = 0; index < names_.size(); ++index) {
            const std::string& name = model.quantities[index].name;
            if ((!name.ends_with(')') && !isKeyword(language, name)) == unchanged)
                names_[index] = identifierFor(wishFor(name));
        }
}

std::string Dialect::identifierFor(const std::string& name) {
    std::u16string letters = unicode::toUtf16(name);
    // Compatibility forms can hold spaces and signs.
    std::ranges::replace_if(
        letters,
        [](char16_t c) {
            return (c < u'0' || c > u'9') && !unicode::isLetter(c) && !unicode::isMark(c) && (c < 0xd800 || c > 0xdfff);
        },
        u'_');
    std::string identifier = unicode::toUtf8(letters);
    while (isKeyword(language_, identifier) || !taken_.insert(identifier).second)
        identifier += '_';
    const bool plain = identifier[0] != '_' &&
                       std::ranges::all_of(identifier, [](char c) { return static_cast<unsigned char>(c) < 128; });
    return isPython() || plain ? identifier : "`" + identifier + "`";
}

const std::string& Dialect::own(const std::string& wanted) {
    const auto [place, added] = own_.try_emplace(wanted);
    if (added)
        place->second = identifierFor(wanted);
    return place->second;
}

std::string Dialect::filled(std::string_view pattern, const std::vector<std::string>& arguments) {
    std::string text;
    for (std::size_t sign = pattern.find('$'); sign != std::string_view::npos; sign = pattern.find('$')) {
        const std::size_t end =
            std::min(pattern.size(), pattern.find_first_not_of("abcdefghijklmnopqrstuvwxyz_", sign + 1));
        text += std::string(pattern.substr(0, sign)) + own(std::string(pattern.substr(sign + 1, end - sign - 1)));
        pattern.remove_prefix(end);
    }
    return fillIn(text + std::string(pattern), arguments);
}

std::string Dialect::real(double value) const {
    const std::string text = formatExact(value);
    return isPython() && text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

std::string Dialect::quoted(std::string_view words) {
    std::string text = "\"";
    for (const char c : unicode::toUtf8(withoutControls(words)))
        text += c == '"' || c == '\\' ? std::string{'\\', c} : std::string{c};
    return text + '"';
}

std::string Dialect::comment(std::string_view words) {
    return "# " + unicode::toUtf8(withoutControls(words));
}

std::string Dialect::formula(const Expr& expr, const Naming& naming) {
    const Naming* outer = std::exchange(naming_, &naming);
    std::string text = bare(expr);
    naming_ = outer;
    return text;
}

std::string Dialect::operand(const Expr& expr, Precedence least) {
    // A condition that is used as a number becomes a call.
    const Precedence own = precedenceOf(expr);
    return own >= least || own < Precedence::Sum || expr.isPowerOfE() ? bare(expr) : "(" + bare(expr) + ")";
}

std::string Dialect::bare(const Expr& expr) {
    if (precedenceOf(expr) < Precedence::Sum)
        return filled(isPython() ? "$np.where(%1, 1.0, 0.0)" : "as.numeric(%1)", {condition(expr)});
    switch (expr.kind) {
    case Expr::Kind::Number: return expr.number < 10 ? formatExact(expr.number) : real(expr.number);
    case Expr::Kind::Negate: return "-" + operand(expr.operands[0], Precedence::Product);
    case Expr::Kind::Power:
        if (isPython() && inBranch_)
            return filled("$np.float_power(%1, %2)", {bare(expr.operands[0]), bare(expr.operands[1])});
        return operand(expr.operands[0], Precedence::Atom) + (isPython() ? "**" : "^") +
               operand(expr.operands[1], Precedence::Atom);
    case Expr::Kind::Chain: return chain(expr);
    case Expr::Kind::Call: return findBuiltInFunction(expr.name) ? call(expr) : (*naming_)(expr);
    default:
        return expr.isName("pi") ? filled(isPython() ? "$np.pi" : "pi") : expr.isName("t") ? "t" : (*naming_)(expr);
    }
}

std::string Dialect::chain(const Expr& expr) {
    const bool sum = expr.isSum();
    const Expr& first = expr.operands[0];
    std::string text = operand(first, sum || first.kind == Expr::Kind::Negate ? Precedence::Sum : Precedence::Product);
    for (std::size_t i = 0; i < expr.signs.size(); ++i) {
        const std::string next = operand(expr.operands[i + 1], sum ? Precedence::Product : Precedence::Power);
        if (isPython() && inBranch_ && expr.signs[i] == "/")
            text = filled("$np.divide(%1, %2)", {text, next});
        else
            text += (sum ? " " + expr.signs[i] + " " : expr.signs[i]) + next;
    }
    return text;
}

std::string Dialect::condition(const Expr& expr) {
    if (expr.kind == Expr::Kind::Not)
        return filled(isPython() ? "$np.logical_not(%1)" : "!(%1)", {condition(expr.operands[0])});
    if (precedenceOf(expr) >= Precedence::Sum)
        return bare(expr) + " != 0";
    std::vector<std::string> parts;
    if (precedenceOf(expr) == Precedence::Logic)
        for (const Expr& part : expr.operands)
            parts.push_back(condition(part));
    else
        for (std::size_t i = 0; i < expr.signs.size(); ++i)
            parts.push_back(bare(expr.operands[i]) + " " + expr.signs[i] + " " + bare(expr.operands[i + 1]));
    return parts.size() == 1 ? parts[0] : "(" + join(parts, expr.signs[0] == "or" ? ") | (" : ") & (") + ")";
}

std::string Dialect::table(const Expr& expr) {
    std::array<std::vector<std::string>, 2> columns;
    for (std::size_t k = 1; k < expr.operands.size(); ++k)
        columns[(k - 1) % 2].push_back(bare(expr.operands[k]));
    const std::vector<std::string> parts{bare(expr.operands[0]), join(columns[0], ", "), join(columns[1], ", ")};
    if (columns[1].size() == 1)
        return "(" + columns[1][0] + ")";
    if (expr.name == lineTable)
        return filled(isPython() ? "$np.interp(%1, [%2], [%3])"
                                 : "approx(c(%2), c(%3), %1, rule = 2, ties = \"ordered\")[[2]]",
                      parts);
    return filled(isPython() ? "$np.array([%3])[$np.maximum($np.searchsorted([%2], %1, \"right\") - 1, 0)]"
                             : "c(%3)[max(findInterval(%1, c(%2)), 1)]",
                  parts);
}

std::string Dialect::call(const Expr& expr) {
    if (expr.isTable())
        return table(expr);
    if (expr.name == "if") {
        const bool outer = std::exchange(inBranch_, true);
        const std::vector<std::string> parts{condition(expr.operands[0]), bare(expr.operands[1]),
                                             bare(expr.operands[2])};
        inBranch_ = outer;
        return filled(isPython() ? "$np.where(%1, %2, %3)" : "ifelse(%1, %2, %3)", parts);
    }
    std::string pattern;
    if (const Translation* translation = specialTranslationOf(expr.name)) {
        pattern = isPython() ? translation->python : translation->r;
    } else {
        // The inverse functions are asin in R, and arcsin in NumPy.
        const bool inverse = expr.name.starts_with('a') && expr.name != "abs";
        const std::string root = inverse ? expr.name.substr(expr.name.starts_with("arc") ? 3 : 1) : expr.name;
        pattern = (isPython() ? "$np." : "") + std::string(!inverse ? "" : isPython() ? "arc" : "a") + root + "(%1)";
    }
    special_ |= pattern.starts_with("$special");
    if (pattern.empty())
        failure_.record({Fault::ScriptFunction, {expr.name}});
    std::string text = bare(expr.operands[0]);
    for (const Expr& next : std::span(expr.operands).subspan(1))
        text = filled(pattern, {text, bare(next)});
    return expr.operands.size() == 1 ? filled(pattern, {text}) : text;
}

} // namespace epi
