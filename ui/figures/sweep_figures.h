#pragma once

#include "engine/phase/bifurcation.h"
#include "engine/sweep/sweep_choice.h"
#include "ui/plots/figure.h"

namespace epi {

/// All that the Sweep view and its pictures show.
struct SweepScene {
    SweepRequest request;
    std::shared_ptr<const SweepGrid> grid{};
    /// Ascending; for one axis only.
    std::vector<BifurcationSlice> slices{};
    int variable = 0;
    /// The sliders' values on the axes.
    Point current{};
};

/// For one axis, a plot for each kind of outcome: amounts, times and shares. For two, the heat map.
std::vector<Figure> outcomeFigures(const SweepScene& scene);

Figure bifurcationFigure(const SweepScene& scene);

/// Whether that diagram has turned out to be empty.
bool lacksBranches(const SweepScene& scene);

Paragraphs notesOn(const SweepScene& scene);

} // namespace epi
