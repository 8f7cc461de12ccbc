#pragma once

#include "engine/chance/ensemble.h"

namespace epi {

/// What all the runs of a request share.
struct ChancePlan {
    /// A flow, as an event that moves one person. The outside is the class after the last variable.
    struct Channel {
        int from;
        int to;
        /// 1 if the person is a new case.
        double cases;
    };

    [[nodiscard]] int size() const { return model->variableCount(); }
    /// How many of the people in `counts` are infected.
    [[nodiscard]] double infectedIn(std::span<const double> counts) const;

    ModelPtr model;
    std::vector<double> inputs;
    /// One output per channel.
    Program rates;
    std::vector<Channel> channels;
    /// Per class: whether a rate depends on it.
    std::vector<char> drives;
    /// People per unit of the model's variables.
    double scale = 1;
    std::vector<double> start;
    double population = 0;
    /// The times at which the clock changes a rate or moves people, and then the end of the run.
    std::vector<double> stops;
    /// The times of the samples.
    std::vector<double> times;
    std::uint64_t seed = 0;
    bool leaping = false;
    int mostSteps = 0;
};

/// Fails if the request cannot be run.
Expected<ChancePlan> planChance(const ChanceRequest& request);

} // namespace epi
