#pragma once

#include "engine/base/failure.h"

namespace epi {

/// The outcome of work that has no result: success, or the reason why it failed.
class [[nodiscard]] Status {
public:
    Status() = default;
    Status(Failure failure) : failure_(std::move(failure)) {}

    /// True on success.
    explicit operator bool() const { return !failure_; }
    [[nodiscard]] const std::optional<Failure>& failure() const& { return failure_; }
    [[nodiscard]] std::optional<Failure> failure() && { return std::move(failure_); }

private:
    std::optional<Failure> failure_;
};

/// A value, or the reason why there is none. The engine returns its errors in this way and never throws, because
/// nothing can be caught in WebAssembly. Unlike C++23's std::expected, it cannot be ignored without a warning.
template <class Value>
class [[nodiscard]] Expected {
public:
    Expected(Value value) : value_(std::move(value)) {}
    Expected(Failure failure) : failure_(std::move(failure)) {}

    /// True if there is a value. Only then may * and -> be used.
    explicit operator bool() const { return !failure_; }
    Value& operator*() & { return *value_; }
    const Value& operator*() const& { return *value_; }
    Value operator*() && { return std::move(*value_); }
    Value* operator->() { return &*value_; }
    const Value* operator->() const { return &*value_; }
    [[nodiscard]] const std::optional<Failure>& failure() const& { return failure_; }
    [[nodiscard]] std::optional<Failure> failure() && { return std::move(failure_); }

private:
    std::optional<Value> value_;
    std::optional<Failure> failure_;
};

/// Keeps the first failure of a long piece of work, and ignores those that follow from it. It serves recursive and
/// inner-loop code, which goes on with placeholder values until it next asks failed().
class FirstFailure {
public:
    void record(Failure failure) {
        if (!failure_)
            failure_ = std::move(failure);
    }
    [[nodiscard]] bool failed() const { return failure_.has_value(); }
    Status status() const { return failure_ ? Status(*failure_) : Status(); }
    /// Points the recorded failure, if there is one, at another place in the text.
    void relocate(Span where) {
        if (failure_)
            failure_->where = where;
    }

private:
    std::optional<Failure> failure_;
};

} // namespace epi

/// Leaves the function with the failure of a Status or an Expected, if it has one.
#define RETURN_IF_ERROR(...)                                                                                           \
    do {                                                                                                               \
        if (const auto checkedOutcome = (__VA_ARGS__); !checkedOutcome)                                                \
            return *checkedOutcome.failure();                                                                          \
    } while (false)

/// Assigns the value of an Expected to `target`, which may be a declaration, or leaves the function with its failure.
/// It expands to several statements, so it cannot be the unbraced body of an `if` or a loop.
#define ASSIGN_OR_RETURN(target, ...) EPIPHASE_ASSIGN_VIA(EPIPHASE_JOIN(outcome, __LINE__), target, __VA_ARGS__)
#define EPIPHASE_ASSIGN_VIA(outcome, target, ...)                                                                      \
    auto outcome = (__VA_ARGS__);                                                                                      \
    if (!(outcome))                                                                                                    \
        return *(outcome).failure();                                                                                   \
    target = *std::move(outcome) /* NOLINT(bugprone-macro-parentheses): it may be a declaration */
#define EPIPHASE_JOIN(left, right) EPIPHASE_JOIN_TOKENS(left, right)
#define EPIPHASE_JOIN_TOKENS(left, right) left##right
