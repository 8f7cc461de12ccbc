#pragma once

#include "engine/base/failure.h"

#include <string_view>

namespace epi {

struct Token {
    enum class Kind : std::uint8_t { Number, Name, Sign, Quoted, Comment, Invalid, EndOfLine };
    Kind kind = Kind::EndOfLine;
    /// A name in canonical form, a sign in ASCII, or what stood between the quotation marks.
    std::string text{};
    /// As the user wrote it.
    std::string spelling{};
    double number = 0;
    Span where{};
    /// The tabs between it and the token before, which part the cells of a spreadsheet.
    int tabs = 0;
};

/// Splits a model's text. Never fails, so that an editor can colour unfinished text; always ends with EndOfLine.
std::vector<Token> tokenize(std::string_view text);

} // namespace epi
