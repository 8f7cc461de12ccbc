#pragma once

#include "engine/model/model.h"

#include <QSyntaxHighlighter>

#include <map>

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
    std::map<std::string, int> colours_;
};

} // namespace epi
