#include "engine/edit/renaming.h"

#include "engine/base/unicode.h"
#include "engine/edit/provenance.h"
#include "engine/edit/removal.h"
#include "engine/edit/text_edits.h"
#include "engine/language/lexer.h"
#include "engine/language/names.h"
#include "engine/model/functions.h"
#include "engine/model/resolver.h"

#include <algorithm>

namespace epi {
namespace {

class Renamer {
public:
    Renamer(const Model& model, std::string old, std::string spelling, std::string joint)
        : model_(model), old_(std::move(old)), spelling_(std::move(spelling)), joint_(std::move(joint)) {}

    /// `whole` tells the model's text from a formula within quotation marks.
    [[nodiscard]] std::string renamedIn(const std::string& text, bool whole) const {
        TextEdits edits(text);
        const std::vector<Token> tokens = tokenize(text);
        for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
            const Token& token = tokens[i];
            if (token.kind == Token::Kind::Quoted)
                edits.replace({0, token.where.begin + 1, token.where.end - 1}, renamedInWords(token.text));
            else if (token.kind == Token::Kind::Name && !(whole && isKeyword(token.where)))
                edits.replace(token.where,
                              isDerivative(tokens, i) ? "d" + spelling_ : apart(tokens, i, renamedName(token)));
        }
        return edits.result();
    }

private:
    /// Whether it is the name of a directive or an option, a colour or a symbol.
    [[nodiscard]] bool isKeyword(Span where) const {
        const auto isOwnKey = [&](const Attribute& attribute) {
            const bool word = attribute.key == "colour" || attribute.key == "symbol" || attribute.key == "group";
            return where.begin == attribute.where.begin ||
                   (word && where.begin > attribute.where.begin && where.end <= attribute.where.end);
        };
        return std::ranges::any_of(model_.syntax.directives, [&](const Directive& directive) {
            return isOwnKey(directive.subject) || std::ranges::any_of(directive.attributes, isOwnKey);
        });
    }

    /// Keeps a name such as E1 from running into the number before it.
    static std::string apart(const std::vector<Token>& tokens, std::size_t i, const std::string& name) {
        const bool afterNumber =
            i > 0 && tokens[i - 1].kind == Token::Kind::Number && tokens[i - 1].where.end == tokens[i].where.begin;
        return afterNumber && name != tokens[i].spelling && (name[0] == 'e' || name[0] == 'E') ? " " + name : name;
    }

    /// Whether it is the dS of dS/dt.
    [[nodiscard]] bool isDerivative(const std::vector<Token>& tokens, std::size_t i) const {
        const bool first = i == 0 || tokens[i - 1].kind == Token::Kind::EndOfLine || tokens[i - 1].text == ";";
        const auto next =
            std::find_if(tokens.begin() + static_cast<std::ptrdiff_t>(i), tokens.end(), [](const Token& token) {
                return token.text == "=" || token.text == "dt" || token.kind == Token::Kind::EndOfLine;
            });
        return first && tokens[i].text == "d" + old_ && next->text == "dt";
    }

    [[nodiscard]] std::string renamedName(const Token& token) const {
        if (token.text == old_)
            return spelling_;
        if (model_.find(token.text) >= 0 || findBuiltInFunction(token.text) || token.text == "dt" ||
            outcomeFunctions().contains(token.text))
            return token.spelling;
        const auto isFactor = [&](const std::string& name, bool last) {
            return model_.declares(name) || (last && (findBuiltInFunction(name) || name == "e"));
        };
        std::vector<std::vector<std::string>> ways = splitIntoFactors(token.spelling, isFactor);
        const auto isOld = [&](const std::string& piece) { return canonicalName(piece) == old_; };
        if (ways.empty() || std::ranges::none_of(ways[0], isOld))
            return token.spelling;
        std::ranges::replace_if(ways[0], isOld, spelling_);
        return join(ways[0], joint_);
    }

    [[nodiscard]] std::string renamedInWords(std::string words) const {
        for (std::size_t open = words.find('{'); open != std::string::npos; open = words.find('{', open + 1)) {
            const std::size_t length = std::min(words.size(), words.find('}', open)) - open - 1;
            words.replace(open + 1, length, renamedIn(words.substr(open + 1, length), false));
        }
        return words;
    }

    const Model& model_;
    std::string old_;
    std::string spelling_;
    /// What stands between the factors of a product that has the name in it.
    std::string joint_;
};

} // namespace

Expected<ModelPtr> renameBox(const ModelPtr& model, int variable, const std::string& spelling) {
    const std::string& old = model->seriesAt(variable).name;
    const std::vector<Token> tokens = tokenize(spelling);
    const Failure refusal{Fault::BadBoxName, {spelling}};
    if (tokens.size() != 2 || tokens[0].kind != Token::Kind::Name)
        return refusal;
    const std::string& name = tokens[0].spelling;
    if (tokens[0].text == old)
        return model;
    if (freshName(*model, {name}) != name || findBuiltInFunction(tokens[0].text))
        return refusal;
    const std::string spaced = Renamer(*model, old, name, " ").renamedIn(model->text, true);
    const bool oneLetter = unicode::toUtf16(splitName(tokens[0].text).base).size() == 1;
    const Expected<ModelPtr> renamed =
        buildCompactIfSafe(oneLetter ? Renamer(*model, old, name, "").renamedIn(model->text, true) : spaced, spaced);
    if (!renamed || (*renamed)->quantities.size() != model->quantities.size())
        return refusal;
    // The sentences of the @ lines still use the old name, so they are out of date.
    const std::optional<std::string> marked = markedAsEditOf(**renamed, *model);
    ASSIGN_OR_RETURN(const ModelPtr result, marked ? buildEdited(*marked) : renamed);
    return withoutOutdated(result);
}

} // namespace epi
