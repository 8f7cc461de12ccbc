#pragma once

#include "engine/evaluate/program.h"

namespace epi {

/// A long body of arithmetic, reordered so that like operations follow each other and need no branch between them.
/// Each operation keeps its operands, so the results are the same to the last bit.
class GroupedCode {
public:
    /// Nothing if the body is not all arithmetic, or its groups would be too short to gain.
    static std::optional<GroupedCode> of(const Program& program);

    void run(double* registers) const;

private:
    struct Operands {
        int result;
        int a;
        int b;
    };
    struct Group {
        Op op;
        std::size_t size;
    };

    std::vector<Operands> operands_;
    std::vector<Group> groups_;
};

} // namespace epi
