#pragma once

#include <QString>

#include <optional>
#include <string_view>

namespace epi {

/// decodeWithCodePage() by means of the code pages of Windows.
std::optional<QString> decodeWithWindows(const std::string& encoding, std::string_view bytes);

} // namespace epi
