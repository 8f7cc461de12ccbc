#pragma once

#include "core/store/scenario_file.h"
#include "core/store/spreadsheet.h"
#include "engine/base/language.h"
#include "engine/plot/figure.h"

#include <QSize>

class QPainter;

namespace epi {

struct PictureOptions {
    QSize size{1920, 1080};
    ShownPlots plots = ShownPlots::Both;
    bool caption = false;
    /// Larger text for its size, 300 dots per inch, and a dash pattern per curve.
    bool forPrint = false;
    /// If it is unset, the window's language is used.
    std::optional<Language> language{};
    bool dark = false;
    /// Whether the scenario that a PNG carries may include the user's own data.
    bool withData = false;
    /// For a frame of the playback, its share of the time span.
    std::optional<double> played{};

    [[nodiscard]] int dotsPerInch() const { return forPrint ? 300 : 96; }
};

/// What can go into a picture.
struct PictureContent {
    struct Plot {
        Figure figure{};
        Frame frame{};
        /// Plots of one column are stacked. ShownPlots::Time is the first column and Phase the second.
        int column = 0;
        /// In place of the figure, a drawing of its own.
        std::function<void(QPainter&, QSize, double textSize)> paint{};
    };
    std::vector<Plot> plots;
    /// Without these the plots could be misread, so they are always printed.
    Paragraphs notes;
    Paragraphs caption;
    /// The moment to mark on the curves.
    std::optional<double> cursor{};
};

/// All that can be exported of a view.
struct ExportSource {
    /// In the current language and theme.
    std::function<PictureContent(const PictureOptions&)> makePicture;
    std::function<Spreadsheet()> makeNumbers;
    /// Whether it heeds PictureOptions::played.
    bool plays = false;
    Snapshot snapshot{};
};

/// The equations and the values.
Paragraphs captionOf(const Scenario& scenario);

} // namespace epi
