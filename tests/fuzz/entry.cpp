#include "tests/fuzz/entry.h"

#include "core/base/error.h"

#include <iostream>

void epi::expect(bool holds, const std::string& promise) {
    if (holds)
        return;
    std::cerr << "Broken promise: " << promise << '\n';
    std::abort();
}

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    if (const auto failure = epi::attempt([&] { epi::fuzz({data, size}); }))
        epi::expect(!describe(*failure).empty(), "a refusal has words");
    return 0;
}
