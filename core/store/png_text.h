#pragma once

#include <string>
#include <string_view>

namespace epi {

bool isPng(std::string_view bytes);

/// The text that embedInPng put in. Throws if there is none, or if the picture is damaged.
std::string textEmbeddedIn(std::string_view png, const std::string& name);

} // namespace epi
