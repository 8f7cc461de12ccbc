#pragma once

#include "tests/core/support.h"

namespace epi {

/// Why a model's text or its own values are refused; Cancelled if they are not.
inline Fault faultIn(const std::string& text) {
    const Expected<ModelPtr> model = buildModel(text);
    const Status checked = model ? Scenario::of(*model).check() : Status(model.failure().value());
    return checked.failure().value_or(Failure{Fault::Cancelled}).kind;
}

inline std::vector<double> firingTimes(const ResultPtr& result) {
    std::vector<double> times;
    for (const Trajectory::Firing& firing : result->trajectory().firings())
        times.push_back(firing.time);
    return times;
}

} // namespace epi
