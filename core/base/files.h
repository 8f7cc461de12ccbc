#pragma once

#include <string>
#include <string_view>

namespace epi {

/// Bytes in UTF-8 or UTF-16 (with or without a mark) or Shift_JIS, as UTF-8 with \n line ends.
/// `name` stands in the failure if they are none of these.
std::string decodeText(std::string_view bytes, const std::string& name);

/// Reads and decodes a text file whose UTF-8 form has at most `limit` bytes.
std::string readTextFile(const std::string& path, std::size_t limit);

/// Writes the whole file, or fails and leaves what was there.
void writeFile(const std::string& path, std::string_view bytes);

} // namespace epi
