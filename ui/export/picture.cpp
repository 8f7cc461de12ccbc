#include "ui/export/picture.h"

#include "core/base/error.h"
#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "ui/plots/axes.h"
#include "ui/plots/drawing.h"
#include "ui/plots/time_cursor.h"
#include "ui/style/japanese_font.h"
#include "ui/style/theme.h"
#include "ui/text/text_layout.h"

#include <QPaintEngine>
#include <QPainter>

namespace epi {
namespace {

constexpr double pictureTextSize = 15;
constexpr int pictureMargin = 12;

using StackedPlots = std::vector<const PictureContent::Plot*>;

std::vector<StackedPlots> columnsOf(const PictureContent& picture, ShownPlots chosen) {
    std::vector<StackedPlots> columns;
    for (const PictureContent::Plot& plot : picture.plots) {
        columns.resize(std::max<std::size_t>(columns.size(), plot.column + 1));
        columns[plot.column].push_back(&plot);
    }
    if (chosen == ShownPlots::Both || columns.size() < 2)
        return columns;
    return {columns[chosen == ShownPlots::Time ? 0 : 1]};
}

/// Lays out the plots and the words on a page of size `page`, whose unit is `resolution` pixels.
void paintContent(Canvas& canvas, const std::vector<StackedPlots>& columns, const Paragraphs& words, QSize page,
                  double resolution, std::optional<double> cursor) {
    constexpr int lineHeight = 23;
    constexpr double wordSize = pictureTextSize - 1;
    QPainter& painter = canvas.painter();
    QRect room = QRect({0, 0}, page).adjusted(pictureMargin, pictureMargin / 2, -pictureMargin, -pictureMargin);
    std::vector<RichText> lines = flowIntoLines(words, room.width() - 2 * pictureMargin, wordSize);
    if (const std::size_t most = room.height() * 3 / 5 / lineHeight; lines.size() > most) {
        lines.resize(most);
        lines.back() = RichText("…");
    }
    room.setHeight(room.height() - static_cast<int>(lines.size()) * lineHeight);
    painter.setPen(theme().ink);
    for (int line = 0; line < std::ssize(lines); ++line)
        paintText(painter, lines[line], QPointF(2 * pictureMargin, room.bottom() + (line + 0.7) * lineHeight),
                  wordSize);

    const bool stacked = page.height() > 0.9 * page.width();
    const auto count = static_cast<int>(columns.size());
    // The first column is a fifth wider than the others.
    const auto edge = [&](int index) { return index == 0 ? 0 : qRound(room.width() * (index + 0.2) / (count + 0.2)); };
    for (int index = 0; index < count; ++index) {
        QRect cell = stacked ? QRect(0, room.height() * index / count, room.width(), room.height() / count)
                             : QRect(edge(index), 0, edge(index + 1) - edge(index), room.height());
        cell.setHeight(cell.height() / static_cast<int>(columns[index].size()));
        for (const PictureContent::Plot* plot : columns[index]) {
            painter.save();
            painter.translate(room.topLeft() + cell.topLeft());
            paintPlot(canvas, *plot, cell.size(), resolution, cursor);
            painter.restore();
            cell.translate(0, cell.height());
        }
    }
}

} // namespace

void paintPlot(Canvas& canvas, const PictureContent::Plot& plot, QSize size, double resolution,
               std::optional<double> cursor) {
    if (plot.paint) {
        plot.paint(canvas.painter(), size, pictureTextSize);
        return;
    }
    const Projection projection = paintAxes(canvas, size, plot.figure, plot.frame, pictureTextSize);
    Drawing(plot.figure, projection, {pictureTextSize, resolution}).paint(canvas.painter());
    if (cursor)
        paintCursor(canvas.painter(), plot.figure, projection, *cursor, pictureTextSize);
}

void checkPictureSize(QSize size) {
    const auto [shorter, longer] = std::minmax({size.width(), size.height()});
    if (shorter < limits::smallestPicture || longer > limits::largestPicture ||
        shorter * longer > limits::picturePixels)
        fail(Fault::BadPictureSize,
             {std::to_string(size.width()) + "x" + std::to_string(size.height()), formatNumber(limits::smallestPicture),
              formatNumber(limits::largestPicture), formatNumber(limits::picturePixels)});
}

void paintPicture(QPaintDevice& device, const ExportSource& exportSource, const PictureOptions& options,
                  double reduction) {
    const ScopedLanguage language(options.language.value_or(currentLanguage()));
    // An SVG file holds text, which its reader draws.
    if (device.paintEngine()->type() != QPaintEngine::SVG)
        checkDrawable(currentLanguage());
    const ScopedTheme colours(options.dark);
    const PictureContent picture = exportSource.makePicture(options);
    const std::vector<StackedPlots> columns = columnsOf(picture, options.plots);
    Paragraphs words = picture.notes;
    if (options.caption)
        words.insert(words.end(), picture.caption.begin(), picture.caption.end());
    // The picture is laid out at about this size and then scaled, so that text and lines keep their proportions.
    const bool stacked = options.size.height() > 0.9 * options.size.width();
    const auto count = static_cast<double>(columns.size());
    const double forWords = 20 * std::max(0.0, static_cast<double>(words.size()) - 3);
    const QSizeF page = (count < 2 ? QSizeF(640, 540)
                         : stacked ? QSizeF(640, 430 * count)
                                   : QSizeF(740 + 200 * count, 540)) +
                        QSizeF(0, forWords);
    const double scale = std::min(options.size.width() / page.width(), options.size.height() / page.height()) *
                         (options.forPrint ? 1.2 : 1);

    Canvas canvas(device, false);
    canvas.painter().fillRect(QRect({0, 0}, options.size * reduction).adjusted(0, 0, 1, 1), theme().paper);
    canvas.painter().scale(scale * reduction, scale * reduction);
    // Curves in a vector file are traced more finely, because the reader may zoom in.
    const double resolution =
        scale * reduction * (canvas.painter().paintEngine()->type() == QPaintEngine::Raster ? 1 : 3);
    paintContent(canvas, columns, words, (options.size / scale).boundedTo({1'000'000, 1'000'000}), resolution,
                 picture.cursor);
}

QImage renderPicture(const ExportSource& exportSource, const PictureOptions& options, double reduction) {
    checkPictureSize(options.size);
    QImage image((options.size * reduction).expandedTo({1, 1}), QImage::Format_RGB32);
    if (image.isNull())
        fail(Fault::OutOfMemory);
    paintPicture(image, exportSource, options, reduction);
    const int dotsPerMetre = qRound(options.dotsPerInch() / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return image;
}

} // namespace epi
