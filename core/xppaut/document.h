#pragma once

#include "engine/base/failure.h"

#include <string_view>

namespace epi::xppaut {

/// One thing that a `.ode` file says. A list or an array gives one entry per member.
struct Entry {
    /// Declarations run from Parameter to Function, formulas from Derived to Aux, and initial values from Init on.
    enum class Kind : std::uint8_t {
        Blank,
        Comment,
        Parameter,  ///< par a=1
        Number,     ///< number a=1
        Derived,    ///< !a=2*b
        Variable,   ///< x'=…
        Fixed,      ///< a=2*x
        Function,   ///< f(u)=…
        Aux,        ///< aux a=2*x
        Init,       ///< init x=1
        Start,      ///< x(0)=…, which is also the history
        ArrayStart, ///< x[1..9](0)=…, which is not the history
    };
    Kind kind{};
    int line = 0;
    std::string name{};
    /// A formula without blanks, or the text of a comment.
    std::string text{};
    /// Of a Parameter, Number, Init or Start.
    double value = 0;
    std::vector<std::string> arguments{};
};

/// The `@` options that carry over.
struct Options {
    double total = 20;
    int totalLine = 1;
    double start = 0;
    int startLine = 1;
    double longestDelay = 0;
    std::string xAxis{};
    std::string yAxis{};
};

struct Document {
    std::vector<Entry> entries;
    Options options;
    std::vector<Failure> notes;
    int lastLine = 1;
};

/// Reads the statements up to `done`, leaving formulas as text. Throws at the first that cannot be imported.
Document readDocument(std::string_view text);

} // namespace epi::xppaut
