#pragma once

#include "engine/phase/bifurcation.h"
#include "engine/phase/orbit_diagram.h"
#include "engine/plot/figure.h"
#include "engine/sweep/sweep_choice.h"

namespace epi {

/// All that the Sweep view and its pictures show.
struct SweepScene {
    SweepRequest request;
    std::shared_ptr<const SweepGrid> grid{};
    /// In ascending order of the swept value. A sweep over two axes has none.
    std::vector<BifurcationSlice> slices{};
    /// For a recurrence or a periodically forced model, these take the place of the slices.
    std::shared_ptr<const std::vector<OrbitColumn>> orbits{};
    int variable = 0;
    /// Of the orbit diagram.
    bool logScale = false;
    /// The sliders' values on the axes.
    Point current{};

    [[nodiscard]] bool hasDiagram() const { return !slices.empty() || orbits; }
};

/// For one axis, a plot for each kind of outcome: amounts, times and shares. For two, the heat map.
std::vector<Figure> outcomeFigures(const SweepScene& scene);

/// The branches of equilibria, or the orbit diagram.
Figure bifurcationFigure(const SweepScene& scene);

/// Whether the bifurcation diagram has been computed and has no curve to show.
bool lacksBranches(const SweepScene& scene);

Paragraphs notesOn(const SweepScene& scene);

} // namespace epi
