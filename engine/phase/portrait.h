#pragma once

#include "engine/analysis/polyline.h"
#include "engine/phase/cycle.h"
#include "engine/phase/equilibria.h"
#include "engine/scenario/phase_axes.h"

namespace epi {

struct PortraitRequest {
    PhaseAxes axes{};
    /// In the units of the axes, with left < right and bottom < top.
    Box window{};
    bool logY = false;
    /// The number of arrows across and up the direction field.
    int columns = 20;
    int rows = 20;
    bool field = false;
    bool nullclines = false;
    /// Also asks for lines of equilibria and for separatrices.
    bool equilibria = false;
    bool cycle = false;
    /// The starting points of extra orbits.
    std::vector<Point> starts{};
};

/// What explains a phase plane. Points are in the units of the axes.
struct Portrait {
    struct Arrow {
        Point at;
        Point rate;
    };
    /// Equilibria that are not isolated, such as I = 0 in SIR; split where their stability changes.
    struct RestLine {
        Polyline points;
        bool stable = false;
    };

    /// For one variable against its rate, the phase line: arrows on y = 0.
    std::vector<Arrow> field;
    /// Where x′ = 0, and where y′ = 0.
    std::array<std::vector<Polyline>, 2> nullclines;
    /// Those of findEquilibria, which may lie outside the window, and any others inside it.
    std::vector<Equilibrium> equilibria;
    std::vector<RestLine> restLines;
    /// Up to four for each saddle, unless the plane holds something fixed.
    std::vector<Polyline> separatrices;
    std::optional<Cycle> cycle;
    /// One per start, over the span of the scenario. It has no steps if the start is not valid (with a failure),
    /// or if a point of these axes does not give a state (without one).
    std::vector<Solution> orbits;
    /// The variables off the axes that are held constant, with their values. The two rates depend on them, and no
    /// conserved total determines them.
    std::vector<std::pair<int, double>> heldFixed;
    /// Whether a field makes sense: the axes are two variables or a phase line, and neither time nor a delay enters.
    bool planar = false;
};

/// Fails only if cancelled.
Expected<Portrait> drawPortrait(const Result& result, const PortraitRequest& request, const Progress& progress = {});

/// About ten valid starts whose orbits fill the window; none if a point of the plane does not give a start.
std::vector<Point> familyOfStarts(const Result& result, const PortraitRequest& request);

} // namespace epi
