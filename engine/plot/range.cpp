#include "engine/plot/range.h"

namespace epi {

bool canBeShown(double low, double high) {
    const double size = std::max(std::abs(low), std::abs(high));
    return size < 10 * largestShown && high - low > std::max(1e-11 * size, 1 / largestShown);
}

} // namespace epi
