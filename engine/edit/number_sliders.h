#pragma once

#include "engine/model/model.h"

namespace epi {

/// A number in the rates that could be a slider.
struct PlainNumber {
    std::string spelling;
    double value = 0;
    /// All the places where it multiplies the same things, as 0.3 does in −0.3SI and 0.3SI.
    std::vector<Span> places;
    /// The name that its slider would get.
    std::string name;
};

/// At most `most` numbers, in the order of the text. Exponents, indices and the 1 of 1 − p are left out, unless the
/// number is at the offset `cursor`; that one comes first.
std::vector<PlainNumber> plainNumbersIn(const Model& model, int cursor, std::size_t most);

/// The text with a name in the number's places, and a line that gives it that value.
std::string textWithSliderFor(const Model& model, const PlainNumber& number);

} // namespace epi
