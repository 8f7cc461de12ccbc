#pragma once

#include "engine/model/model.h"

namespace epi {

/// Changes to a model's text, all given by places in the text as it was. What they do not touch stays as it was
/// written, comments included.
class TextEdits {
public:
    explicit TextEdits(const std::string& text);

    void replace(Span where, const std::string& text);
    /// Takes out a statement or an @ line, with its semicolon or, if nothing else stands there, its line.
    void removeStatement(Span where);
    /// Adds a line below the one on which `where` ends.
    void addLineAfter(Span where, const std::string& line);
    void addLineAtEnd(const std::string& line);
    /// Adds "name = value" beside the other plain values or, for a name such as "x(0)", beside the initial values.
    void addValue(const Syntax& syntax, const std::string& name, double value);

    /// The character of the old text at an offset, or 0 outside it.
    [[nodiscard]] char16_t at(int offset) const;
    [[nodiscard]] std::string result() const;

private:
    struct Edit {
        int begin;
        int end;
        std::u16string text;
    };

    std::u16string text_;
    std::vector<Edit> edits_;
};

/// Builds an edited text as the editor does: an unknown name becomes a slider.
Expected<ModelPtr> buildEdited(std::string text);

/// The model of the `compact` text, such as one with βSI, unless its equations are not those of the `plain` text.
Expected<ModelPtr> buildCompactIfSafe(std::string compact, std::string plain);

/// The first of the names, or else of them with 2, 3, … after them, that has no meaning in the model or among `taken`.
std::string freshName(const Model& model, const std::vector<std::string>& candidates,
                      const std::vector<std::string>& taken = {});

} // namespace epi
