#pragma once

namespace epi {

struct Model;

/// Chooses which curves are on at first. Call it before the @ lines are read.
void chooseFirstCurves(Model& model);

/// Chooses the colours, the sliders and the total that the @ lines left open. Call it after they are read.
void completePresentation(Model& model);

} // namespace epi
