#include "engine/model/flow_reading.h"

#include "engine/base/limits.h"
#include "engine/evaluate/evaluator.h"
#include "engine/model/terms.h"
#include "engine/model/values.h"

#include <algorithm>
#include <cmath>

namespace epi {
namespace {

/// A term of one variable's equation, and the size of its coefficient.
struct Entry {
    int variable = 0;
    Term term;
    Polynomial size;
};

Polynomial plus(Polynomial sum, const Polynomial& other, double sign) {
    for (const auto& [monomial, number] : other) {
        sum[monomial] += sign * number;
        if (std::abs(sum[monomial]) <= 1e-12 * std::abs(number))
            sum.erase(monomial);
    }
    return sum;
}

/// Pairs the terms that have one state part, such as all terms in S·I.
class Pairing {
public:
    Pairing(const Model& model, const TermExpander& expander, const std::vector<bool>& actsOnRates,
            const Monomial& state)
        : model_(model), expander_(expander), actsOnRates_(actsOnRates), state_(state) {}

    void add(Entry entry) { (entry.term.number > 0 ? gains_ : losses_[entry.variable]).push_back(std::move(entry)); }

    /// Returns false if these terms are not flows.
    bool pairInto(FlowReading& reading) {
        const auto addFlow = [&](int from, int to, Expr rate) {
            reading.flows.push_back({from, to});
            reading.rates.push_back(std::move(rate));
            reading.unambiguous &= from == outside ? state_.empty() : to != outside || isLinear();
        };
        std::vector<bool> taken(gains_.size());
        for (const auto& [source, entries] : losses_) {
            Polynomial loss;
            for (const Entry& entry : entries)
                loss = plus(loss, entry.size, 1);
            const Share share = shareOut(source, loss);
            if (state_.empty() ? !share.rest.empty() : !stopsWithout(source))
                return false;
            for (const std::size_t k : share.gains) {
                if (taken[k])
                    return false;
                taken[k] = true;
                addFlow(source, gains_[k].variable, TermExpander::sizeOf(gains_[k].term));
            }
            for (Expr& rate : deathsOf(entries, share))
                addFlow(source, outside, std::move(rate));
        }
        for (std::size_t k = 0; k < gains_.size(); ++k)
            if (!taken[k])
                addFlow(outside, gains_[k].variable, TermExpander::sizeOf(gains_[k].term));
        return true;
    }

private:
    /// The gains that a loss feeds, and what is left of it.
    struct Share {
        std::vector<std::size_t> gains;
        Polynomial rest;
    };

    [[nodiscard]] bool isLinear() const {
        return state_.size() == 1 && state_.begin()->second == 1 && model_.graph[state_.begin()->first].op == Op::State;
    }

    [[nodiscard]] bool stopsWithout(int variable) const {
        return std::ranges::any_of(state_, [&](const auto& factor) {
            return factor.second > 0 && vanishesWithout(model_.graph, factor.first, {variable});
        });
    }

    /// Whether what is left of a loss can be taken as positive: each negative term must be a share of a positive one,
    /// as in γ − pγ with p at most 1.
    [[nodiscard]] bool isPositive(const Polynomial& rest) const {
        const auto valueOf = [&](const auto& term) { return term.second * expander_.valueOf(term.first); };
        return std::ranges::all_of(rest, [&](const auto& term) {
            return term.second > 0 || std::ranges::any_of(rest, [&](const auto& whole) {
                       return whole.second > 0 && !whole.first.empty() &&
                              std::ranges::includes(term.first, whole.first) && valueOf(whole) + valueOf(term) >= 0;
                   });
        });
    }

    /// A variable that no rate depends on may only count cases, and one that rates depend on may be something that is
    /// shed. Both kinds get a turn at coming first, and the turn that leaves nothing over wins.
    [[nodiscard]] Share shareOut(int source, const Polynomial& loss) const {
        Share share = takeInTurn(source, loss, true);
        if (Share other = takeInTurn(source, loss, false); !share.rest.empty() && other.rest.empty())
            share = std::move(other);
        // A part of a meeting is no flow: where 0.5xy are eaten and 0.2xy are born, the prey do not become predators.
        const auto untouched = [&](const auto& term) {
            return loss.contains(term.first) && loss.at(term.first) == term.second;
        };
        return isLinear() || std::ranges::all_of(share.rest, untouched) ? share : Share{{}, loss};
    }

    [[nodiscard]] Share takeInTurn(int source, const Polynomial& loss, bool actingFirst) const {
        Share share{{}, loss};
        for (const bool acting : {actingFirst, !actingFirst, actingFirst, !actingFirst})
            for (std::size_t k = 0; k < gains_.size(); ++k) {
                const Entry& gain = gains_[k];
                if (gain.variable == source || actsOnRates_[gain.variable] != acting ||
                    std::ranges::count(share.gains, k) > 0)
                    continue;
                if (Polynomial rest = plus(share.rest, gain.size, -1); isPositive(rest)) {
                    share.gains.push_back(k);
                    share.rest = std::move(rest);
                }
            }
        return share;
    }

    [[nodiscard]] std::vector<Expr> deathsOf(const std::vector<Entry>& losses, const Share& share) const {
        std::vector<Expr> rates;
        Polynomial rest = share.rest;
        for (const Entry& entry : losses) {
            const auto isLeft = [&](const auto& term) {
                return rest.contains(term.first) && rest.at(term.first) == term.second;
            };
            if (share.gains.empty() ||
                (std::ranges::all_of(entry.size, isLeft) && isPositive(plus(rest, entry.size, -1)))) {
                rates.push_back(TermExpander::sizeOf(entry.term));
                rest = plus(rest, entry.size, -1);
            }
        }
        if (!share.gains.empty() && !rest.empty())
            rates.push_back(expander_.formulaOf(rest, state_));
        return rates;
    }

    const Model& model_;
    const TermExpander& expander_;
    const std::vector<bool>& actsOnRates_;
    const Monomial& state_;
    std::vector<Entry> gains_;
    std::map<int, std::vector<Entry>> losses_;
};

/// As one would write them down: forwards by their targets, then backwards, then births and deaths. Seeded random runs
/// depend on this order.
void putInOrder(FlowReading& reading) {
    std::multimap<std::tuple<int, int, int>, std::size_t> order;
    for (std::size_t k = 0; k < reading.flows.size(); ++k) {
        const auto [from, to, rate] = reading.flows[k];
        order.emplace(std::tuple(to == outside ? 3 : from == outside ? 2 : from > to ? 1 : 0, to, from), k);
    }
    FlowReading sorted{{}, {}, reading.unambiguous};
    for (const auto& entry : order) {
        sorted.flows.push_back(reading.flows[entry.second]);
        sorted.rates.push_back(std::move(reading.rates[entry.second]));
    }
    reading = std::move(sorted);
}

/// The sums and definitions that may stay one factor.
struct Abbreviations {
    /// Totals of variables that feed one of them without meeting another, as S + I + R does in the births of S.
    std::set<NodeId> totals;
    /// These, and all that are factors in two equations, as λ is in −λS and λS − γI.
    std::set<NodeId> shared;
    /// Every one of them, for a supply such as ω(N − S − I) that makes no sense term by term.
    std::set<NodeId> all;
};

bool isTotalWith(const Graph& graph, NodeId node, int variable) {
    const std::vector<NodeId> cone = graph.cone({&node, 1});
    return std::ranges::all_of(cone, [&](NodeId id) { return graph[id].op == Op::Add || graph[id].op == Op::State; }) &&
           std::ranges::any_of(cone,
                               [&](NodeId id) { return graph[id].op == Op::State && graph[id].index == variable; });
}

Abbreviations abbreviationsIn(const Graph& graph, Resolver resolver, const std::vector<Expr>& equations) {
    std::map<NodeId, int> firstUser;
    Abbreviations found;
    for (int variable = 0; variable < std::ssize(equations); ++variable) {
        const auto usesState = [&](const Expr& expr) { return graph[resolver.lower(expr)].usesState; };
        const std::function<void(const Expr&, bool)> visit = [&](const Expr& expr, bool alone) {
            if (expr.kind == Expr::Kind::Name || (expr.isSum() && &expr != &equations[variable])) {
                const NodeId node = resolver.lower(expr);
                const bool total = alone && graph[node].op == Op::Add && isTotalWith(graph, node, variable);
                if (total)
                    found.totals.insert(node);
                if (firstUser.emplace(node, variable).first->second != variable || total)
                    found.shared.insert(node);
                found.all.insert(node);
            }
            if (expr.kind != Expr::Kind::Chain && expr.kind != Expr::Kind::Negate)
                return;
            const bool meeting = expr.isProduct() && std::ranges::count_if(expr.operands, usesState) > 1;
            for (const Expr& operand : expr.operands)
                visit(operand, alone && !meeting);
        };
        visit(equations[variable], true);
    }
    return found;
}

/// A term's sign is taken from the way it is written, which misleads if one of its factors is negative. That is tried
/// with the text's own values, and with a few people in each empty class.
bool runsBackwards(const Model& model, const std::vector<Flow>& flows) {
    std::vector<NodeId> formulas;
    for (const int initial : model.initials)
        formulas.push_back(model.quantities[initial].node);
    const std::vector<double> inputs = inputsOf(model, {});
    std::vector<double> state = evaluateConstants(Program(model.graph, formulas, 0), inputs);
    const double few = 1e-6 * std::ranges::max(state);
    for (double& value : state)
        value = value == 0 ? few : value;
    formulas.clear();
    for (const Flow& flow : flows)
        formulas.push_back(flow.rate);
    const Program program(model.graph, formulas, model.variableCount());
    Evaluator rates(program, inputs);
    rates.evaluate(0, state);
    return std::ranges::any_of(program.outputs, [&](int output) { return rates[output] < 0; });
}

std::optional<FlowReading> readWith(const Model& model, Resolver resolver, const std::vector<Expr>& equations,
                                    std::set<NodeId> closed) {
    FormulaWriter writer(model, resolver, FormulaWriter::Calls::Kept, limits::partsReadAsFlows);
    TermExpander expander(model, resolver, writer, std::move(closed));
    std::vector<bool> actsOnRates(equations.size());
    for (const NodeId id : model.graph.cone(model.equations.rates))
        if (const Node& node = model.graph[id]; node.op == Op::State || node.op == Op::Delayed)
            actsOnRates[node.index] = true;
    std::map<Monomial, std::vector<Entry>> groups;
    for (int variable = 0; variable < std::ssize(equations); ++variable)
        for (const Term& term : expander.expand(equations[variable])) {
            if (!std::isfinite(term.number))
                return std::nullopt;
            groups[expander.statePart(term)].push_back(
                {variable, term, plus({}, expander.coefficientOf(term), term.number > 0 ? 1 : -1)});
        }
    FlowReading reading;
    for (auto& [state, entries] : groups) {
        std::size_t size = 0;
        Pairing pairing(model, expander, actsOnRates, state);
        for (Entry& entry : entries) {
            size += entry.size.size();
            pairing.add(std::move(entry));
        }
        if (expander.gaveUp() || size > limits::termsPaired || !pairing.pairInto(reading))
            return std::nullopt;
    }
    putInOrder(reading);
    for (std::size_t k = 0; k < reading.flows.size(); ++k)
        reading.flows[k].rate = resolver.lower(reading.rates[k]);
    return expander.gaveUp() || runsBackwards(model, reading.flows) ? std::nullopt : std::optional(std::move(reading));
}

} // namespace

std::optional<FlowReading> readFlows(Model& model, const Resolver& resolver, const std::vector<Expr>& equations) {
    const auto isEpidemic = [&](const std::optional<FlowReading>& reading) {
        return reading && findTransmission(model.graph, reading->flows, model.variableCount());
    };
    const auto births = [](const std::optional<FlowReading>& reading) {
        return std::ranges::count(reading->flows, outside, &Flow::from);
    };
    const Abbreviations abbreviations = abbreviationsIn(model.graph, resolver.forAside(), equations);
    std::optional<FlowReading> asWritten = readWith(model, resolver.forAside(), equations, abbreviations.shared);
    std::optional<FlowReading> opened = readWith(model, resolver.forAside(), equations, abbreviations.totals);
    if (!asWritten && !opened) {
        std::optional<FlowReading> closed = readWith(model, resolver.forAside(), equations, abbreviations.all);
        return isEpidemic(closed) ? closed : std::nullopt;
    }
    if (!asWritten || !opened)
        return asWritten ? asWritten : opened;
    if (isEpidemic(asWritten) != isEpidemic(opened))
        return isEpidemic(opened) ? opened : asWritten;
    // The reading that keeps the writer's own abbreviations is better, unless it leaves more gains unpaired.
    return births(opened) < births(asWritten) ? opened : asWritten;
}

} // namespace epi
