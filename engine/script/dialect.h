#pragma once

#include "engine/language/expressions.h"
#include "engine/script/script.h"

#include <functional>
#include <map>
#include <set>

namespace epi {

/// How names, formulas and words are written in Python or R.
class Dialect {
public:
    Dialect(ScriptLanguage language, const Model& model);

    [[nodiscard]] bool isPython() const { return language_ == ScriptLanguage::Python; }

    /// The identifier of a quantity. It is the model's own name unless the language has a use for that.
    [[nodiscard]] const std::string& nameOf(int quantity) const { return names_[quantity]; }
    /// An identifier for something of the script's own. It gives way to the model's names, and stays the same.
    const std::string& own(const std::string& wanted);
    /// A piece of script in which each $word is replaced by own("word") and each %1 … %9 by an argument.
    std::string filled(std::string_view pattern, const std::vector<std::string>& arguments = {});

    /// A number to calculate with. Python's whole numbers grow without limit, and NumPy refuses large ones.
    [[nodiscard]] std::string real(double value) const;
    /// Gives the text of a name, or of a variable at another time.
    using Naming = std::function<std::string(const Expr&)>;
    /// Writes a formula that writeOut made. A function that the language lacks is recorded in status().
    std::string formula(const Expr& expr, const Naming& naming);
    [[nodiscard]] Status status() const { return failure_.status(); }
    /// Whether a formula has called erf or lambertw.
    [[nodiscard]] bool usesSpecialFunctions() const { return special_; }

    /// Any words as a string literal, or as a comment to the end of the line.
    static std::string quoted(std::string_view words);
    static std::string comment(std::string_view words);

private:
    std::string identifierFor(const std::string& name);
    std::string operand(const Expr& expr, Precedence least);
    std::string bare(const Expr& expr);
    std::string chain(const Expr& expr);
    std::string condition(const Expr& expr);
    std::string call(const Expr& expr);
    std::string table(const Expr& expr);

    ScriptLanguage language_;
    std::vector<std::string> names_;
    std::map<std::string, std::string> own_;
    std::set<std::string> taken_;
    const Naming* naming_ = nullptr;
    /// Whether a formula may be worked out although it does not apply. Python would then stop at a division by zero.
    bool inBranch_ = false;
    bool special_ = false;
    FirstFailure failure_;
};

} // namespace epi
