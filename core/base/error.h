#pragma once

#include "engine/base/expected.h"

#include <exception>
#include <type_traits>

namespace epi {

/// Above the engine, a Failure travels as this exception up to the code that shows it.
class Error : public std::exception {
public:
    explicit Error(Failure failure) : failure_(std::move(failure)) {}
    [[nodiscard]] const Failure& failure() const { return failure_; }
    [[nodiscard]] const char* what() const noexcept override { return "epi::Error"; }

private:
    Failure failure_;
};

[[noreturn]] void fail(Fault kind, std::vector<std::string> arguments = {}, Span where = {});

/// Takes the value that an engine function returned, or throws its failure as an Error.
template <class Value>
Value orThrow(Expected<Value> outcome) {
    if (!outcome)
        throw Error(*outcome.failure());
    return *std::move(outcome);
}
void orThrow(const Status& status);

/// Runs `action`, and returns the failure that it threw, if any. A lack of memory counts as one.
template <class Action>
std::optional<Failure> attempt(const Action& action) {
    static_assert(std::is_void_v<std::invoke_result_t<Action>>, "A returned failure would be lost: use orThrow().");
    try {
        action();
        return std::nullopt;
    } catch (const Error& error) {
        return error.failure();
    } catch (const std::bad_alloc&) {
        return Failure{Fault::OutOfMemory};
    }
}

} // namespace epi
