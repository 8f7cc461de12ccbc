#pragma once

#include "engine/script/dialect.h"

namespace epi {

/// All that a script says, with names, formulas and strings already in its dialect.
struct ScriptPlan {
    struct Line {
        std::string name;
        std::string formula;
        std::string comment{};
    };
    /// A share of one variable moves to another. Variables are counted from 0.
    struct Move {
        std::string time;
        int from = 0;
        int to = 0;
        std::string share;
        std::string comment;
    };
    struct Curve {
        /// An array over time or, along a line in space, a list of the arrays of its places.
        std::string values{};
        std::string label;
        std::string colour;
        int dash = 0;
        bool right = false;
    };
    /// A threshold in the phase plane.
    struct Rule {
        bool vertical = false;
        std::string value;
    };
    struct Space {
        std::string positions;
        std::string label;
        Curve mapped;
    };

    struct Plane {
        int columns = 0;
        int rows = 0;
        /// The positions across and up.
        std::array<std::string, 2> positions{};
        std::string label{};
        /// Its places go row by row.
        Curve mapped{};
    };
    struct Event {
        std::string level;
        /// The variable that each change sets, counted from 0, and its formula.
        std::vector<std::pair<int, std::string>> changes{};
    };

    std::vector<std::string> heading;
    /// Parameters, constants and initial values, each after those that it uses.
    std::vector<Line> values;
    /// The model's variables, then the noises and what events change, which have no rate.
    std::vector<std::string> variables;
    std::vector<std::string> initials;
    /// What the rates need, and what the plots need, of all that changes with time.
    std::vector<Line> steps;
    std::vector<Line> outputs;
    std::vector<std::string> rates;
    bool delayed = false;
    /// Whether `rates` are the next values of a recurrence.
    bool inSteps = false;
    /// The variables that are noises, counted from 0.
    std::vector<int> noises;
    std::vector<Event> events;
    /// What the events need.
    std::vector<Line> eventSteps;

    std::string until;
    /// The times at which the solver starts afresh, from 0 to `until`.
    std::vector<std::string> stops;
    std::vector<Move> moves;
    std::string absoluteTolerance;
    /// Empty if there is no need for one.
    std::string longestStep;

    std::string timeLabel;
    std::string amountLabel;
    bool logarithmic = false;
    std::vector<Curve> curves;
    /// The start and the end of each period of an intervention.
    std::vector<std::pair<std::string, std::string>> periods;
    Curve across;
    Curve up;
    std::vector<Rule> rules;
    /// If there is one, a map and a profile take the place of the usual plots.
    std::optional<Space> space;
    /// If there is one, its map takes the place of the phase plane.
    std::optional<Plane> plane;

    /// Whether the script goes from one output time to the next itself, instead of making one call to a solver.
    [[nodiscard]] bool marches() const { return inSteps || !noises.empty() || !events.empty(); }
};

Expected<ScriptPlan> planScript(const Scenario& scenario, Dialect& dialect);

/// The solving part of a script that marches.
std::string pythonMarch(const ScriptPlan& plan, Dialect& dialect);
std::string rMarch(const ScriptPlan& plan, Dialect& dialect);

std::string pythonScript(const ScriptPlan& plan, Dialect& dialect);
std::string rScript(const ScriptPlan& plan, Dialect& dialect);

/// One line for each, with `assign` between name and formula.
std::string linesOf(const std::vector<ScriptPlan::Line>& lines, const std::string& indent, const std::string& assign);
/// The items with commas between them, broken into lines that begin with `indent` where they would be long.
std::string listOf(const std::vector<std::string>& items, const std::string& indent);

} // namespace epi
