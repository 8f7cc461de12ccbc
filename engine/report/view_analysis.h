#pragma once

#include "engine/phase/portrait.h"
#include "engine/report/method_comparison.h"

namespace epi {

/// The overlays of a view that need further solving: the phase portrait and the comparison of methods.
struct ViewAnalysis {
    PortraitRequest request;
    Portrait portrait;
    std::optional<MethodComparison> methods;
};

/// `window` is what the phase plane shows, in the units of the variables.
PortraitRequest portraitRequest(const Model& model, const View& view, const Box& window, int columns, int rows);

bool needsAnalysis(const View& view);

/// Fails only if cancelled.
Expected<std::shared_ptr<const ViewAnalysis>>
analyseView(const Result& result, const View& view, const PortraitRequest& request, const Progress& progress = {});

} // namespace epi
