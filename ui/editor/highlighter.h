#pragma once

#include "engine/language/lexer.h"
#include "engine/model/model.h"

#include <QSyntaxHighlighter>

#include <map>
#include <set>

namespace epi {

/// Colours a model's text: variables as their curves, and comments and @ lines quietly.
class Highlighter : public QSyntaxHighlighter {
    Q_OBJECT

public:
    using QSyntaxHighlighter::QSyntaxHighlighter;

    void setModel(const Model& model);

protected:
    void highlightBlock(const QString& text) override;

private:
    void colourName(const Token& name);

    std::map<std::string, int> colours_;
    /// The names that a product such as βSI may be made of.
    std::set<std::string> names_;
};

} // namespace epi
