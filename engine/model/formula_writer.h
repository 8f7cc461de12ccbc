#pragma once

#include "engine/model/resolver.h"

namespace epi {

/// Writes a formula out for one member of a family, so that it stands alone: loop indices become numbers, x[i + 1]
/// becomes x_4, and a sum becomes its terms.
class FormulaWriter {
public:
    enum class Calls : std::uint8_t {
        Kept,
        /// The model's own functions are replaced by their formulas. An initial value becomes the name "x(0)", and
        /// only variables are read at another time.
        Replaced,
    };

    /// It gives up once it has written `mostParts` numbers, names and operations in all.
    FormulaWriter(const Model& model, Resolver& resolver, Calls calls, int mostParts)
        : model_(model), resolver_(resolver), calls_(calls), partsLeft_(mostParts) {}

    Expr write(const Expr& formula, const Bindings& bindings);
    /// If so, what it wrote is incomplete.
    [[nodiscard]] bool gaveUp() const { return partsLeft_ < 0 || resolver_.mistakes().failed(); }

private:
    struct Scope {
        std::vector<std::pair<std::string, Expr>> locals{};
        /// The time at which the formula is read, if it is not the present.
        const Expr* moment = nullptr;
    };

    [[nodiscard]] Scope scopeOf(const Bindings& bindings, const Expr* moment) const;
    Expr part(const Expr& expr, Scope& scope);
    Expr copy(const Expr& expr);
    Expr sum(const Expr& expr, Scope& scope);
    Expr call(const Expr& expr, Scope& scope);
    Expr plainName(const Expr& reference, Scope& scope);
    Expr valueAt(Expr name, const Expr* moment);

    const Model& model_;
    Resolver& resolver_;
    Calls calls_;
    int partsLeft_;
    int depth_ = 0;
};

} // namespace epi
