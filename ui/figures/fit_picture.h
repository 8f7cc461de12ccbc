#pragma once

#include "ui/figures/data_figures.h"

namespace epi {

/// The data over the model's curves, the residuals, and what a fit has found. The scene must have a selection and a
/// result.
PictureContent fitPicture(const DataScene& scene);

} // namespace epi
