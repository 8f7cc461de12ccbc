#pragma once

#include "engine/chance/ensemble.h"
#include "engine/report/view_analysis.h"
#include "ui/plots/figure.h"

namespace epi {

/// All that the Explore view and its pictures show.
struct Scene {
    ResultPtr result{};
    View view{};
    /// Null until they are worked out, or if the view asks for neither.
    std::shared_ptr<const ViewAnalysis> analysis{};
    std::shared_ptr<const Ensemble> ensemble{};
    /// Why there is no ensemble.
    std::optional<Failure> chanceFailure{};
    /// The moment that is marked, and the one up to which the curves have grown.
    std::optional<double> cursor{};
    std::optional<double> grownTo{};

    /// Whether the outcome is kept from the class.
    [[nodiscard]] bool hidesFuture() const { return view.hideFuture && grownTo.value_or(0) < result->scenario.until; }
    [[nodiscard]] double shownUntil() const {
        return std::min(result->trajectory().end(), hidesFuture() ? grownTo.value_or(0) : infinity);
    }
};

/// The random runs that a view asks for, if the model allows them.
std::optional<ChanceRequest> chanceFor(const Scenario& scenario, const ChanceChoice& choice);

/// The curves against time, or the space-time map of a model that has a space.
Figure timeFigure(const Scene& scene);

/// The orbit in the phase plane, or the profile of such a model at the cursor.
Figure phaseFigure(const Scene& scene);

/// The same without what is worked out for the plane as it is framed, which must not move the frame in turn.
Figure barePhaseFigure(const Scene& scene);

/// What is to be worked out for a phase plane of this frame and size.
PortraitRequest planeIn(const Scene& scene, const Frame& frame, QSize size);

/// The error of each method against its step. The scene must have a comparison.
Figure errorFigure(const Scene& scene);

/// The final sizes of the random runs. The scene must have an ensemble.
Figure histogramFigure(const Scene& scene);

/// The numbers that go with what the view adds: theory, equilibria, methods, capacity and chance.
Paragraphs notesOn(const Scene& scene);

/// "Day 30   S 574   I 211   R 1,215"
RichText readoutAt(const Scene& scene, double t);

} // namespace epi
