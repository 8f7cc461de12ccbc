#include "engine/phase/factors.h"

#include <algorithm>
#include <map>

namespace epi {
namespace {

struct Product {
    double coefficient = 1;
    std::map<NodeId, int> powers{};

    [[nodiscard]] int powerOf(NodeId factor) const { return powers.contains(factor) ? powers.at(factor) : 0; }
    /// Beyond this, multiplying out costs more than it shows, and may overflow.
    [[nodiscard]] bool manageable() const {
        return powers.size() <= 12 && std::isfinite(coefficient) &&
               std::ranges::all_of(powers, [](const auto& entry) { return std::abs(entry.second) <= 12; });
    }
};

Product timesPower(Product product, const Product& other, int power) {
    product.coefficient *= std::pow(other.coefficient, power);
    for (const auto& [factor, own] : other.powers)
        product.powers[factor] += own * power;
    std::erase_if(product.powers, [](const auto& entry) { return entry.second == 0; });
    return product;
}

NodeId multipliedOut(Graph& graph, const Product& product) {
    NodeId node = graph.constant(product.coefficient);
    for (const auto& [factor, power] : product.powers)
        for (int count = 0; count < power; ++count)
            node = graph.make(Op::Multiply, node, factor);
    return node;
}

Product factoredSum(Graph& graph, Op op, const Product& a, const Product& b) {
    Product common;
    for (const Product* term : {&a, &b})
        for (const auto& entry : term->powers)
            if (const int power = std::min(a.powerOf(entry.first), b.powerOf(entry.first)); power != 0)
                common.powers[entry.first] = power;
    const NodeId left = multipliedOut(graph, timesPower(a, common, -1));
    const NodeId rest = graph.make(op, left, multipliedOut(graph, timesPower(b, common, -1)));
    return timesPower(common, graph[rest].varies() ? Product{1, {{rest, 1}}} : Product{graph[rest].number}, 1);
}

std::unordered_map<NodeId, Product> productsUnder(Graph& graph, NodeId formula) {
    std::unordered_map<NodeId, Product> products;
    for (const NodeId id : graph.cone({&formula, 1})) {
        const Node node = graph[id];
        const Product whole{1, {{id, 1}}};
        Product product = whole;
        if (node.op == Op::Constant)
            product = {node.number};
        else if (node.op == Op::Negate)
            product = timesPower({-1}, products[node.a], 1);
        else if (node.op == Op::Multiply || node.op == Op::Divide)
            product = timesPower(products[node.a], products[node.b], node.op == Op::Multiply ? 1 : -1);
        else if (node.op == Op::Add || node.op == Op::Subtract)
            product = factoredSum(graph, node.op, products[node.a], products[node.b]);
        else if (node.op == Op::Power && !graph[node.b].varies())
            if (const double power = graph[node.b].number; power == std::round(power) && std::abs(power) <= 12)
                product = timesPower({}, products[node.a], static_cast<int>(power));
        products[id] = product.manageable() ? product : whole;
    }
    return products;
}

} // namespace

std::vector<NodeId> vanishingFactors(Graph& graph, NodeId formula) {
    const std::unordered_map<NodeId, Product> products = productsUnder(graph, formula);
    std::vector<NodeId> factors;
    std::vector<NodeId> open{formula};
    for (std::size_t next = 0; next < open.size(); ++next) {
        const Product& product = products.at(open[next]);
        for (const auto& [factor, power] : product.powers) {
            const Node& node = graph[factor];
            if (power < 0 || product.coefficient == 0 || node.op == Op::Exp || isSwitch(node.op))
                continue;
            // These functions touch zero without changing sign, so their operand is used instead.
            const bool touches = node.op == Op::Abs || node.op == Op::Sqrt || node.op == Op::Power;
            std::vector<NodeId>& list = touches ? open : factors;
            if (const NodeId id = touches ? node.a : factor; std::ranges::count(list, id) == 0)
                list.push_back(id);
        }
    }
    return factors;
}

} // namespace epi
