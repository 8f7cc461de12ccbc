#include "ui/export/picture.h"

#include "core/base/files.h"
#include "core/base/limits.h"
#include "core/base/number_text.h"
#include "core/scenario/report.h"
#include "ui/figures/figures.h"
#include "ui/plots/axes.h"
#include "ui/plots/drawing.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"
#include "ui/text/typeset.h"

#include <QBuffer>
#include <QPainter>

namespace epi {
namespace {

constexpr double pictureTextSize = 15;
constexpr int pictureMargin = 12;

std::vector<std::vector<RichText>> captionOf(const Result& result, const View& view) {
    constexpr std::size_t mostValues = 30;
    const Model& model = result.model();
    std::vector<RichText> equations = typesetEquations(model, 10);
    if (!model.presentation.title.empty())
        equations.insert(equations.begin(), qs(model.presentation.title));
    std::vector<RichText> values;
    for (const int index : model.presentation.sliders)
        if (const Quantity& quantity = model.quantities[index];
            values.size() < mostValues && !(quantity.look.folded && quantity.look.shown))
            values.push_back(typesetName(model, quantity.name) +
                             RichText(" = " + valueText(quantity, result.constants[index]), RichText::Face::Upright));
    std::vector<std::vector<RichText>> caption{equations, values};
    for (const std::string& warning : reportOn(result, view).warnings)
        caption.push_back({RichText(qs(warning)).coloured(theme().warning)});
    return caption;
}

std::vector<RichText> captionLines(const Sheet& sheet, double width) {
    const RichText gap("        ");
    std::vector<RichText> lines;
    for (const std::vector<RichText>& paragraph : sheet.caption) {
        bool fresh = true;
        for (const RichText& item : paragraph) {
            if (!std::exchange(fresh, false) && (lines.back() + gap + item).width(pictureTextSize) <= width)
                lines.back() += gap + item;
            else
                for (const RichText& line : item.wrapped(width, pictureTextSize))
                    lines.push_back(line.elided(width, pictureTextSize));
        }
    }
    return lines;
}

/// Lays the sheet out on a page of `page` units, each of `resolution` pixels.
void paintSheet(Canvas& canvas, const Sheet& sheet, std::span<const Sheet::Plot> plots, bool withCaption, QSize page,
                double resolution) {
    constexpr int lineHeight = 24;
    QPainter& painter = canvas.painter();
    QRect room = QRect({0, 0}, page).adjusted(pictureMargin, pictureMargin, -pictureMargin, -pictureMargin);
    std::vector<RichText> lines =
        withCaption ? captionLines(sheet, room.width() - 2 * pictureMargin) : std::vector<RichText>();
    lines.resize(std::min<std::size_t>(lines.size(), room.height() / 2 / lineHeight));
    room.setHeight(room.height() - static_cast<int>(lines.size()) * lineHeight);
    painter.setPen(theme().ink);
    for (int line = 0; line < std::ssize(lines); ++line)
        lines[line].paint(painter, QPointF(2 * pictureMargin, room.bottom() + (line + 0.7) * lineHeight),
                          pictureTextSize);

    Axes axes;
    const bool stacked = page.height() > 0.9 * page.width();
    QRect cell = room;
    for (const Sheet::Plot& plot : plots) {
        if (plots.size() > 1 && &plot == plots.data())
            cell.setSize(stacked ? QSize(room.width(), room.height() / 2)
                                 : QSize(room.width() * 55 / 100, room.height()));
        painter.save();
        painter.translate(cell.topLeft());
        const Projection projection = axes.paint(canvas, cell.size(), plot.figure, plot.frame, pictureTextSize);
        Drawing(plot.figure, projection, {pictureTextSize, resolution}).paint(painter);
        painter.restore();
        cell = QRect(stacked ? cell.bottomLeft() + QPoint(0, 1) : cell.topRight() + QPoint(1, 0), room.bottomRight());
    }
}

} // namespace

Sheet figuresOf(const ResultPtr& result, const View& view, std::optional<double> cursor) {
    Sheet sheet{{}, captionOf(*result, view)};
    for (const Figure& figure : {timeFigure(result, view), phaseFigure(result, view, cursor)})
        sheet.plots.push_back({figure, fittedFrame(figure)});
    return sheet;
}

void checkPictureSize(QSize size) {
    const auto [shorter, longer] = std::minmax({size.width(), size.height()});
    if (shorter < limits::smallestPicture || longer > limits::largestPicture ||
        shorter * longer > limits::picturePixels)
        fail(Fault::BadPictureSize,
             {std::to_string(size.width()) + "x" + std::to_string(size.height()), formatNumber(limits::smallestPicture),
              formatNumber(limits::largestPicture), formatNumber(limits::picturePixels)});
}

QImage renderPicture(const Sheet& sheet, const PictureOptions& options, double reduction) {
    checkPictureSize(options.size);
    std::span<const Sheet::Plot> plots = sheet.plots;
    if (options.plots != PicturePlots::Both)
        plots = options.plots == PicturePlots::Time ? plots.first(1) : plots.last(1);
    // The picture is a page of about this size, magnified; so text and lines keep their proportions.
    const bool stacked = options.size.height() > 0.9 * options.size.width();
    const QSizeF page = plots.size() == 1 ? QSizeF(640, 540) : stacked ? QSizeF(640, 860) : QSizeF(1140, 540);
    const double scale = std::min(options.size.width() / page.width(), options.size.height() / page.height()) *
                         (options.forPrint ? 1.2 : 1);

    QImage image((options.size * reduction).expandedTo({1, 1}), QImage::Format_RGB32);
    if (image.isNull())
        fail(Fault::OutOfMemory);
    image.fill(theme().paper);
    {
        Canvas canvas(image);
        canvas.painter().scale(scale * reduction, scale * reduction);
        const QSize units = (options.size / scale).boundedTo({1'000'000, 1'000'000});
        paintSheet(canvas, sheet, plots, options.caption, units, scale * reduction);
    }
    const int dotsPerMetre = qRound((options.forPrint ? 300 : 96) / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return image;
}

void savePicture(const std::string& path, const Sheet& sheet, const PictureOptions& options) {
    QBuffer bytes;
    if (!renderPicture(sheet, options).save(&bytes, "PNG"))
        fail(Fault::OutOfMemory);
    writeFile(path, {bytes.data().constData(), static_cast<std::size_t>(bytes.size())});
}

} // namespace epi
