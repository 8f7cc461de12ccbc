#pragma once

#include "core/base/error.h"
#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/scenario/result.h"

namespace epi {

/// Adds up what a file holds once it is open. A few kilobytes can ask for hundreds of models or runs that are each
/// within their own limit, and together beyond any computer's memory. What is shared counts once.
class MemoryLoad {
public:
    explicit MemoryLoad(double mostOperations = 16.0 * limits::operations,
                        double mostStoredValues = 4.0 * limits::storedValues)
        : mostOperations_(mostOperations), mostStoredValues_(mostStoredValues) {}

    void add(const ModelPtr& model) {
        if (counted_.insert(model.get()).second)
            operations_ += model->graph.size();
        if (operations_ > mostOperations_)
            fail(Fault::TooManyInScenario, {"models: operations", formatNumber(mostOperations_)});
    }

    void add(const ResultPtr& pinned) {
        if (counted_.insert(pinned.get()).second)
            storedValues_ += 1.0 * pinned->trajectory().steps() * pinned->trajectory().size();
        if (storedValues_ > mostStoredValues_)
            fail(Fault::TooManyInScenario, {"pins: steps × variables", formatNumber(mostStoredValues_)});
    }

private:
    double mostOperations_;
    double mostStoredValues_;
    std::set<const void*> counted_;
    double operations_ = 0;
    double storedValues_ = 0;
};

} // namespace epi
