#include "ui/editor/highlighter.h"

#include "engine/language/lexer.h"
#include "ui/style/theme.h"

namespace epi {

void Highlighter::setModel(const Model& model) {
    constexpr int mostColoured = 12;
    std::map<std::string, int> colours;
    for (int variable = 0; variable < std::min(model.variableCount(), mostColoured); ++variable)
        if (const Quantity& quantity = model.seriesAt(variable); quantity.indices.empty())
            colours[quantity.name] = quantity.look.colour;
    if (std::exchange(colours_, colours) != colours)
        rehighlight();
}

void Highlighter::highlightBlock(const QString& text) {
    for (const Token& token : tokenize(text.toStdString())) {
        const int length = token.where.end - token.where.begin;
        if (token.kind == Token::Kind::Comment || token.kind == Token::Kind::Quoted)
            setFormat(token.where.begin, length, theme().muted);
        else if (const auto colour = colours_.find(token.text);
                 token.kind == Token::Kind::Name && colour != colours_.end())
            setFormat(token.where.begin, length, theme().colour(colour->second));
    }
}

} // namespace epi
