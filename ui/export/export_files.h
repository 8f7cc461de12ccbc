#pragma once

#include "ui/figures/export_source.h"

namespace epi {

enum class ExportFormat : std::uint8_t { Png, Pdf, Svg, Csv, Python, R, Scenario };

/// In the order of ExportFormat.
inline constexpr auto exportSuffixes = std::to_array<const char*>({"png", "pdf", "svg", "csv", "py", "R", "epiphase"});

/// The format that the path's suffix names, if any.
std::optional<ExportFormat> formatOf(const QString& path);

/// Writes the file whole, or throws and leaves what was there.
void exportFile(const QString& path, ExportFormat format, const ExportSource& exportSource,
                const PictureOptions& options);

/// wave-0001.png for wave.png and 0.
QString framePath(const QString& path, int index);

/// `count` pictures of the playback, at even times from its start to its end.
void exportFrames(const QString& path, int count, const ExportSource& exportSource, PictureOptions options,
                  const Progress& progress = {});

} // namespace epi
