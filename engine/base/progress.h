#pragma once

#include "engine/base/expected.h"

#include <atomic>
#include <cmath>
#include <functional>
#include <memory>

namespace epi {

/// Tells work whether it has been cancelled. It stands in for std::stop_token, which the standard libraries of Apple
/// and of WebAssembly lack. A default token is never cancelled.
class StopToken {
public:
    [[nodiscard]] bool stopRequested() const {
        for (const Flag* flag = flag_.get(); flag; flag = flag->parent.get())
            if (flag->raised.load(std::memory_order_acquire))
                return true;
        return false;
    }

private:
    friend class StopSource;
    struct Flag {
        std::atomic<bool> raised = false;
        std::shared_ptr<const Flag> parent;
    };
    std::shared_ptr<Flag> flag_;
};

/// Cancels the work that holds its tokens, from any thread. Copies of a source control the same tokens.
class StopSource {
public:
    StopSource() : StopSource(StopToken()) {}
    /// Its tokens are also cancelled when `parent` is.
    explicit StopSource(const StopToken& parent) {
        token_.flag_ = std::make_shared<StopToken::Flag>();
        token_.flag_->parent = parent.flag_;
    }

    [[nodiscard]] const StopToken& token() const { return token_; }
    /// Returns true for the first request only.
    bool requestStop() { return !token_.flag_->raised.exchange(true); }

private:
    StopToken token_;
};

/// Lets long work be cancelled, and report how far it is.
struct Progress {
    StopToken stop{};
    std::function<void(double share)> report{};

    /// Fails with Fault::Cancelled if the work should end.
    Status checkStop() const { return stop.stopRequested() ? Status(Failure{Fault::Cancelled}) : Status(); }

    /// Reports the share of the work that is done, and then checks for a stop, which `report` itself may request.
    Status reach(double share) const {
        if (report && !stop.stopRequested())
            report(share);
        return checkStop();
    }

    /// For a stage of the work that takes it from one share to another. This object must outlive the result.
    [[nodiscard]] Progress part(double from, double to) const {
        return {stop, [this, from, to](double share) {
                    if (report)
                        report(std::lerp(from, to, share));
                }};
    }
};

} // namespace epi
