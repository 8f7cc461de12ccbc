#pragma once

#include "engine/model/model.h"
#include "engine/solve/trajectory.h"

namespace epi {

/// The derived series that are sums of variables, as polynomials of their own. Reading the total of a plane then costs
/// as little as reading one place.
struct Totals {
    /// Per series, its variable in `trajectory`, or −1.
    std::vector<int> columns;
    Trajectory trajectory;
};

/// Null unless the model is a plane that has such series.
std::shared_ptr<const Totals> totalsOf(const Model& model, std::span<const double> inputs,
                                       const Trajectory& trajectory);

} // namespace epi
