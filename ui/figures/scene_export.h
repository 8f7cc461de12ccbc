#pragma once

#include "engine/figures/figures.h"
#include "ui/figures/export_source.h"

namespace epi {

/// The export source of the Explore view, with its two main plots framed as given.
ExportSource exportSourceOf(const Scene& scene, const Frame& time, const Frame& phase);

/// The same without a window: it works out all that the snapshot's view asks for. `result` is its scenario's.
ExportSource exportSourceOf(const Snapshot& snapshot, const ResultPtr& result);

} // namespace epi
