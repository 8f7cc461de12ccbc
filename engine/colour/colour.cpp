#include "engine/colour/colour.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace epi {

Colour blended(Colour from, Colour to, double share) {
    const auto mix = [share](int start, int end) {
        return static_cast<std::uint8_t>(std::lround(start + share * (end - start)));
    };
    return {mix(from.red, to.red), mix(from.green, to.green), mix(from.blue, to.blue)};
}

Colour faded(Colour colour, double opacity) {
    colour.alpha = static_cast<float>(opacity);
    return colour;
}

Colour heatColour(double share) {
    // Nine stops of van der Walt and Smith's colour map (CC0).
    static constexpr std::array<std::uint32_t, 9> stops{0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c,
                                                        0x28ae80, 0x5ec962, 0xaddc30, 0xfde725};
    const double place = (share > 0 ? std::min(share, 1.0) : 0) * 8;
    const int below = std::min(7, static_cast<int>(place));
    return blended(Colour::fromRgb(stops[below]), Colour::fromRgb(stops[below + 1]), place - below);
}

} // namespace epi
