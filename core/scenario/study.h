#pragma once

#include "core/phase/portrait.h"
#include "core/scenario/method_comparison.h"

namespace epi {

/// What the view adds to a result, where that takes more solving.
struct Study {
    PortraitRequest request;
    Portrait portrait;
    std::optional<MethodComparison> methods;
};

/// `window` is what the phase plane shows, in the units of the variables.
PortraitRequest portraitRequest(const Model& model, const View& view, const Box& window, int columns, int rows);

bool needsStudy(const View& view);

std::shared_ptr<const Study> study(const Result& result, const View& view, const PortraitRequest& request,
                                   const Progress& progress = {});

} // namespace epi
