#pragma once

#include "engine/base/failure.h"

#include <string>
#include <string_view>

namespace epi {

struct DecodedText {
    /// UTF-8 with \n line ends.
    std::string text;
    std::string encoding;
};

/// An empty `encoding` is detected: UTF-8 or UTF-16 (with or without a mark), Shift_JIS, EUC-JP or Windows-1252.
/// `name` stands in the failure if the bytes are not such text.
DecodedText decodeAs(std::string_view bytes, const std::string& name, const std::string& encoding);

/// The text in whichever encoding is detected.
std::string decodeText(std::string_view bytes, const std::string& name);

/// The raw bytes. A file beyond `limit` is refused unread, with `tooLarge`.
std::string readBytes(const std::string& path, std::size_t limit, const Failure& tooLarge);

/// Reads and decodes a text file whose UTF-8 form has at most `limit` bytes.
std::string readTextFile(const std::string& path, std::size_t limit);

/// Writes the whole file, or fails and leaves what was there. A pipe or a device is written to, not replaced.
void writeFile(const std::string& path, std::string_view bytes);

} // namespace epi
