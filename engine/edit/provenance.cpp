#include "engine/edit/provenance.h"

#include "engine/edit/text_edits.h"
#include "engine/language/expressions.h"
#include "engine/model/checksum.h"

#include <algorithm>

namespace epi {
namespace {

bool isProse(const Directive& directive) {
    const std::string& key = directive.subject.key;
    return (key == "about" || key == "summary" || key == "say") && !directive.subject.words.en.empty();
}

/// The claims, in a form that does not depend on their place in the text.
std::vector<std::string> claimsOf(const Model& model) {
    std::vector<std::string> claims;
    const auto add = [&](const Attribute& attribute) {
        claims.insert(claims.end(), {attribute.key, attribute.words.en, attribute.words.ja});
        for (const Expr& value : attribute.values)
            claims.push_back(textOf(value));
    };
    for (const Directive& directive : model.syntax.directives)
        if (isClaim(directive)) {
            add(directive.subject);
            std::ranges::for_each(directive.attributes, add);
        }
    return claims;
}

std::string markedWith(const Model& edited, const Model& original) {
    TextEdits edits(edited.text);
    edits.addLineAtEnd(writtenForLine(original));
    return edits.result();
}

} // namespace

bool isClaim(const Directive& directive) {
    constexpr auto keys =
        std::to_array<std::string_view>({"about", "summary", "say", "warn", "figure", "theory", "line"});
    return std::ranges::count(keys, directive.subject.key) > 0;
}

std::optional<std::string> markedAsEditOf(const Model& edited, const Model& original) {
    if (edited.presentation.writtenFor || original.presentation.writtenFor)
        return std::nullopt;
    const std::vector<std::string> claims = claimsOf(edited);
    if (claims.empty() || claims != claimsOf(original) || sameChecksum(checksumOf(edited), checksumOf(original)))
        return std::nullopt;
    return markedWith(edited, original);
}

bool hasUnmarkedProse(const Model& model) {
    return !model.presentation.writtenFor && std::ranges::any_of(model.syntax.directives, isProse);
}

std::optional<std::string> markedAsCopyOf(const Model& edited, const std::vector<ModelPtr>& originals) {
    if (!hasUnmarkedProse(edited))
        return std::nullopt;
    const auto sentencesSharedWith = [&](const Model& original) {
        return std::ranges::count_if(original.syntax.directives, [&](const Directive& theirs) {
            return isProse(theirs) && std::ranges::any_of(edited.syntax.directives, [&](const Directive& own) {
                       return own.subject.key == theirs.subject.key && own.subject.words.en == theirs.subject.words.en;
                   });
        });
    };
    const ModelPtr nearest =
        std::ranges::max(originals, {}, [&](const ModelPtr& original) { return sentencesSharedWith(*original); });
    const double own = checksumOf(edited);
    const auto explains = [&](const ModelPtr& original) {
        return sentencesSharedWith(*original) == sentencesSharedWith(*nearest) &&
               sameChecksum(own, checksumOf(*original));
    };
    if (sentencesSharedWith(*nearest) == 0 || std::ranges::any_of(originals, explains))
        return std::nullopt;
    return markedWith(edited, *nearest);
}

std::string confirmedText(const Model& model) {
    TextEdits edits(model.text);
    for (const Directive& directive : model.syntax.directives)
        if (directive.subject.key == "written_for")
            edits.replace(directive.where, writtenForLine(model));
    return edits.result();
}

} // namespace epi
