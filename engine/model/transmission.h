#pragma once

#include "engine/evaluate/program.h"

namespace epi {

inline constexpr int outside = -1;

struct Flow {
    /// Variables, or `outside` for a birth or a death.
    int from = outside;
    int to = outside;
    NodeId rate = noNode;
};

/// The roles of the classes and flows of an epidemic, read off the form of its rates.
struct Transmission {
    /// Per flow: whether it is a new infection.
    std::vector<bool> infects;
    std::vector<int> susceptible;
    /// The infectious classes and those that lead to them.
    std::vector<int> infected;
    /// The classes whose people infect others.
    std::vector<int> infectious;
    /// The first class that the infected leave for and that is not susceptible, or `outside`.
    int removed = outside;
    /// For each variable, the susceptible class in which its people would be without disease or vaccine, or `outside`.
    std::vector<int> origin;
    /// Nobody is born and nobody becomes susceptible again, so the epidemic has a final size.
    bool runsOut = false;
    /// One output per flow.
    Program flowRates;
    /// The variables, then the sum of the infectious classes.
    Program withInfectiousTotal;
};

/// A flow is an infection if it stops without its source, and also without other classes that infections lead to.
std::optional<Transmission> findTransmission(Graph& graph, const std::vector<Flow>& flows, int variableCount);

/// Whether flows that have the form of an epidemic are more likely something else. Prey breed by themselves, and their
/// predators only die; and a reaction may need two molecules of its product.
bool looksLikePredationOrReaction(const Graph& graph, const std::vector<Flow>& flows, const Transmission& roles);

/// Whether a formula is zero, whatever the parameters, once these variables are.
bool vanishesWithout(const Graph& graph, NodeId formula, const std::vector<int>& variables);

} // namespace epi
