#include "engine/model/transmission.h"

#include "engine/evaluate/degrees.h"

#include <algorithm>
#include <set>

namespace epi {
namespace {

using Classes = std::set<int>;

/// Larger models are not analysed, because the dense next-generation matrix is computed on every slider move.
constexpr int mostClasses = 400;

/// Whether a formula is zero, whatever the parameters, once the classes in `empty` are.
bool vanishes(const Graph& graph, const std::vector<NodeId>& cone, const Classes& empty) {
    std::set<NodeId> zero;
    for (const NodeId id : cone) {
        const Node& node = graph[id];
        const bool a = zero.contains(node.a);
        const bool b = zero.contains(node.b);
        bool result = false;
        switch (node.op) {
        case Op::Constant: result = node.number == 0; break;
        case Op::State: result = empty.contains(node.index); break;
        case Op::Multiply:
        case Op::Min: result = a || b; break;
        case Op::Add:
        case Op::Subtract:
        case Op::Max: result = a && b; break;
        case Op::Select: result = b && zero.contains(node.c); break;
        case Op::Divide:
        case Op::Power:
        case Op::Negate:
        case Op::Abs:
        case Op::Sqrt:
        case Op::Tanh: result = a; break;
        default: break;
        }
        if (result)
            zero.insert(id);
    }
    return zero.contains(cone.back());
}

/// The fewest other classes without which the flow stops; empty if it does not depend on meeting anyone.
Classes contactsOf(const Graph& graph, const Flow& flow) {
    if (flow.from == outside || flow.to == outside)
        return {};
    const std::vector<NodeId> cone = graph.cone({&flow.rate, 1});
    Classes contacts;
    for (const NodeId id : cone)
        if (graph[id].op == Op::State && graph[id].index != flow.from)
            contacts.insert(graph[id].index);
    if (!vanishes(graph, cone, {flow.from}) || !vanishes(graph, cone, contacts))
        return {};
    for (const int candidate : Classes(contacts)) {
        contacts.erase(candidate);
        if (!vanishes(graph, cone, contacts))
            contacts.insert(candidate);
    }
    return contacts;
}

enum class Direction : std::uint8_t { Forward, Backward };

Classes reach(Classes found, const std::vector<Flow>& flows, Direction direction) {
    for (bool grew = true; grew;) {
        grew = false;
        for (const Flow& flow : flows) {
            const auto [from, to] =
                direction == Direction::Forward ? std::pair{flow.from, flow.to} : std::pair{flow.to, flow.from};
            if (found.contains(from) && to != outside)
                grew |= found.insert(to).second;
        }
    }
    return found;
}

/// Computes Transmission::origin. A susceptible class is its own origin, unless another one feeds it with no way back,
/// as with a leaky vaccine. Every other class inherits the origin of a class that flows into it.
std::vector<int> originsOf(const Classes& susceptible, const std::vector<Flow>& flows, const std::vector<Flow>& others,
                           int count) {
    std::vector<int> origin(count, outside);
    for (const int own : susceptible) {
        const Classes fed = reach({own}, others, Direction::Forward);
        const Classes feeders = reach({own}, others, Direction::Backward);
        if (std::ranges::none_of(feeders,
                                 [&](int other) { return susceptible.contains(other) && !fed.contains(other); }))
            origin[own] = own;
    }
    for (bool grew = true; grew;) {
        grew = false;
        for (const Flow& flow : flows)
            if (flow.from != outside && flow.to != outside && origin[flow.from] != outside &&
                origin[flow.to] == outside) {
                origin[flow.to] = origin[flow.from];
                grew = true;
            }
    }
    return origin;
}

Program programWithTotal(Graph& graph, const std::vector<int>& classes, int count) {
    std::vector<NodeId> outputs;
    for (int variable = 0; variable < count; ++variable)
        outputs.push_back(graph.state(variable));
    NodeId total = outputs[classes[0]];
    for (const int index : std::span(classes).subspan(1))
        total = graph.make(Op::Add, total, outputs[index]);
    outputs.push_back(total);
    return {graph, outputs, count};
}

} // namespace

std::optional<Transmission> findTransmission(Graph& graph, const std::vector<Flow>& flows, int variableCount) {
    const auto delayed = [&](const Flow& flow) { return graph[flow.rate].usesDelay; };
    if (variableCount > mostClasses || std::ssize(flows) > 10L * mostClasses || std::ranges::any_of(flows, delayed))
        return std::nullopt;

    Transmission result;
    Classes susceptible;
    Classes targets;
    Classes infectious;
    std::vector<Flow> others;
    std::vector<NodeId> rates;
    for (const Flow& flow : flows) {
        const Classes contacts = contactsOf(graph, flow);
        result.infects.push_back(!contacts.empty());
        rates.push_back(flow.rate);
        if (contacts.empty()) {
            others.push_back(flow);
            continue;
        }
        susceptible.insert(flow.from);
        targets.insert(flow.to);
        infectious.insert(contacts.begin(), contacts.end());
    }
    const Classes afterInfection = reach(targets, others, Direction::Forward);
    std::ranges::set_intersection(afterInfection, reach(infectious, others, Direction::Backward),
                                  std::back_inserter(result.infected));
    const auto isSusceptible = [&](int index) { return susceptible.contains(index); };
    if (infectious.empty() || !std::ranges::includes(afterInfection, infectious) ||
        std::ranges::any_of(result.infected, isSusceptible))
        return std::nullopt;

    result.susceptible.assign(susceptible.begin(), susceptible.end());
    result.origin = originsOf(susceptible, flows, others, variableCount);
    // A flow from outside into a class that leads nowhere is a tally, not a birth.
    Classes involved = susceptible;
    involved.insert(result.infected.begin(), result.infected.end());
    involved = reach(involved, flows, Direction::Backward);
    result.runsOut =
        std::ranges::none_of(afterInfection, isSusceptible) && std::ranges::none_of(flows, [&](const Flow& flow) {
            return flow.from == outside && involved.contains(flow.to);
        });
    result.flowRates = Program(graph, rates, variableCount);
    result.infectious.assign(infectious.begin(), infectious.end());
    result.withInfectiousTotal = programWithTotal(graph, result.infectious, variableCount);
    const auto isInfected = [&](int index) { return std::ranges::binary_search(result.infected, index); };
    const auto removal = std::ranges::find_if(others, [&](const Flow& flow) {
        return isInfected(flow.from) && flow.to != outside && !isInfected(flow.to) && !isSusceptible(flow.to);
    });
    result.removed = removal == others.end() ? outside : removal->to;
    return result;
}

bool looksLikePredationOrReaction(const Graph& graph, const std::vector<Flow>& flows, const Transmission& roles) {
    bool breeds = false;
    bool supplied = false;
    bool movesOn = false;
    for (std::size_t k = 0; k < flows.size(); ++k) {
        const Flow& flow = flows[k];
        if (flow.from == outside && std::ranges::binary_search(roles.susceptible, flow.to))
            (vanishesWithout(graph, flow.rate, roles.susceptible) ? breeds : supplied) = true;
        movesOn |= flow.to != outside && std::ranges::binary_search(roles.infected, flow.from);
        const auto isInfectious = [&](NodeId id) {
            return graph[id].op == Op::State && std::ranges::binary_search(roles.infectious, graph[id].index);
        };
        if (roles.infects[k] && degreesIn(graph, graph.cone({&flow.rate, 1}), isInfectious)[flow.rate] >= 2)
            return true;
    }
    return breeds && !supplied && !movesOn;
}

bool vanishesWithout(const Graph& graph, NodeId formula, const std::vector<int>& variables) {
    return vanishes(graph, graph.cone({&formula, 1}), {variables.begin(), variables.end()});
}

} // namespace epi
