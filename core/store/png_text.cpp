#include "core/store/png_text.h"

#include "core/base/error.h"
#include "core/store/json_limits.h"
#include "core/store/scenario_io.h"
#include "engine/base/limits.h"

#include <QtEndian>
#include <boost/crc.hpp>

namespace epi {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view pngSignature = "\x89PNG\r\n\x1a\n";
/// The chunk's type and keyword; then no compression, no language and no translated keyword.
constexpr std::string_view carrierHead = "iTXtepiphase\0\0\0\0\0"sv;
/// libpng refuses a chunk of several megabytes.
constexpr std::size_t mostCarried = 1'000'000 - carrierHead.size();
/// A chunk begins with its length and ends with its checksum, of this size each. Its type is as long.
constexpr std::size_t pngWord = 4;

std::uint32_t checksumOf(std::string_view bytes) {
    boost::crc_32_type checksum;
    checksum.process_bytes(bytes.data(), bytes.size());
    return checksum.checksum();
}

/// `chunk` is the type and the data.
void appendChunk(std::string& png, std::string_view chunk) {
    const auto appendWord = [&](std::size_t word) {
        png.resize(png.size() + pngWord);
        qToBigEndian(static_cast<std::uint32_t>(word), &png[png.size() - pngWord]);
    };
    appendWord(chunk.size() - pngWord);
    png += chunk;
    appendWord(checksumOf(chunk));
}

/// Visits the type and data of each chunk before IEND. Every checksum is verified, since damage could
/// disguise our chunk.
void forEachChunk(std::string_view png, const std::string& name, const std::function<void(std::string_view)>& visit) {
    std::size_t at = pngSignature.size();
    while (isPng(png) && png.size() - at >= 3 * pngWord) {
        const std::size_t length = qFromBigEndian<std::uint32_t>(&png[at]);
        if (length > png.size() - at - 3 * pngWord)
            break;
        const std::string_view chunk = png.substr(at + pngWord, pngWord + length);
        if (checksumOf(chunk) != qFromBigEndian<std::uint32_t>(&png[at + pngWord + chunk.size()]))
            break;
        if (chunk == "IEND")
            return;
        visit(chunk);
        at += length + 3 * pngWord;
    }
    fail(Fault::DamagedScenario, {name, std::to_string(at)});
}

} // namespace

bool isPng(std::string_view bytes) {
    return bytes.starts_with(pngSignature);
}

std::string textEmbeddedIn(std::string_view png, const std::string& name) {
    std::string text;
    text.reserve(png.size());
    forEachChunk(png, name, [&](std::string_view chunk) {
        if (chunk.starts_with(carrierHead))
            text += chunk.substr(carrierHead.size());
    });
    if (text.empty())
        fail(Fault::PictureWithoutScenario, {name});
    return text;
}

std::string embedInPng(std::string_view png, std::string_view json) {
    std::string carrier(pngSignature);
    forEachChunk(png, "PNG", [&](std::string_view chunk) {
        if (!chunk.starts_with(carrierHead))
            appendChunk(carrier, chunk);
    });
    while (!json.empty()) {
        std::size_t size = std::min(json.size(), mostCarried);
        // Each piece must be UTF-8 by itself, and a character has at most three bytes after its first.
        while (size < json.size() && size > mostCarried - 3 && (json[size] & 0xc0) == 0x80)
            --size;
        appendChunk(carrier, std::string(carrierHead).append(json.substr(0, size)));
        json.remove_prefix(size);
    }
    appendChunk(carrier, "IEND");
    if (carrier.size() > limits::scenarioBytes)
        throw Error(scenarioTooLarge());
    return carrier;
}

} // namespace epi
