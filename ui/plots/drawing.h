#pragma once

#include "ui/plots/scale.h"

#include <QPolygonF>

class QPainter;

namespace epi {

struct DrawingStyle {
    double textSize = 14;
    /// Device pixels per unit, which sets how finely curves are traced.
    double resolution = 1;
    /// On screen, lines go segment by segment, which is several times quicker, and handles show their hint.
    bool live = false;
};

/// A figure's data worked out in pixels, ready to be painted over its axes any number of times.
class Drawing {
public:
    Drawing() = default;
    Drawing(const Figure& figure, const Projection& projection, const DrawingStyle& style);

    void paint(QPainter& painter) const;

    struct Line {
        std::vector<QPolygonF> parts;
        Stroke stroke;
        bool arrows = false;
    };
    /// The rules, then the curves.
    [[nodiscard]] const std::vector<Line>& lines() const { return lines_; }
    struct Label {
        RichText text;
        QRectF box;
        QColor colour;
        bool bold = false;
    };
    [[nodiscard]] const std::vector<Label>& labels() const { return labels_; }

private:
    void trace(const Curve& curve);
    void placeLabels(const Figure& figure);
    void paintLine(QPainter& painter, const Line& line) const;
    void paintArrows(QPainter& painter, const Line& line) const;

    Projection projection_;
    DrawingStyle style_;
    std::optional<HeatMap> map_;
    std::vector<Line> lines_;
    std::vector<Label> labels_;
    std::optional<QPointF> handle_;
};

/// Marks one moment on every curve that runs in time.
void paintCursor(QPainter& painter, const Figure& figure, const Projection& projection, double t, double textSize);

/// The time that a pixel points at: by its x on a time axis, and otherwise the nearest point of the orbit.
std::optional<double> timeAt(const Figure& figure, const Projection& projection, QPointF pixel);

} // namespace epi
