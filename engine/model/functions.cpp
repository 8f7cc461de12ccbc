#include "engine/model/functions.h"
#include "engine/language/syntax.h"

#include <map>
#include <numbers>

namespace epi {
namespace {

using Arguments = std::span<const NodeId>;

BuiltInFunction direct(Op op, int arguments = 1) {
    return {arguments, false, [op](Graph& graph, Arguments x) {
                return graph.make(op, x[0], x.size() > 1 ? x[1] : noNode, x.size() > 2 ? x[2] : noNode);
            }};
}

BuiltInFunction folded(Op op) {
    return {2, true, [op](Graph& graph, Arguments x) {
                NodeId result = x[0];
                for (const NodeId next : x.subspan(1))
                    result = graph.make(op, result, next);
                return result;
            }};
}

BuiltInFunction reciprocal(Op op) {
    return {1, false, [op](Graph& g, Arguments x) { return g.make(Op::Divide, g.constant(1), g.make(op, x[0])); }};
}

NodeId commonLogarithm(Graph& g, Arguments x) {
    return g.make(Op::Divide, g.make(Op::Log, x[0]), g.constant(std::numbers::ln10));
}

NodeId ceiling(Graph& g, Arguments x) {
    return g.make(Op::Negate, g.make(Op::Floor, g.make(Op::Negate, x[0])));
}

NodeId nearest(Graph& g, Arguments x) {
    return g.make(Op::Floor, g.make(Op::Add, x[0], g.constant(0.5)));
}

NodeId modulo(Graph& g, Arguments x) {
    return g.make(Op::Subtract, x[0], g.make(Op::Multiply, x[1], g.make(Op::Floor, g.make(Op::Divide, x[0], x[1]))));
}

NodeId signOf(Graph& g, Arguments x) {
    return g.make(Op::Subtract, g.make(Op::Positive, x[0]), g.make(Op::Positive, g.make(Op::Negate, x[0])));
}

/// The arguments are x and then pairs of a place and a value. Beyond its ends a table keeps its end values.
BuiltInFunction tabulated(bool inLines) {
    return {3, true, [inLines](Graph& g, Arguments x) {
                NodeId result = x[2];
                for (std::size_t k = inLines ? 1 : 3; k < x.size(); k += 2) {
                    const NodeId beyond = g.make(Op::Subtract, x[0], x[k]);
                    NodeId value = x[k + 1];
                    if (inLines && k + 2 < x.size()) {
                        const NodeId slope = g.make(Op::Divide, g.make(Op::Subtract, x[k + 3], value),
                                                    g.make(Op::Subtract, x[k + 2], x[k]));
                        value = g.make(Op::Add, value, g.make(Op::Multiply, slope, beyond));
                    }
                    result = g.make(Op::Select, g.make(Op::NonNegative, beyond), value, result);
                }
                return result;
            }};
}

/// 1 or 0, through a switch, so that the solver sees where it changes.
NodeId truthOf(Graph& graph, NodeId value) {
    if (isSwitch(graph[value].op) && graph[value].op != Op::Floor)
        return value;
    return graph.make(Op::Subtract, graph.constant(1), graph.make(Op::Zero, value));
}

} // namespace

const BuiltInFunction* findBuiltInFunction(const std::string& name) {
    static const std::map<std::string, BuiltInFunction> functions{
        {"if", direct(Op::Select, 3)},
        {"step", direct(Op::NonNegative)},
        {"exp", direct(Op::Exp)},
        {"log", direct(Op::Log)},
        {"ln", direct(Op::Log)},
        {"log10", {1, false, commonLogarithm}},
        {"sqrt", direct(Op::Sqrt)},
        {"abs", direct(Op::Abs)},
        {"min", folded(Op::Min)},
        {"max", folded(Op::Max)},
        {"sin", direct(Op::Sin)},
        {"cos", direct(Op::Cos)},
        {"tan", direct(Op::Tan)},
        {"sec", reciprocal(Op::Cos)},
        {"csc", reciprocal(Op::Sin)},
        {"cot", reciprocal(Op::Tan)},
        {"asin", direct(Op::Asin)},
        {"acos", direct(Op::Acos)},
        {"atan", direct(Op::Atan)},
        {"arcsin", direct(Op::Asin)},
        {"arccos", direct(Op::Acos)},
        {"arctan", direct(Op::Atan)},
        {"atan2", direct(Op::Atan2, 2)},
        {"sinh", direct(Op::Sinh)},
        {"cosh", direct(Op::Cosh)},
        {"tanh", direct(Op::Tanh)},
        {"sech", reciprocal(Op::Cosh)},
        {"csch", reciprocal(Op::Sinh)},
        {"coth", reciprocal(Op::Tanh)},
        {"asinh", direct(Op::Asinh)},
        {"acosh", direct(Op::Acosh)},
        {"atanh", direct(Op::Atanh)},
        {"erf", direct(Op::Erf)},
        {"lambertw", direct(Op::LambertW)},
        {"floor", direct(Op::Floor)},
        {"ceil", {1, false, ceiling}},
        {"round", {1, false, nearest}},
        {"mod", {2, false, modulo}},
        {"sign", {1, false, signOf}},
        {std::string(stepTable), tabulated(false)},
        {std::string(lineTable), tabulated(true)},
    };
    const auto found = functions.find(name);
    return found == functions.end() ? nullptr : &found->second;
}

NodeId applyOperator(Graph& graph, std::string_view sign, NodeId left, NodeId right) {
    static const std::map<std::string_view, Op> arithmetic{
        {"+", Op::Add}, {"-", Op::Subtract}, {"*", Op::Multiply}, {"/", Op::Divide}};
    if (const auto found = arithmetic.find(sign); found != arithmetic.end())
        return graph.make(found->second, left, right);
    if (sign == "and")
        return graph.make(Op::Select, left, truthOf(graph, right), graph.constant(0));
    if (sign == "or")
        return graph.make(Op::Select, left, graph.constant(1), truthOf(graph, right));
    const NodeId excess =
        sign[0] == '<' ? graph.make(Op::Subtract, right, left) : graph.make(Op::Subtract, left, right);
    if (sign == "==")
        return graph.make(Op::Zero, excess);
    if (sign == "!=")
        return truthOf(graph, excess);
    return graph.make(sign.size() == 1 ? Op::Positive : Op::NonNegative, excess);
}

} // namespace epi
