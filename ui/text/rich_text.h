#pragma once

#include <QColor>
#include <QString>

#include <vector>

class QPainter;
class QPointF;

namespace epi {

/// A line of words and mathematics. It is never parsed as markup, so a user's text stays text.
class RichText {
public:
    enum class Face : std::uint8_t { Words, Italic, Upright };
    struct Run {
        QString text{};
        Face face = Face::Words;
        /// Relative to the line's size; a subscript is smaller and has a positive drop.
        double scale = 1;
        double drop = 0;
        /// Overrides the painter's pen if valid.
        QColor colour{};
        bool mayBreakBefore = false;
        bool operator==(const Run&) const = default;
    };

    RichText() = default;
    RichText(const QString& text, Face face = Face::Words) { add({text, face}); }

    RichText& add(Run run);
    RichText& operator+=(const RichText& other);
    friend RichText operator+(RichText left, const RichText& right) { return left += right; }
    bool operator==(const RichText&) const = default;

    [[nodiscard]] RichText coloured(const QColor& colour) const;
    /// As a subscript (positive `drop`) or an exponent.
    [[nodiscard]] RichText shifted(double drop) const;
    [[nodiscard]] RichText unbroken() const;
    /// With a run for each word, so that a line may break between them.
    [[nodiscard]] RichText inWords() const;
    [[nodiscard]] bool empty() const { return runs_.empty(); }
    [[nodiscard]] QString plain() const;

    [[nodiscard]] double width(double size, bool bold = false) const;
    /// Lines no wider than `width`, broken before operators where it can be.
    [[nodiscard]] std::vector<RichText> wrapped(double width, double size) const;
    /// Cut off with an ellipsis if it is wider than `width`.
    [[nodiscard]] RichText elided(double width, double size, bool bold = false) const;
    /// `leftMiddle` is half way up the capitals. Returns the width.
    double paint(QPainter& painter, const QPointF& leftMiddle, double size, bool bold = false) const;

private:
    std::vector<Run> runs_;
};

/// Each paragraph is a list of items, which share lines as far as they fit.
using Paragraphs = std::vector<std::vector<RichText>>;

std::vector<RichText> flowIntoLines(const Paragraphs& paragraphs, double width, double size);

} // namespace epi
