#pragma once

#include <string>

namespace epi {

/// UTF-8 text in another encoding, converted by the system and not by our own code.
std::string encodedAs(const std::string& text, const std::string& encoding);

} // namespace epi
