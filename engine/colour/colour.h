#pragma once

#include <cstdint>

namespace epi {

/// A colour in sRGB.
struct Colour {
    std::uint8_t red = 0;
    std::uint8_t green = 0;
    std::uint8_t blue = 0;
    /// From 0 (transparent) to 1 (opaque). Painters blend with more than 8 bits of it, so it is not a byte.
    float alpha = 1;

    /// The opaque colour 0xRRGGBB.
    static constexpr Colour fromRgb(std::uint32_t rgb) {
        return {static_cast<std::uint8_t>(rgb >> 16), static_cast<std::uint8_t>(rgb >> 8),
                static_cast<std::uint8_t>(rgb)};
    }
    /// The colour as an opaque pixel, 0xffRRGGBB.
    [[nodiscard]] constexpr std::uint32_t pixel() const { return 0xff000000U | red << 16 | green << 8 | blue; }
    bool operator==(const Colour&) const = default;
};

/// The opaque colour that lies a `share` of the way from one colour to another.
Colour blended(Colour from, Colour to, double share);

/// The same colour with another opacity, from 0 to 1.
Colour faded(Colour colour, double opacity);

/// The colour of a heat map at a share of its scale. The map is viridis, which can also be read when printed in grey.
Colour heatColour(double share);

} // namespace epi
