#pragma once

#include "engine/base/expected.h"
#include "engine/language/syntax.h"

#include <functional>
#include <unordered_map>

namespace epi {

/// Reads products as a textbook prints them: βSI, 2x, rN(1 − N/K), k·xy². What they mean depends on the names that a
/// model declares, so this is a step between parsing and resolving. It leaves plain products with "*".
class Notation {
public:
    /// `isFunction` tells the names of the language's own functions.
    Notation(const Syntax& syntax, std::function<bool(const std::string&)> isFunction);

    /// Rewrites every formula of the statements. Fails where a text can be read in two ways.
    Status read(Syntax& syntax);
    /// Rewrites one formula. `locals` are names that stand for values within it, such as abbreviations.
    Status read(Expr& formula, std::vector<std::string> locals);

    /// From now on the name is never split, and may be a factor or, if it is a function, the last one.
    void addValue(const std::string& name) { meanings_[name].value = true; }
    void addFunction(const std::string& name) { meanings_[name].function = true; }

    /// ReadAsProduct for each name that was split although one of its factors is not a declared value: the e of an
    /// exponential, an index, or a function's argument. NotReadAsProduct for each 0.4E1 or acos in a text that has an
    /// E1 or an a, but no product without *; in a text that has such products they are refused.
    [[nodiscard]] const std::vector<Failure>& notes() const { return notes_; }

private:
    struct Meaning {
        bool value = false;
        /// It may be used with indices; and it is also declared with them, rather than as x_1.
        bool family = false;
        bool indexed = false;
        /// It is more than a plain number, so it may have a value at another time.
        bool varies = false;
        bool function = false;
        /// A function of t alone, such as N(t), whose brackets may be left out.
        bool ofTime = false;
        /// Whether it is t plus something, so that x(it) is a value of x at another time.
        bool clock = false;
    };
    /// A factor, and the sign before it.
    struct Factor {
        std::string sign;
        Expr expr;
    };
    using Factors = std::vector<Factor>;

    void declare(const Expr& reference, bool varies);
    void findClocks(const Syntax& syntax);
    [[nodiscard]] Meaning meaningOf(const std::string& name) const;
    [[nodiscard]] bool isLocal(const std::string& name) const;
    [[nodiscard]] bool isValue(const std::string& name) const;
    [[nodiscard]] bool isKnown(const Expr& reference) const;
    [[nodiscard]] bool mayBeTime(const Expr& expr, bool localsMay) const;
    [[nodiscard]] bool bracketMultiplies(const Expr& call) const;

    void rewrite(Expr& expr);
    void rewriteParts(Expr& expr);
    /// The factors that one operand of a product stands for. The first has no sign.
    Factors factorsOf(Expr expr, bool raised);
    Factors factorsOfPower(Expr power);
    Factors factorsOfReference(Expr reference, bool raised);
    /// The spellings of the factors of an unknown name, or nothing.
    std::vector<std::string> split(const Expr& reference, bool raised);
    void noteLookAlike(const Expr& factor);
    void readExponential(Expr& factor) const;
    void checkReadings(const Factors& factors, Span where);
    static Expr productOf(Factors factors, Span where);

    std::function<bool(const std::string&)> isFunction_;
    std::unordered_map<std::string, Meaning> meanings_;
    std::vector<std::string> locals_;
    std::vector<Failure> notes_;
    /// Whether e stands anywhere without an exponent. It is then a name like any other.
    bool bareE_ = false;
    bool hasBareProducts_ = false;
    /// How many pieces of names have been tried, so that a text of long unknown names is refused quickly.
    int tried_ = 0;
    FirstFailure mistake_;
};

} // namespace epi
