#pragma once

#include "core/analysis/polyline.h"
#include "ui/text/rich_text.h"

#include <QImage>

#include <limits>
#include <optional>

namespace epi {

struct Range {
    double low = std::numeric_limits<double>::infinity();
    double high = -std::numeric_limits<double>::infinity();

    /// Widens it to hold a finite value.
    void include(double value) {
        if (std::isfinite(value)) {
            low = std::min(low, value);
            high = std::max(high, value);
        }
    }
    [[nodiscard]] bool empty() const { return !(low <= high); }
    bool operator==(const Range&) const = default;
};

struct Axis {
    RichText title{};
    /// What it measures, in any language. When this changes, the axis starts afresh.
    std::string identity{};
    /// What the data cover; positive on a log axis.
    Range extent{};
    bool logarithmic = false;
    bool percent = false;
    /// The axis is the extent itself, as a time span is, and is not rounded outward.
    bool exact = false;
};

struct Stroke {
    QColor colour{};
    double width = 3;
    /// 0 is solid; 1, 2 and 3 are dashed, dotted and dash-dotted.
    int dash = 0;
};

struct Curve {
    enum class Along : std::uint8_t {
        /// The parameter is the time, so the cursor marks the curve.
        Time,
        /// The parameter is x, over whatever the frame shows.
        Frame,
        Other,
    };
    std::function<Point(double)> at{};
    Range span{};
    /// Where the curve may have corners.
    std::span<const double> knots{};
    Along along = Along::Time;
    Stroke stroke{};
    RichText label{};
    bool onRight = false;
    bool arrows = false;
};

/// A straight line across the plot.
struct Rule {
    bool vertical = false;
    double value = 0;
    Stroke stroke{};
    RichText label{};
};

/// A point that the user can drag.
struct Handle {
    Point at{};
    RichText label{};
    /// The values that its two coordinates set, each empty if it sets none, and the factor from them to the axes.
    std::string xName{};
    std::string yName{};
    Point factor{1, 1};
};

/// Values as colours over a rectangle. The right axis is their scale.
struct HeatMap {
    QImage image{};
    Range x{};
    Range y{};
    bool smooth = true;
};

/// What a plot shows, in the units of its data. Screen and export draw it with the same code.
struct Figure {
    QString name{};
    Axis x{};
    Axis y{};
    std::optional<Axis> right{};
    bool xIsTime = false;
    std::optional<HeatMap> map{};
    std::vector<Curve> curves{};
    std::vector<Rule> rules{};
    std::optional<Handle> handle{};
    /// A few words in a top corner.
    RichText note{};
};

/// The part of a figure that is in view.
struct Frame {
    Range x{0, 1};
    Range y{0, 1};
    Range right{0, 1};
    bool operator==(const Frame&) const = default;
};

} // namespace epi
