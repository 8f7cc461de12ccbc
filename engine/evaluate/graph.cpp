#include "engine/evaluate/graph.h"

#include <algorithm>
#include <bit>
#include <queue>

namespace epi {
namespace {

/// One pass down the whole graph, marking what is needed.
std::vector<NodeId> coneByMarking(std::span<const Node> nodes, std::span<const NodeId> roots) {
    std::vector<char> needed(nodes.size());
    const auto mark = [&](NodeId id) {
        if (id != noNode)
            needed[id] = 1;
    };
    std::ranges::for_each(roots, mark);
    std::vector<NodeId> found;
    for (auto id = static_cast<NodeId>(nodes.size()) - 1; id >= 0; --id)
        if (needed[id] != 0) {
            found.push_back(id);
            for (const NodeId operand : {nodes[id].a, nodes[id].b, nodes[id].c})
                mark(operand);
        }
    std::ranges::reverse(found);
    return found;
}

} // namespace

std::size_t Graph::Identity::operator()(const Node& node) const {
    auto hash = std::bit_cast<std::uint64_t>(node.number);
    for (const int part : {static_cast<int>(node.op), node.a, node.b, node.c, node.index})
        hash = (std::rotl(hash, 23) ^ static_cast<std::uint32_t>(part)) * 0x9e3779b97f4a7c15ULL;
    return hash;
}

bool Graph::Identity::operator()(const Node& left, const Node& right) const {
    return left.op == right.op && left.a == right.a && left.b == right.b && left.c == right.c &&
           left.index == right.index &&
           std::bit_cast<std::uint64_t>(left.number) == std::bit_cast<std::uint64_t>(right.number);
}

NodeId Graph::intern(const Node& node) {
    const auto [place, added] = known_.try_emplace(node, size());
    if (added)
        nodes_.push_back(node);
    return place->second;
}

NodeId Graph::make(Op op, NodeId a, NodeId b, NodeId c) {
    const auto isNumber = [&](NodeId id) { return id == noNode || nodes_[id].op == Op::Constant; };
    const auto number = [&](NodeId id) { return id == noNode ? 0 : nodes_[id].number; };
    if (isNumber(a) && isNumber(b) && isNumber(c))
        return constant(apply(op, number(a), number(b), number(c)));
    if (op == Op::Select && isNumber(a) && !std::isnan(number(a)))
        return number(a) != 0 ? b : c;
    if (op == Op::Power && isNumber(b) && number(b) == 2)
        return make(Op::Multiply, a, a);
    if (op == Op::Add && nodes_[a].op == Op::Negate)
        return make(Op::Subtract, b, nodes_[a].a);
    Node node{.op = op, .a = a, .b = b, .c = c};
    for (const NodeId operand : {a, b, c})
        if (operand != noNode) {
            node.usesTime |= nodes_[operand].usesTime;
            node.usesState |= nodes_[operand].usesState;
            node.usesDelay |= nodes_[operand].usesDelay;
        }
    return intern(node);
}

std::vector<NodeId> Graph::cone(std::span<const NodeId> roots) const {
    // With many roots, as for all the rates of a large model, a pass over everything is cheaper than a heap.
    if (100 * roots.size() > nodes_.size())
        return coneByMarking(nodes_, roots);
    // The heap yields the highest node first, so duplicates are adjacent. The cost depends only on
    // the size of the cone.
    std::priority_queue<NodeId> open(roots.begin(), roots.end());
    std::vector<NodeId> found;
    while (!open.empty() && open.top() != noNode) {
        const NodeId id = open.top();
        open.pop();
        if (!found.empty() && found.back() == id)
            continue;
        found.push_back(id);
        for (const NodeId operand : {nodes_[id].a, nodes_[id].b, nodes_[id].c})
            if (operand != noNode)
                open.push(operand);
    }
    std::ranges::reverse(found);
    return found;
}

std::vector<NodeId> Graph::substitute(std::span<const NodeId> roots, const std::function<NodeId(Node)>& replacement) {
    std::unordered_map<NodeId, NodeId> image{{noNode, noNode}};
    for (const NodeId id : cone(roots)) {
        const Node node = nodes_[id];
        const NodeId replaced =
            isLeaf(node.op) ? replacement(node) : make(node.op, image[node.a], image[node.b], image[node.c]);
        image[id] = replaced == noNode ? id : replaced;
    }
    std::vector<NodeId> result;
    for (const NodeId root : roots)
        result.push_back(image[root]);
    return result;
}

} // namespace epi
