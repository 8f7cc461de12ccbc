#pragma once

#include "engine/colour/colour.h"

#include <optional>
#include <string>
#include <vector>

namespace epi {

/// A line of words and mathematics. It is never parsed as markup, so a user's text stays text.
class RichText {
public:
    enum class Face : std::uint8_t { Words, Italic, Upright };
    struct Run {
        /// In UTF-8.
        std::string text{};
        Face face = Face::Words;
        /// Relative to the line's size; a subscript is smaller and has a positive drop.
        double scale = 1;
        double drop = 0;
        /// Without a colour, the run is drawn with the painter's pen.
        std::optional<Colour> colour{};
        bool mayBreakBefore = false;
        bool operator==(const Run&) const = default;
    };

    RichText() = default;
    RichText(std::string text, Face face = Face::Words) { add({std::move(text), face}); }

    RichText& add(Run run);
    RichText& operator+=(const RichText& other);
    friend RichText operator+(RichText left, const RichText& right) { return left += right; }
    bool operator==(const RichText&) const = default;

    [[nodiscard]] RichText coloured(Colour colour) const;
    /// The same text as a subscript (if `drop` is positive) or as an exponent (if it is negative).
    [[nodiscard]] RichText shifted(double drop) const;
    /// The same text with no place at which a line may break.
    [[nodiscard]] RichText unbroken() const;
    [[nodiscard]] const std::vector<Run>& runs() const { return runs_; }
    [[nodiscard]] bool empty() const { return runs_.empty(); }
    [[nodiscard]] std::string plain() const;
    /// The length of the plain text in UTF-16 units, which is about its number of characters.
    [[nodiscard]] std::size_t length() const;

private:
    std::vector<Run> runs_;
};

/// Each paragraph is a list of items, which share lines as far as they fit.
using Paragraphs = std::vector<std::vector<RichText>>;

} // namespace epi
