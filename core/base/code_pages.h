#pragma once

#include <QString>

#include <optional>
#include <string_view>

namespace epi {

/// Decodes text in any encoding that the system knows by this name. There is no result if it knows none, or if a byte
/// is not valid. Shift_JIS means Microsoft's extension of it, which is what nearly all such files hold.
std::optional<QString> decodeWithCodePage(const std::string& encoding, std::string_view bytes);

} // namespace epi
