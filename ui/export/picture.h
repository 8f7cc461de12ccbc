#pragma once

#include "core/scenario/result.h"
#include "ui/plots/figure.h"

namespace epi {

enum class PicturePlots : std::uint8_t { Both, Time, Phase };

struct PictureOptions {
    QSize size{1920, 1080};
    PicturePlots plots = PicturePlots::Both;
    bool caption = false;
    /// Larger text for its size, 300 dots per inch, and a dash pattern per curve.
    bool forPrint = false;
};

/// What can go into a picture.
struct Sheet {
    struct Plot {
        Figure figure;
        Frame frame;
    };
    /// The time plot and the phase plane, or a view's only plot.
    std::vector<Plot> plots;
    /// Paragraphs of items, such as the equations and then the values.
    std::vector<std::vector<RichText>> caption;
};

/// Both plots of a result, fitted to their data.
Sheet figuresOf(const ResultPtr& result, const View& view, std::optional<double> cursor = std::nullopt);

/// Throws if it is beyond the limits.
void checkPictureSize(QSize size);

/// `reduction` below 1 gives a preview with the same layout.
QImage renderPicture(const Sheet& sheet, const PictureOptions& options, double reduction = 1);

/// Writes a PNG file whole, or throws and leaves what was there.
void savePicture(const std::string& path, const Sheet& sheet, const PictureOptions& options);

} // namespace epi
