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
        Wiener,     ///< wiener w
        Derived,    ///< !a=2*b
        Variable,   ///< x'=…
        Fixed,      ///< a=2*x
        Function,   ///< f(u)=…
        Global,     ///< global 1 x-1 {…}, with the sign as its value
        Reset,      ///< one x=0 of the Global before it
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
    /// Of the Function that a table becomes: its evenly spaced points, whose values the Function before it gives.
    struct Grid {
        int count = 0;
        double low = 0;
        double high = 0;
    };
    std::optional<Grid> grid{};
};

/// The `@` options that carry over.
struct Options {
    double total = 20;
    int totalLine = 1;
    double start = 0;
    int startLine = 1;
    double longestDelay = 0;
    /// Whether the equations are a map. Of the method and the lines x(t+1)=…, the last counts.
    bool discrete = false;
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
