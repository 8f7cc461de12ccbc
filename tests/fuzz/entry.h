#pragma once

#include "core/base/error.h"

#include <string_view>

namespace epi {

/// Each fuzzer defines it. An Error that leaves it is a proper refusal; any other exception is a finding.
void fuzz(std::string_view bytes);

/// Ends the program, which makes the input a finding, unless the promise holds.
void expect(bool holds, const std::string& promise);

/// The same if `action` fails.
template <class Action>
void expectSuccess(const Action& action) {
    const std::optional<Failure> failure = attempt(action);
    expect(!failure, failure ? describe(*failure) : "");
}

} // namespace epi
