#include "engine/model/checksum.h"

#include "engine/base/number_text.h"

#include <cmath>

namespace epi {
namespace {

/// A number from 0.5 to 1.5 that follows from a name alone, by the FNV-1a hash.
double valueCalled(const std::string& name, int sample) {
    std::uint32_t hash = 2'166'136'261U;
    for (const char c : static_cast<char>('a' + sample) + name + "...")
        hash = (hash ^ static_cast<unsigned char>(c)) * 16'777'619U;
    return 0.5 + hash / 4'294'967'296.0;
}

double tamed(double value) {
    return std::isfinite(value) ? std::asinh(value) : 0.25;
}

} // namespace

double checksumOf(const Model& model) {
    const Graph& graph = model.graph;
    std::vector<const std::string*> inputNames(model.inputCount);
    for (const Quantity& quantity : model.quantities)
        if (const int input = std::max(quantity.input, quantity.noise); input >= 0)
            inputNames[input] = &quantity.name;
    const std::vector<NodeId> cone = graph.cone(formulasOfChange(model.equations));
    std::vector<double> values(graph.size());
    const auto valueOf = [&](NodeId id) { return id == noNode ? 0 : values[id]; };
    double sum = model.inSteps() ? 1 : 0;
    // The rates are sampled at made-up values. Each condition counts too, because the samples may miss where it holds.
    for (int sample = 0; sample < 3; ++sample) {
        for (const NodeId id : cone) {
            const Node& node = graph[id];
            switch (node.op) {
            case Op::Constant: values[id] = node.number; break;
            case Op::Input: values[id] = valueCalled(*inputNames[node.index], sample); break;
            case Op::State: values[id] = valueCalled(model.equations.names[node.index], sample); break;
            case Op::Time: values[id] = std::pow(10, sample) * valueCalled("t", sample); break;
            case Op::Delayed:
                values[id] = valueCalled(model.equations.names[node.index], sample) + tamed(values[node.a]);
                break;
            default: values[id] = apply(node.op, valueOf(node.a), valueOf(node.b), valueOf(node.c));
            }
            if (isSwitch(node.op) || node.op == Op::Min || node.op == Op::Max)
                sum += tamed(valueOf(node.a)) + tamed(valueOf(node.b));
        }
        for (int variable = 0; variable < model.variableCount(); ++variable)
            sum += valueCalled(model.equations.names[variable] + "'", sample) *
                   (1 + tamed(values[model.equations.rates[variable]]));
        for (const Event& event : model.equations.events)
            for (const Event::Change& change : event.changes)
                sum += valueCalled(change.name, sample) * (1 + tamed(values[change.value]));
    }
    return sum;
}

bool sameChecksum(double first, double second) {
    return std::abs(first - second) <= 1e-10 * std::max(1.0, std::abs(first));
}

std::string writtenForLine(const Model& model) {
    return "@written_for " + formatExact(roundToDigits(checksumOf(model), 12));
}

} // namespace epi
