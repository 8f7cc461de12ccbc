#include "engine/evaluate/grouped_code.h"

#include <algorithm>
#include <functional>

namespace epi {

std::optional<GroupedCode> GroupedCode::of(const Program& program) {
    constexpr std::size_t shortestBody = 100;
    constexpr std::size_t leastMeanGroup = 6;
    // Instructions are reordered only within a block, so that the registers in use stay in the cache.
    constexpr std::size_t blockSize = 512;
    const std::span<const Program::Instruction> body = program.body;
    if (body.size() < shortestBody || !std::ranges::all_of(body, isArithmetic, &Program::Instruction::op))
        return std::nullopt;
    GroupedCode code;
    code.operands_.reserve(body.size());
    // How many operations of its block lead up to a register. Those of equal depth do not depend on each other.
    std::vector<int> depths(program.registers.size());
    for (std::size_t first = 0; first < body.size(); first += blockSize) {
        const auto given = body.subspan(first, std::min(blockSize, body.size() - first));
        std::vector<Program::Instruction> block(given.begin(), given.end());
        for (const Program::Instruction& i : block)
            depths[i.result] = 1 + std::max(depths[i.a], depths[i.b]);
        std::ranges::stable_sort(block, {},
                                 [&](const Program::Instruction& i) { return std::pair(depths[i.result], i.op); });
        for (const Program::Instruction& i : block) {
            if (code.groups_.empty() || code.groups_.back().op != i.op)
                code.groups_.push_back({i.op, 0});
            ++code.groups_.back().size;
            code.operands_.push_back({i.result, i.a, i.b});
            depths[i.result] = 0;
        }
    }
    return body.size() >= leastMeanGroup * code.groups_.size() ? std::optional(std::move(code)) : std::nullopt;
}

void GroupedCode::run(double* registers) const {
    std::span<const Operands> rest = operands_;
    for (const Group& group : groups_) {
        const auto applyToGroup = [&](auto operation) {
            for (const Operands& i : rest.first(group.size))
                registers[i.result] = operation(registers[i.a], registers[i.b]);
        };
        switch (group.op) {
        case Op::Add: applyToGroup(std::plus{}); break;
        case Op::Subtract: applyToGroup(std::minus{}); break;
        case Op::Multiply: applyToGroup(std::multiplies{}); break;
        case Op::Divide: applyToGroup(std::divides{}); break;
        default: applyToGroup([](double a, double /*b*/) { return -a; });
        }
        rest = rest.subspan(group.size);
    }
}

} // namespace epi
