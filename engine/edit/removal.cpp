#include "engine/edit/removal.h"

#include "engine/edit/provenance.h"
#include "engine/edit/text_edits.h"
#include "engine/language/expressions.h"
#include "engine/language/names.h"
#include "engine/language/parser.h"

#include <algorithm>

namespace epi {
namespace {

using Names = std::set<std::string>;

bool meets(const Names& first, const Names& second) {
    return std::ranges::any_of(first, [&](const std::string& name) { return second.contains(name); });
}

/// The formula with those names as zero; nothing if it is then zero itself.
std::optional<Expr> withZeros(const Expr& expr, const Names& gone) {
    if ((expr.kind == Expr::Kind::Name || expr.kind == Expr::Kind::Call) && gone.contains(expr.name))
        return std::nullopt;
    if (expr.isSum()) {
        std::optional<Expr> sum;
        for (std::size_t i = 0; i < expr.operands.size(); ++i) {
            const bool minus = i > 0 && expr.signs[i - 1] == "-";
            if (std::optional<Expr> term = withZeros(expr.operands[i], gone))
                sum = sum ? combined(std::move(*sum), minus ? "-" : "+", *term) : minus ? negated(*term) : *term;
        }
        return sum;
    }
    Expr result = expr;
    for (std::size_t i = 0; i < expr.operands.size(); ++i) {
        const std::optional<Expr> operand = withZeros(expr.operands[i], gone);
        const bool multiplies = expr.kind == Expr::Kind::Negate || (expr.kind == Expr::Kind::Power && i == 0) ||
                                (expr.isProduct() && (i == 0 || expr.signs[i - 1] == "*"));
        if (!operand && multiplies)
            return std::nullopt;
        result.operands[i] = operand.value_or(numberExpr(0));
    }
    return result;
}

bool mentions(const Model& model, const Attribute& attribute, const Names& names) {
    if (attribute.key == "colour" || attribute.key == "symbol" || attribute.key == "group")
        return false;
    bool found =
        std::ranges::any_of(attribute.values, [&](const Expr& value) { return meets(namesIn(model, value), names); });
    for (const std::string& words : {attribute.words.en, attribute.words.ja})
        for (std::size_t open = words.find('{'); open != std::string::npos; open = words.find('{', open + 1)) {
            const Expected<Expr> formula =
                parseExpression(words.substr(open + 1, words.find_first_of(":}", open) - open - 1));
            found |= formula && meets(namesIn(model, *formula), names);
        }
    return found;
}

void removeAttributes(TextEdits& edits, const Directive& directive, const std::function<bool(const Attribute&)>& goes) {
    int previousEnd = directive.subject.where.end;
    for (const Attribute& attribute : directive.attributes) {
        if (goes(attribute))
            edits.replace({0, previousEnd, attribute.where.end}, "");
        previousEnd = attribute.where.end;
    }
}

/// An option that mentions a name goes. If the line cannot do without that option, the line goes.
void removeMentions(TextEdits& edits, const Model& model, const Names& gone) {
    const auto goes = [&](const Attribute& attribute) { return mentions(model, attribute, gone); };
    const auto isMentioning = [&](const Directive& directive) {
        return goes(directive.subject) || std::ranges::any_of(directive.attributes, goes);
    };
    // The abbreviations of one @theory line serve those after it.
    const bool theoryGoes = std::ranges::any_of(model.syntax.directives, [&](const Directive& directive) {
        return directive.subject.key == "theory" && isMentioning(directive);
    });
    for (const Directive& directive : model.syntax.directives) {
        const std::string& key = directive.subject.key;
        if (goes(directive.subject) || ((isClaim(directive) || key == "history") && isMentioning(directive)) ||
            (key == "theory" && theoryGoes))
            edits.removeStatement(directive.where);
        else
            removeAttributes(edits, directive, goes);
    }
}

Names namesInStatements(const Model& model, const Names& except = {}) {
    Names used;
    for (const Statement& statement : model.syntax.statements)
        if (statement.kind != Statement::Kind::Definition || !except.contains(statement.target.value().name))
            used.merge(namesIn(model, statement.value));
    return used;
}

void removeOutdatedOptions(TextEdits& edits, const Model& model, const Directive& directive) {
    const Expr& subject = directive.subject.values.at(0);
    const std::string family = subject.isInitial() ? initialName(subject.name) : subject.name;
    const auto lacks = [&](const std::function<bool(const Appearance&)>& has) {
        return std::ranges::none_of(model.quantities, [&](const Quantity& quantity) {
            return quantity.family == family && has(quantity.look);
        });
    };
    removeAttributes(edits, directive, [&](const Attribute& attribute) {
        if (attribute.key == "tick" || attribute.key == "marks")
            return lacks([](const Appearance& look) { return look.tick >= 0; });
        if (attribute.key == "label")
            return lacks([](const Appearance& look) { return !look.label.empty(); });
        return attribute.key == "note" || attribute.key == "unit";
    });
}

} // namespace

Names namesIn(const Model& model, const Expr& formula) {
    Names names;
    forEachPart(formula, [&](const Expr& part) {
        if (part.kind != Expr::Kind::Name && part.kind != Expr::Kind::Call)
            return;
        names.insert(part.name);
        if (model.find(part.name) >= 0)
            return;
        const auto isFactor = [&](const std::string& name, bool /*last*/) { return model.declares(name); };
        for (const std::vector<std::string>& way : splitIntoFactors(part.spelling, isFactor))
            for (const std::string& piece : way)
                names.insert(canonicalName(piece));
    });
    return names;
}

Expected<ModelPtr> withoutNames(const Model& model, Names names) {
    using Kind = Statement::Kind;
    for (bool grew = true; grew;) {
        grew = false;
        for (const Statement& statement : model.syntax.statements)
            if ((statement.kind == Kind::Definition || statement.kind == Kind::Function) &&
                !withZeros(statement.value, names))
                grew |= names.insert(statement.target.value().name).second;
    }
    const auto textWith = [&](Products products) {
        TextEdits edits(model.text);
        for (const Statement& statement : model.syntax.statements) {
            const auto isGone = [&](const std::optional<Expr>& end) { return end && names.contains(end->name); };
            if (isGone(statement.source) || isGone(statement.target))
                edits.removeStatement(statement.where);
            else if (meets(namesIn(model, statement.value), names))
                edits.replace(statement.valueWhere,
                              textOf(withZeros(statement.value, names).value_or(numberExpr(0)), products));
        }
        removeMentions(edits, model, names);
        return edits.result();
    };
    return buildCompactIfSafe(textWith(Products::SideBySide), textWith(Products::Starred));
}

Expected<ModelPtr> withoutOutdated(const ModelPtr& model) {
    if (!model->presentation.withholds)
        return model;
    TextEdits edits(model->text);
    for (const Directive& directive : model->syntax.directives) {
        const auto isKept = [&](const Presentation::Line& line) {
            return line.written.where.begin >= directive.where.begin && line.written.where.end <= directive.where.end;
        };
        if (isClaim(directive) && std::ranges::none_of(model->presentation.lines, isKept))
            edits.removeStatement(directive.where);
        else if (directive.subject.key == "slider")
            removeOutdatedOptions(edits, *model, directive);
    }
    ASSIGN_OR_RETURN(const ModelPtr plain, buildEdited(edits.result()));
    Names withheld;
    for (const Quantity& quantity : plain->quantities)
        if (quantity.look.withheld && quantity.indices.empty())
            withheld.insert(quantity.name);
    // One that is still needed stays, and so does what it needs in turn.
    for (std::size_t count = 0; count != withheld.size();) {
        count = withheld.size();
        for (const std::string& name : namesInStatements(*plain, withheld))
            withheld.erase(name);
    }
    return withheld.empty() ? Expected(plain) : withoutNames(*plain, std::move(withheld));
}

Expected<ModelPtr> withoutLeftOvers(const ModelPtr& model, const Model& before) {
    const Names usedBefore = namesInStatements(before);
    const Names used = namesInStatements(*model);
    Names left;
    for (const Quantity& quantity : model->quantities)
        if (quantity.role == Quantity::Role::Parameter && usedBefore.contains(quantity.name) &&
            !used.contains(quantity.name))
            left.insert(quantity.name);
    return left.empty() ? Expected(model) : withoutNames(*model, std::move(left));
}

} // namespace epi
