#include "engine/evaluate/evaluator.h"

#include <algorithm>

namespace epi {
namespace {

template <bool Held>
void execute(std::span<const Program::Instruction> code, double* r) {
    for (const Program::Instruction& i : code) {
        // The commonest operations come first: well-predicted branches are cheaper than a jump table.
        if (i.op == Op::Multiply)
            r[i.result] = r[i.a] * r[i.b];
        else if (i.op == Op::Subtract)
            r[i.result] = r[i.a] - r[i.b];
        else if (i.op == Op::Add)
            r[i.result] = r[i.a] + r[i.b];
        else if (i.op == Op::Negate)
            r[i.result] = -r[i.a];
        else if (!Held || !isSwitch(i.op))
            r[i.result] = apply(i.op, r[i.a], r[i.b], r[i.c]);
    }
}

} // namespace

Evaluator::Evaluator(const Program& program, std::span<const double> inputs)
    : program_(&program), registers_(program.registers) {
    setInputs(inputs);
}

void Evaluator::setInputs(std::span<const double> inputs) {
    for (const auto& [target, input] : program_->inputs)
        registers_[target] = inputs[input];
    execute<false>(program_->setup, registers_.data());
}

void Evaluator::load(double t, std::span<const double> state) {
    for (int i = 0; i < program_->variables; ++i)
        registers_[i] = state[i];
    registers_[program_->timeRegister()] = t;
}

void Evaluator::run() {
    execute<false>(program_->body, registers_.data());
}

void Evaluator::runHeld() {
    execute<true>(program_->body, registers_.data());
}

std::span<const Evaluator::Slope> Evaluator::gradient(int target, bool withInputs) {
    if (makers_.empty()) {
        makers_.resize(registers_.size());
        for (const auto* code : {&program_->setup, &program_->body})
            for (const Program::Instruction& instruction : *code)
                makers_[instruction.result] = &instruction;
    }
    const auto inSetup = [&](const Program::Instruction* instruction) {
        return !program_->setup.empty() && !std::less{}(instruction, program_->setup.data()) &&
               !std::less{}(&program_->setup.back(), instruction);
    };
    const auto take = [&] {
        std::ranges::pop_heap(open_);
        const auto top = open_.back();
        open_.pop_back();
        return top;
    };
    slopes_.clear();
    open_.assign(1, {target, 1.0});
    while (!open_.empty()) {
        auto [index, weight] = take();
        while (!open_.empty() && open_.front().first == index)
            weight += take().second;
        const Program::Instruction* maker = makers_[index];
        if (weight == 0 || (maker && !withInputs && inSetup(maker)))
            continue;
        if (!maker) {
            slopes_.push_back({index, weight});
            continue;
        }
        const Partials partials = partialsOf(maker->op, registers_[maker->a], registers_[maker->b], registers_[index]);
        for (const auto& [operand, partial] :
             {std::pair{maker->a, partials.a}, {maker->b, partials.b}, {maker->c, partials.c}})
            if (partial != 0) {
                open_.emplace_back(operand, weight * partial);
                std::ranges::push_heap(open_);
            }
    }
    return slopes_;
}

void Evaluator::roundingErrors(std::span<double> errors) {
    // A running error bound, in units of the machine epsilon.
    scratch_.resize(registers_.size());
    for (int i = 0; i <= program_->timeRegister(); ++i)
        scratch_[i] = std::abs(registers_[i]);
    for (const Program::DelayLoad& delay : program_->delays)
        scratch_[delay.target] = std::abs(registers_[delay.target]);
    const auto carried = [&](double partial, int operand) {
        const double error = std::abs(partial) * scratch_[operand];
        return std::isfinite(error) ? error : 0;
    };
    for (const Program::Instruction& i : program_->body) {
        const Partials partials = partialsOf(i.op, registers_[i.a], registers_[i.b], registers_[i.result]);
        scratch_[i.result] = carried(partials.a, i.a) + carried(partials.b, i.b) + carried(partials.c, i.c) +
                             (isSwitch(i.op) ? 0 : std::abs(registers_[i.result]));
    }
    for (std::size_t k = 0; k < errors.size(); ++k)
        errors[k] = scratch_[program_->outputs[k]] * std::numeric_limits<double>::epsilon();
}

std::vector<double> evaluateConstants(const Program& program, std::span<const double> inputs) {
    const Evaluator evaluator(program, inputs);
    std::vector<double> values(program.outputs.size());
    for (std::size_t k = 0; k < values.size(); ++k)
        values[k] = evaluator.output(k);
    return values;
}

} // namespace epi
