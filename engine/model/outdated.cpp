#include "engine/model/outdated.h"

#include "engine/evaluate/evaluator.h"
#include "engine/language/expressions.h"
#include "engine/model/checksum.h"
#include "engine/model/reproduction.h"
#include "engine/model/symbols.h"
#include "engine/model/values.h"

#include <algorithm>
#include <map>
#include <set>

namespace epi {
namespace {

/// Values unlike each other and unlike the text's own, at which two different formulas will not agree by chance.
struct Trial {
    Trial(const Model& model, int number) : inputs(inputsOf(model, {})) {
        for (const Quantity& quantity : model.quantities)
            if (quantity.input >= 0) {
                double& value = inputs[quantity.input];
                value = value == 0 && quantity.role == Quantity::Role::Parameter ? 0.01 : value;
                value *= 1 + 0.3 * std::sin(7.0 * number + 3.0 * quantity.input);
            }
        state = initialStateOf(model, constantsOf(model, inputs));
    }

    [[nodiscard]] double valueOf(const Graph& graph, NodeId formula) const {
        const Program program(graph, {&formula, 1}, static_cast<int>(state.size()));
        Evaluator evaluator(program, inputs);
        evaluator.evaluate(0, state);
        return evaluator.output(0);
    }

    std::vector<double> inputs;
    std::vector<double> state;
};

/// The names that the equations and the initial values use, directly or through definitions.
std::set<std::string> neededNames(const Syntax& syntax) {
    std::multimap<std::string, const Expr*> definitions;
    std::vector<const Expr*> open;
    for (const Statement& statement : syntax.statements)
        if (statement.kind == Statement::Kind::Definition || statement.kind == Statement::Kind::Function)
            definitions.emplace(statement.target.value().name, &statement.value);
        else
            open.insert(open.end(), {&statement.value, statement.from ? &*statement.from : &statement.value});
    std::set<std::string> names;
    while (!open.empty()) {
        const Expr& formula = *open.back();
        open.pop_back();
        forEachPart(formula, [&](const Expr& part) {
            if (names.insert(part.name).second)
                for (auto [definition, end] = definitions.equal_range(part.name); definition != end; ++definition)
                    open.push_back(definition->second);
        });
    }
    return names;
}

class Withholder {
public:
    explicit Withholder(Model& model)
        : model_(model), shown_(model.presentation), trials_{Trial(model, 1), Trial(model, 2)},
          inRates_(model.graph.cone(model.equations.rates)), needed_(neededNames(model.syntax)) {}

    void run() {
        shown_.withholds = !shown_.theory.empty();
        clear(shown_.summary);
        clear(shown_.about);
        clear(shown_.figures);
        clear(shown_.sentences);
        clear(shown_.warnings);
        shown_.withholds |=
            std::erase_if(shown_.lines, [&](const Presentation::Line& line) { return !isThreshold(line); }) > 0;
        const int own = ownReproductionNumber(model_);
        const auto basicNumber = [&](const Trial& trial) {
            return thresholdOf(model_, trial.inputs, trial.state).basicNumber;
        };
        if (own >= 0 && equals(model_.quantities[own].node, basicNumber))
            confirmed_ = own;
        for (int index = 0; index < std::ssize(model_.quantities); ++index)
            check(index, index == own);
        std::erase_if(shown_.sliders, [&](int index) { return model_.quantities[index].look.withheld; });
    }

private:
    template <class Part>
    void clear(Part& part) {
        shown_.withholds |= !part.empty();
        part = {};
    }

    bool equals(NodeId formula, const std::function<double(const Trial&)>& truth) const {
        return model_.transmission && std::ranges::all_of(trials_, [&](const Trial& trial) {
                   const double expected = truth(trial);
                   return std::isfinite(expected) &&
                          std::abs(trial.valueOf(model_.graph, formula) - expected) <= 1e-8 * std::abs(expected);
               });
    }

    [[nodiscard]] bool isThreshold(const Presentation::Line& line) const {
        return model_.transmission && model_.transmission->susceptible == std::vector{line.series} &&
               equals(shown_.formulas[line.formula],
                      [&](const Trial& trial) { return thresholdOf(model_, trial.inputs, trial.state).susceptible; });
    }

    [[nodiscard]] bool uses(NodeId formula, const std::function<bool(NodeId)>& isWanted) const {
        return std::ranges::any_of(model_.graph.cone({&formula, 1}), isWanted);
    }

    /// Whether a labelled definition restates something about the rates, which do not need it themselves.
    [[nodiscard]] bool restatesRates(const Quantity& quantity) const {
        const auto isOfRates = [&](NodeId id) {
            return model_.graph[id].op == Op::Input && std::ranges::binary_search(inRates_, id);
        };
        if (quantity.look.label.empty() || quantity.look.on || needed_.contains(quantity.family) ||
            needed_.contains(quantity.name))
            return false;
        return quantity.role == Quantity::Role::Constant ||
               (quantity.role == Quantity::Role::Derived && uses(quantity.node, isOfRates));
    }

    [[nodiscard]] bool isKnownCurve(const Quantity& quantity) const {
        if (!model_.transmission || !quantity.varies())
            return false;
        Graph graph = model_.graph;
        const NodeId cases = caseRate(graph, model_.flows, *model_.transmission);
        return equals(quantity.node, [&](const Trial& trial) { return trial.valueOf(graph, cases); }) ||
               equals(quantity.node,
                      [&](const Trial& trial) { return reproductionNumberAt(model_, trial.inputs, trial.state); });
    }

    void check(int index, bool isOwnNumber) {
        Quantity& quantity = model_.quantities[index];
        Appearance& look = quantity.look;
        clear(look.note.en);
        clear(look.note.ja);
        clear(look.unit);
        // Ticks at ℛ₀ = 1 and at 1 − 1/ℛ₀ hold as long as ℛ₀ does.
        const auto isConfirmed = [&](NodeId id) { return id == model_.quantities[confirmed_].node; };
        if (look.tick >= 0 &&
            (confirmed_ < 0 || (index != confirmed_ && !uses(shown_.formulas[look.tick], isConfirmed)))) {
            look.tick = -1;
            shown_.withholds = true;
        }
        if (index == confirmed_)
            return;
        if (restatesRates(quantity) && !isKnownCurve(quantity)) {
            look.withheld = shown_.withholds = true;
            look.shown = false;
        } else if (isOwnNumber) {
            clear(look.label);
        }
    }

    Model& model_;
    Presentation& shown_;
    std::array<Trial, 2> trials_;
    std::vector<NodeId> inRates_;
    std::set<std::string> needed_;
    /// The model's own ℛ₀, if it agrees with the equations.
    int confirmed_ = -1;
};

} // namespace

void withholdOutdated(Model& model) {
    Presentation& shown = model.presentation;
    shown.outdated = shown.writtenFor && !sameChecksum(*shown.writtenFor, checksumOf(model));
    if (shown.outdated)
        Withholder(model).run();
}

} // namespace epi
