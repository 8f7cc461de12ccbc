#include "engine/edit/number_sliders.h"

#include "engine/base/plain_characters.h"
#include "engine/base/unicode.h"
#include "engine/edit/provenance.h"
#include "engine/edit/text_edits.h"
#include "engine/language/expressions.h"
#include "engine/language/names.h"

#include <algorithm>

namespace epi {
namespace {

class NumberFinder {
public:
    NumberFinder(const Model& model, int cursor) : model_(model), cursor_(cursor) {}

    std::vector<PlainNumber> run(std::size_t most) {
        for (const Statement& statement : model_.syntax.statements)
            if (isFormula(statement) && found_.size() < 1000)
                visit(statement.value, true);
        const auto atCursor = [&](const Found& found) {
            return std::ranges::any_of(found.number.places,
                                       [&](Span place) { return place.begin <= cursor_ && cursor_ <= place.end; });
        };
        std::erase_if(found_, [&](const Found& found) { return !found.likely && !atCursor(found); });
        std::ranges::stable_partition(found_, atCursor);
        std::vector<PlainNumber> numbers;
        for (Found& found : std::span(found_).first(std::min(found_.size(), most))) {
            found.number.name = freshName(model_, found.names);
            numbers.push_back(std::move(found.number));
        }
        return numbers;
    }

private:
    struct Found {
        PlainNumber number;
        /// The other factors of its product.
        std::vector<std::string> company;
        std::vector<std::string> names;
        bool likely = false;
    };

    [[nodiscard]] bool isFormula(const Statement& statement) const {
        if (statement.kind != Statement::Kind::Definition)
            return statement.kind != Statement::Kind::Initial;
        const int index = model_.find(statement.target.value().name);
        return index >= 0 && model_.quantities[index].varies() && model_.quantities[index].look.label.empty();
    }

    /// The letters that books use for a number that multiplies or divides these factors.
    [[nodiscard]] std::vector<std::string> namesFor(const std::vector<std::string>& company, bool divides) const {
        std::vector<std::string> names{"k", "a", "b", "c"};
        const auto has = [&](const std::vector<int>& classes) {
            return std::ranges::any_of(classes, [&](int variable) {
                return std::ranges::count(company, "*" + spellingOf(model_.seriesAt(variable).name)) > 0;
            });
        };
        if (const std::optional<Transmission>& roles = model_.transmission; roles && has(roles->infected))
            names.insert(names.begin(), has(roles->susceptible)  ? (divides ? "N" : "β")
                                        : divides                ? "D"
                                        : has(roles->infectious) ? "γ"
                                                                 : "σ");
        return names;
    }

    void add(const Expr& number, std::vector<std::string> company, bool divides, bool likely) {
        std::ranges::sort(company);
        const std::vector<std::string> names = namesFor(company, divides);
        company.push_back(likely ? (divides ? "/" : "*") : std::to_string(number.where.begin));
        auto same = std::ranges::find_if(found_, [&](const Found& found) {
            return found.number.value == number.number && found.company == company;
        });
        if (same == found_.end())
            same = found_.insert(same, {{number.spelling, number.number, {}, {}}, std::move(company), names, likely});
        same->number.places.push_back(number.where);
    }

    void visitProduct(const Expr& product) {
        const auto bare = [](const Expr& factor) -> const Expr& {
            return factor.kind == Expr::Kind::Negate ? factor.operands[0] : factor;
        };
        const auto signOf = [&](std::size_t i) { return i == 0 ? "*" : product.signs[i - 1]; };
        for (std::size_t i = 0; i < product.operands.size() && i < 50; ++i) {
            const Expr& factor = bare(product.operands[i]);
            if (factor.kind != Expr::Kind::Number) {
                visit(factor, false);
                continue;
            }
            std::vector<std::string> company;
            for (std::size_t other = 0; other < product.operands.size(); ++other)
                if (other != i)
                    company.push_back(signOf(other) + textOf(bare(product.operands[other])));
            add(factor, std::move(company), signOf(i) == "/", true);
        }
    }

    /// `term` says that the expression is added to a rate as it stands.
    void visit(const Expr& expr, bool term) {
        if (expr.kind == Expr::Kind::Number) {
            // A superscript cannot be replaced by a name.
            const char16_t first = plainCharacter(unicode::toUtf16(expr.spelling)[0]);
            if (first <= u'9' && expr.number != 0)
                add(expr, {}, false, term);
        } else if (expr.isProduct()) {
            visitProduct(expr);
        } else if (expr.kind == Expr::Kind::Sum) {
            visit(expr.operands[0], false);
        } else {
            for (const Expr& operand : expr.operands)
                visit(operand, term && (expr.isSum() || expr.kind == Expr::Kind::Negate));
        }
    }

    const Model& model_;
    int cursor_;
    std::vector<Found> found_;
};

} // namespace

std::vector<PlainNumber> plainNumbersIn(const Model& model, int cursor, std::size_t most) {
    return NumberFinder(model, cursor).run(most);
}

std::string textWithSliderFor(const Model& model, const PlainNumber& number) {
    const auto textWith = [&](const std::string& joint) {
        TextEdits edits(model.text);
        for (const Span place : number.places) {
            const char16_t next = edits.at(place.end);
            const bool runsOn = unicode::isLetter(next) || unicode::isHighSurrogate(next) || next == u'(';
            edits.replace(place, number.name + (runsOn ? joint : ""));
        }
        edits.addValue(model.syntax, number.name, number.value);
        return edits.result();
    };
    const Expected<ModelPtr> edited = buildCompactIfSafe(textWith(""), textWith("*"));
    if (!edited)
        return textWith("*");
    // The equations say what they said, so the @ lines hold as far as they did.
    return model.presentation.outdated ? (*edited)->text : confirmedText(**edited);
}

} // namespace epi
