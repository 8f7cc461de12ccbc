#include "ui/editor/highlighter.h"

#include "engine/language/names.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

namespace epi {

void Highlighter::setModel(const Model& model) {
    constexpr int mostColoured = 12;
    std::map<std::string, int> colours;
    for (int variable = 0; variable < std::min(model.variableCount(), mostColoured); ++variable)
        if (const Quantity& quantity = model.seriesAt(variable); quantity.indices.empty())
            colours[quantity.name] = quantity.look.colour;
    constexpr std::size_t mostNames = 200;
    std::set<std::string> names{"t"};
    for (const Quantity& quantity : std::span(model.quantities).first(std::min(model.quantities.size(), mostNames)))
        names.insert(quantity.name);
    const bool renamed = std::exchange(names_, names) != names;
    if (std::exchange(colours_, colours) != colours || (renamed && document()->blockCount() < 1000))
        rehighlight();
}

void Highlighter::highlightBlock(const QString& text) {
    for (const Token& token : tokenize(text.toStdString())) {
        const int length = token.where.end - token.where.begin;
        if (token.kind == Token::Kind::Comment || token.kind == Token::Kind::Quoted)
            setFormat(token.where.begin, length, theme().muted);
        else if (token.kind == Token::Kind::Name)
            colourName(token);
    }
}

void Highlighter::colourName(const Token& name) {
    constexpr std::size_t longestProduct = 24;
    std::vector<std::string> pieces{name.spelling};
    if (!names_.contains(name.text) && name.spelling.size() <= longestProduct) {
        // The d of dS/dt counts as a factor too.
        const auto isFactor = [&](const std::string& piece, bool last) {
            return names_.contains(piece) || (piece == "d" && !last);
        };
        if (const auto ways = splitIntoFactors(name.spelling, isFactor); ways.size() == 1)
            pieces = ways[0];
    }
    int begin = name.where.begin;
    for (const std::string& piece : pieces) {
        const auto length = static_cast<int>(qs(piece).size());
        if (const auto colour = colours_.find(canonicalName(piece)); colour != colours_.end())
            setFormat(begin, length, theme().colour(colour->second));
        begin += length;
    }
}

} // namespace epi
