#include "engine/edit/text_edits.h"

#include "engine/base/number_text.h"
#include "engine/base/unicode.h"
#include "engine/language/names.h"
#include "engine/model/checksum.h"

#include <algorithm>
#include <ranges>

namespace epi {
namespace {

/// Stands where a statement was, until its line has been tidied. It is no character of any text.
constexpr char16_t gap = 0xffff;

/// Nothing if the line held only statements that have gone, and perhaps a comment on them.
std::optional<std::u16string> withoutGaps(std::u16string line) {
    if (line.find(gap) == std::u16string::npos)
        return line;
    for (std::size_t at = line.find(gap); at != std::u16string::npos; at = line.find(gap)) {
        const std::size_t after = line.find_first_not_of(u" \t", at + 1);
        const std::size_t before = at == 0 ? std::u16string::npos : line.find_last_not_of(u" \t", at - 1);
        const auto parts = [&](std::size_t place) {
            return place != std::u16string::npos && (line[place] == u';' || line[place] == u'；');
        };
        if (parts(after))
            line.erase(at, std::min(line.size(), line.find_first_not_of(u" \t", after + 1)) - at);
        else
            line.erase(parts(before) ? before : at, parts(before) ? at + 1 - before : 1);
    }
    const std::u16string_view rest = unicode::trimmed(line);
    return rest.empty() || rest[0] == u'#' ? std::nullopt : std::optional(line);
}

} // namespace

TextEdits::TextEdits(const std::string& text) : text_(unicode::toUtf16(text)) {}

void TextEdits::replace(Span where, const std::string& text) {
    edits_.push_back({where.begin, where.end, unicode::toUtf16(text)});
}

void TextEdits::removeStatement(Span where) {
    edits_.push_back({where.begin, where.end, {gap}});
}

void TextEdits::addLineAfter(Span where, const std::string& line) {
    const auto end = static_cast<int>(std::min(text_.size(), text_.find(u'\n', where.end)));
    replace({0, end, end}, "\n" + line);
}

void TextEdits::addLineAtEnd(const std::string& line) {
    const auto end = static_cast<int>(text_.size());
    replace({0, end, end}, text_.ends_with(u'\n') ? line + "\n" : "\n" + line);
}

void TextEdits::addValue(const Syntax& syntax, const std::string& name, double value) {
    const bool initial = name.ends_with("(0)");
    const auto isAlike = [&](const Statement& statement) {
        return initial ? statement.kind == Statement::Kind::Initial
                       : statement.kind == Statement::Kind::Definition && statement.value.kind == Expr::Kind::Number;
    };
    const auto backwards = std::views::reverse(syntax.statements);
    const auto alike = std::ranges::find_if(backwards, isAlike);
    addLineAfter((alike == backwards.end() ? syntax.statements.back() : *alike).where,
                 name + " = " + formatExact(value));
}

char16_t TextEdits::at(int offset) const {
    return offset >= 0 && offset < std::ssize(text_) ? text_[offset] : u'\0';
}

std::string TextEdits::result() const {
    std::vector<Edit> edits = edits_;
    std::ranges::stable_sort(edits, {}, &Edit::begin);
    std::u16string edited;
    int done = 0;
    for (const Edit& edit : edits)
        if (edit.begin >= done) { // an edit within an earlier one has gone with it
            edited += text_.substr(done, edit.begin - done) + edit.text;
            done = edit.end;
        }
    edited += text_.substr(done);
    std::vector<std::string> lines;
    for (std::size_t begin = 0; begin <= edited.size();) {
        const std::size_t end = std::min(edited.size(), edited.find(u'\n', begin));
        if (const auto line = withoutGaps(edited.substr(begin, end - begin)))
            lines.push_back(unicode::toUtf8(*line));
        begin = end + 1;
    }
    return join(lines, "\n");
}

Expected<ModelPtr> buildEdited(std::string text) {
    return buildModel(std::move(text), UnknownNames::BecomeSliders);
}

Expected<ModelPtr> buildCompactIfSafe(std::string compact, std::string plain) {
    ASSIGN_OR_RETURN(const ModelPtr safe, buildEdited(std::move(plain)));
    const Expected<ModelPtr> shorter = buildEdited(std::move(compact));
    return shorter && (*shorter)->notes.size() == safe->notes.size() &&
                   sameChecksum(checksumOf(**shorter), checksumOf(*safe))
               ? *shorter
               : safe;
}

std::string freshName(const Model& model, const std::vector<std::string>& candidates,
                      const std::vector<std::string>& taken) {
    const auto isFree = [&](const std::string& spelling) {
        const std::string name = canonicalName(spelling);
        // A letter within an undeclared name could turn that name into a product.
        const auto clashes = [&](const Quantity& quantity) {
            return quantity.family == name || (!quantity.declared && quantity.name.find(name) != std::string::npos);
        };
        const auto defines = [&](const Statement& statement) {
            return statement.target && statement.target->name == name;
        };
        return std::ranges::count(taken, spelling) == 0 && std::ranges::none_of(model.quantities, clashes) &&
               std::ranges::none_of(model.syntax.statements, defines);
    };
    for (int round = 1;; ++round)
        for (const std::string& candidate : candidates)
            if (std::string name = candidate + (round == 1 ? "" : std::to_string(round)); isFree(name))
                return name;
}

} // namespace epi
