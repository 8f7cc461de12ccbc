#include "ui/plots/dots.h"

#include "ui/style/theme.h"

#include <QPainter>

#include <algorithm>

namespace epi {

Dots::Dots(std::span<const QPointF> points, const QRectF& area, double radius, double resolution, Colour colour)
    : colour_(colour), round_(radius > 1.5) {
    // Each cell of a grid keeps one point. A finer grid would only make large pictures slow.
    const double cell = std::max(1 / resolution, 0.5);
    const auto rows = static_cast<std::int64_t>(area.height() / cell) + 3;
    const auto columns = static_cast<std::int64_t>(area.width() / cell) + 3;
    const QPointF corner(std::floor(area.left() / cell - 0.5) * cell, std::floor(area.top() / cell - 0.5) * cell);
    std::vector<bool> taken(rows * columns);
    std::vector<std::int64_t> cells;
    for (const QPointF point : points) {
        const QPointF place = (point - corner) / cell;
        const bool inside = place.x() >= 0 && place.x() < static_cast<double>(columns) && place.y() >= 0 &&
                            place.y() < static_cast<double>(rows - 1);
        const std::int64_t index =
            inside ? static_cast<std::int64_t>(place.x()) * rows + static_cast<std::int64_t>(place.y()) : -1;
        if (index < 0 || taken[index])
            continue;
        taken[index] = true;
        if (round_)
            shapes_.emplace_back(point - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
        else
            cells.push_back(index);
    }
    std::ranges::sort(cells);
    const double side = std::max(1.0, std::round(2 * radius / cell)) * cell;
    for (std::size_t k = 0; k < cells.size(); ++k) {
        const std::int64_t column = cells[k] / rows;
        const std::int64_t row = cells[k] % rows;
        if (k > 0 && cells[k] == cells[k - 1] + 1)
            shapes_.back().adjust(0, 0, 0, cell);
        else
            shapes_.emplace_back(corner + cell * QPointF(static_cast<double>(column), static_cast<double>(row)) -
                                     QPointF(side - cell, side - cell) / 2,
                                 QSizeF(side, side));
    }
}

void Dots::paint(QPainter& painter) const {
    painter.setPen(Qt::NoPen);
    painter.setBrush(toQColor(colour_));
    painter.setRenderHint(QPainter::Antialiasing, round_);
    if (!round_)
        painter.drawRects(shapes_.data(), static_cast<int>(shapes_.size()));
    else
        for (const QRectF& shape : shapes_)
            painter.drawEllipse(shape);
    painter.setRenderHint(QPainter::Antialiasing);
}

} // namespace epi
