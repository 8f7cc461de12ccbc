#pragma once

#include "engine/evaluate/program.h"

namespace epi {

/// Runs a Program, and differentiates it exactly. Each thread needs its own, and the program must outlive it.
class Evaluator {
public:
    Evaluator(const Program& program, std::span<const double> inputs);

    void setInputs(std::span<const double> inputs);
    /// Sets the time and the state. Delayed values are the caller's to set, through operator[].
    void load(double t, std::span<const double> state);
    void run();
    /// Like run(), but every switch keeps its last value, so that the result is smooth across a step.
    void runHeld();
    /// Like run(), for a body that is all arithmetic. It makes no calls, so it can be inlined into its caller's loop.
    void runArithmetic() {
        double* const r = registers_.data();
        for (const Program::Instruction& i : program_->body) {
            const double a = r[i.a];
            const double b = r[i.b];
            r[i.result] = i.op == Op::Multiply   ? a * b
                          : i.op == Op::Subtract ? a - b
                          : i.op == Op::Add      ? a + b
                          : i.op == Op::Negate   ? -a
                                                 : a / b;
        }
    }
    void evaluate(double t, std::span<const double> state) {
        load(t, state);
        run();
    }

    [[nodiscard]] const Program& program() const { return *program_; }
    [[nodiscard]] double output(std::size_t index) const { return registers_[program_->outputs[index]]; }
    [[nodiscard]] double operator[](int index) const { return registers_[index]; }
    double& operator[](int index) { return registers_[index]; }

    struct Slope {
        int source; ///< the register of a variable, the time, a delayed value, an input or a constant
        double value;
    };
    /// The non-zero derivatives of a register after the last run, by a reverse sweep over only what it depends on.
    /// `withInputs` also follows what was worked out from inputs. The result lasts until the next call.
    std::span<const Slope> gradient(int target, bool withInputs = false);

    /// How far rounding may have moved each of the first outputs in the last run.
    void roundingErrors(std::span<double> errors);

private:
    const Program* program_;
    std::vector<double> registers_;
    std::vector<double> scratch_;
    std::vector<const Program::Instruction*> makers_;
    std::vector<std::pair<int, double>> open_;
    std::vector<Slope> slopes_;
};

/// The values of constant formulas.
std::vector<double> evaluateConstants(const Program& program, std::span<const double> inputs);

} // namespace epi
