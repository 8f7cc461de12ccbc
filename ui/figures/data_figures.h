#pragma once

#include "core/data/data_selection.h"
#include "core/data/import.h"
#include "core/store/scenario_file.h"
#include "engine/fit/bands.h"
#include "engine/fit/reproduction.h"
#include "ui/figures/export_source.h"

namespace epi {

/// All that the Data view and its pictures show. Each part is null until it has been worked out.
struct DataScene {
    std::shared_ptr<const DataSource> source{};
    std::shared_ptr<const Import> import{};
    std::shared_ptr<const DataSelection> selection{};
    /// The model over the span of the selection, and its forecast.
    ResultPtr result{};
    /// The last fit. It is kept only while the sliders are still at its values.
    std::shared_ptr<const Fit> fit{};
    std::shared_ptr<const FitBands> bands{};
    std::shared_ptr<const RtEstimate> reproduction{};
    std::optional<Failure> reproductionFailure{};
    /// Why reading or fitting stopped.
    std::optional<Failure> problem{};

    /// The time span over which the model is solved, without the forecast.
    [[nodiscard]] double span() const { return selection && selection->span() > 0 ? selection->span() : 1; }
};

/// Throws if the chosen rows of the table give no estimate.
std::shared_ptr<const RtEstimate> reproductionOf(const Table& table, const DataSelection& data);

/// At most two plots in the first column and three in the second. Only the window says what can be dragged.
PictureContent dataPicture(const DataScene& scene, DataStep step, bool inWindow = false);

/// The chosen rows, with the model's values or the reproduction number beside them. The scene must have a selection.
Spreadsheet dataNumbers(const DataScene& scene, DataStep step);

/// Where the data come from, and how many rows were read and skipped.
RichText sourceLine(const DataScene& scene);

} // namespace epi
