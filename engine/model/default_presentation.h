#pragma once

namespace epi {

struct Model;

/// Before the @ lines: which curves are on.
void chooseFirstCurves(Model& model);

/// After them: colours, sliders and the total, wherever they left these open.
void completePresentation(Model& model);

} // namespace epi
