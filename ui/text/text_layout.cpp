#include "ui/text/text_layout.h"

#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QTextBoundaryFinder>

#include <map>

namespace epi {
namespace {

using Face = RichText::Face;

/// Fonts are cached, because finding one costs more than drawing a word with it.
const QFont& fontFor(const RichText::Run& run, double size, bool bold) {
    constexpr double mathEnlargement = 1.15; // the serif's letters are smaller for their size
    // The cache is never destroyed, because at exit Qt's font engines are gone before static objects are.
    static auto& fonts = *new std::map<std::tuple<Face, int, bool>, QFont>;
    const int pixels = qRound(size * run.scale * (run.face == Face::Words ? 1 : mathEnlargement));
    const auto [place, added] = fonts.try_emplace({run.face, pixels, bold});
    if (added)
        place->second =
            run.face == Face::Words ? textFont(pixels, bold) : mathFont(pixels, run.face == Face::Italic, bold);
    return place->second;
}

double advanceOf(const RichText::Run& run, double size, bool bold) {
    const double slant = run.face == Face::Italic ? 0.05 * size * run.scale : 0;
    // Each frame measures the same few words several times, and shaping them is costly.
    constexpr std::size_t mostKept = 2000;
    static std::map<std::pair<const QFont*, std::string>, double> advances;
    if (advances.size() > mostKept)
        advances.clear();
    const QFont& font = fontFor(run, size, bold);
    double& advance = advances[{&font, run.text}];
    if (advance == 0)
        advance = QFontMetricsF(font).horizontalAdvance(qs(run.text));
    return advance + slant;
}

/// The same text with a run for each word, so that a line may break between words.
RichText splitIntoWords(const RichText& text) {
    RichText result;
    for (const RichText::Run& run : text.runs()) {
        const QString whole = qs(run.text);
        QTextBoundaryFinder breaks(QTextBoundaryFinder::Line, whole);
        for (qsizetype from = 0; from < whole.size();) {
            const qsizetype to = run.face == Face::Words ? breaks.toNextBoundary() : whole.size();
            result.add({whole.mid(from, to - from).toStdString(), run.face, run.scale, run.drop, run.colour,
                        run.mayBreakBefore || run.face == Face::Words});
            from = to;
        }
    }
    return result;
}

} // namespace

double textWidth(const RichText& text, double size, bool bold) {
    double total = 0;
    for (const RichText::Run& run : text.runs())
        total += advanceOf(run, size, bold);
    return total;
}

std::vector<RichText> wrapText(const RichText& text, double width, double size) {
    std::vector<RichText> lines(1);
    double used = 0;
    for (auto first = text.runs().begin(); first != text.runs().end();) {
        const auto last =
            std::find_if(first + 1, text.runs().end(), [](const RichText::Run& run) { return run.mayBreakBefore; });
        RichText piece;
        for (; first != last; ++first)
            piece.add(*first);
        const double needed = textWidth(piece, size);
        if (used > 0 && used + needed > width) {
            lines.emplace_back("  ", Face::Upright);
            used = textWidth(lines.back(), size);
        }
        lines.back() += piece;
        used += needed;
    }
    return lines;
}

RichText elideText(const RichText& text, double width, double size, bool bold) {
    RichText result;
    for (RichText::Run run : text.runs()) {
        const double needed = advanceOf(run, size, bold);
        if (needed > width + 0.5) {
            run.text = QFontMetricsF(fontFor(run, size, bold))
                           .elidedText(qs(run.text + "…"), Qt::ElideRight, width)
                           .toStdString();
            return result.add(run.text.empty() ? RichText::Run{"…"} : run);
        }
        width -= needed;
        result.add(run);
    }
    return result;
}

std::vector<RichText> flowIntoLines(const Paragraphs& paragraphs, double width, double size) {
    const RichText gap("      ");
    const double gapWidth = textWidth(gap, size);
    std::vector<RichText> lines;
    for (const std::vector<RichText>& paragraph : paragraphs) {
        double used = width;
        for (const RichText& item : paragraph) {
            const double needed = textWidth(item, size);
            used += gapWidth + needed;
            if (used <= width) {
                lines.back() += gap + item;
                continue;
            }
            for (const RichText& line :
                 needed <= width ? std::vector{item} : wrapText(splitIntoWords(item), width, size))
                lines.push_back(needed <= width ? line : elideText(line, width, size));
            used = needed;
        }
    }
    return lines;
}

double paintText(QPainter& painter, const RichText& text, const QPointF& leftMiddle, double size, bool bold) {
    const QPen pen = painter.pen();
    double x = leftMiddle.x();
    for (const RichText::Run& run : text.runs()) {
        painter.setFont(fontFor(run, size, bold));
        painter.setPen(run.colour ? QPen(toQColor(*run.colour)) : pen);
        painter.drawText(QPointF(x, leftMiddle.y() + size * (0.37 + run.drop)), qs(run.text));
        x += advanceOf(run, size, bold);
    }
    painter.setPen(pen);
    return x - leftMiddle.x();
}

} // namespace epi
