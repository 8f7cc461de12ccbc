#include "engine/model/model.h"

#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/language/expressions.h"
#include "engine/language/names.h"
#include "engine/language/notation.h"
#include "engine/language/parser.h"
#include "engine/model/directives.h"
#include "engine/model/events.h"
#include "engine/model/flow_reading.h"
#include "engine/model/formula_writer.h"
#include "engine/model/functions.h"
#include "engine/model/noise.h"
#include "engine/model/outdated.h"
#include "engine/model/recurrences.h"
#include "engine/model/resolver.h"
#include "engine/model/scaled_formulas.h"
#include "engine/model/units.h"
#include "engine/model/written_out.h"

#include <algorithm>
#include <deque>

namespace epi {
namespace {

using Kind = Statement::Kind;
using Role = Quantity::Role;

class Builder {
public:
    Builder(Model& model, const Syntax& syntax, UnknownNames unknownNames)
        : model_(model), syntax_(syntax), resolver_(model, unknownNames) {}

    Status run(Notation& notation) {
        RETURN_IF_ERROR(declareAll());
        RETURN_IF_ERROR(lowerAll());

        model_.series = model_.variables;
        for (std::size_t index = 0; index < model_.quantities.size(); ++index)
            if (const Role role = model_.quantities[index].role; role == Role::Derived || role == Role::Constant)
                model_.series.push_back(static_cast<int>(index));
        for (const int initial : model_.initials) {
            model_.equations.history.push_back(model_.quantities[initial].node);
            model_.equations.starts.push_back(model_.quantities[initial].input);
        }
        describeFlows();
        model_.transmission = findTransmission(model_.graph, model_.flows, model_.variableCount());
        model_.hasInfection = model_.transmission.has_value();
        if (model_.transmission && mayRefill(model_.graph, model_.equations.events))
            model_.transmission->runsOut = false;
        RETURN_IF_ERROR(readDirectives(model_, resolver_, notation));
        compile();
        RETURN_IF_ERROR(checkNoise(model_));
        RETURN_IF_ERROR(checkChangedParameters(model_));
        withholdOutdated(model_);
        findDimensions(model_);
        return {};
    }

    Expected<WrittenOut> runWritingOut(int mostParts) {
        RETURN_IF_ERROR(declareAll());
        RETURN_IF_ERROR(lowerAll());
        Resolver aside = resolver_.forAside();
        FormulaWriter writer(model_, aside, FormulaWriter::Calls::Replaced, mostParts);
        WrittenOut written;
        for (int index = 0; index < std::ssize(model_.quantities); ++index) {
            const Resolver::Definition* definition = resolver_.definitionOf(index);
            written.definitions.push_back(
                definition ? std::optional(writer.write(*definition->formula, definition->bindings)) : std::nullopt);
        }
        std::vector<std::optional<Expr>> rates(model_.variables.size());
        for (const RateLine& line : inSteps_ ? std::span<RateLine>() : rateLines_) {
            const Expr rate = writer.write(line.statement->value, line.bindings);
            for (const auto& [variable, sign] : {std::pair{line.flow.from, "-"}, {line.flow.to, "+"}})
                if (variable != outside) {
                    std::optional<Expr>& sum = rates[variable];
                    sum = sum ? combined(std::move(*sum), sign, rate) : *sign == '-' ? negated(rate) : rate;
                }
        }
        for (int variable = 0; inSteps_ && variable < model_.variableCount(); ++variable)
            rates[variable] = nameExpr(followerOf(variable));
        for (const EventLine& line : eventLinesOf(syntax_, aside)) {
            WrittenOut::Event event{writer.write(levelOf(syntax_.statements[line.statement]), line.bindings)};
            // A script has no other way to tell that a condition cannot become true at the very start.
            if (syntax_.statements[line.statement].kind == Kind::When)
                event.level = combined(combined(nameExpr("t"), "<", numberExpr(0)), "or", std::move(event.level));
            for (const auto& [statement, bindings] : line.assignments)
                event.changes.emplace_back(model_.find(aside.identify(statement->target.value(), bindings).name),
                                           writer.write(statement->value, bindings));
            written.events.push_back(std::move(event));
        }
        if (writer.gaveUp())
            return Failure{Fault::ScriptTooLong, {formatNumber(mostParts)}};
        for (std::optional<Expr>& rate : rates)
            written.rates.push_back(std::move(rate.value()));
        return written;
    }

    /// Builds only the formulas, with some values multiplied by `factors`. It reuses the inputs and initial
    /// values of `plain`.
    Status runScaled(const Model& plain, const std::map<int, NodeId>& factors) {
        factors_ = factors;
        RETURN_IF_ERROR(declareAll());
        // The quantities that are left are sliders that were made for unknown names.
        for (const Quantity& slider : std::span(plain.quantities).subspan(model_.quantities.size()))
            resolver_.declare(slider);
        RETURN_IF_ERROR(resolver_.mistakes().status());
        for (int index = 0; index < std::ssize(plain.quantities); ++index) {
            const Quantity& given = plain.quantities[index];
            if (given.input < 0 && given.noise < 0)
                continue;
            model_.quantities[index].input = given.input;
            model_.quantities[index].node =
                factors.contains(index) ? model_.graph.make(Op::Multiply, given.node, factors.at(index)) : given.node;
        }
        RETURN_IF_ERROR(lowerAll());
        if (plain.flowSource == FlowSource::Text)
            return {};
        Resolver aside = resolver_.forAside();
        model_.flows = plain.flows;
        for (std::size_t k = 0; k < plain.flows.size(); ++k)
            model_.flows[k].rate = aside.lower(plain.flowFormulas[k]);
        return aside.mistakes().status();
    }

private:
    /// One equation or flow of the text, for one value of its loop indices.
    struct RateLine {
        const Statement* statement;
        Bindings bindings;
        Flow flow;
    };

    /// Writes down the formulas of the text's flows or, if it has only equations, reads flows from those.
    void describeFlows() {
        const auto isSpace = [](const Directive& directive) { return directive.subject.key == "space"; };
        if (model_.variableCount() > limits::variablesReadAsFlows || std::ranges::any_of(syntax_.directives, isSpace) ||
            (inSteps_ && std::ssize(rateLines_) != model_.variableCount()))
            return;
        Resolver aside = resolver_.forAside();
        FormulaWriter writer(model_, aside, FormulaWriter::Calls::Kept, limits::partsReadAsFlows);
        std::vector<Expr> formulas;
        for (const RateLine& line : rateLines_)
            if (!writer.gaveUp() && (model_.flows.empty() || line.statement->kind == Kind::Flow))
                formulas.push_back(writer.write(line.statement->value, line.bindings));
        for (int variable = 0; inSteps_ && variable < std::ssize(formulas); ++variable)
            formulas[variable] = changeIn(model_.equations.names[variable], std::move(formulas[variable]));
        if (writer.gaveUp())
            return;
        if (!model_.flows.empty()) {
            model_.flowFormulas = std::move(formulas);
        } else if (std::optional<FlowReading> reading = readFlows(model_, resolver_, formulas)) {
            model_.flows = std::move(reading->flows);
            model_.flowFormulas = std::move(reading->rates);
            model_.flowSource = reading->unambiguous ? FlowSource::Equations : FlowSource::Guessed;
        }
    }

    Status declareAll() {
        ASSIGN_OR_RETURN(inSteps_, isMadeOfRecurrences(syntax_));
        if (inSteps_)
            resolver_.readAsRecurrences();
        for (const Statement& statement : syntax_.statements)
            if (statement.kind == Kind::Function)
                resolver_.declareFunction(statement);
        RETURN_IF_ERROR(forEachInstance(&Builder::declare));
        if (model_.variables.empty())
            return Failure{Fault::NoEquations};
        return pairInitialValues();
    }

    Status lowerAll() {
        for (std::size_t index = 0; index < model_.quantities.size(); ++index)
            resolver_.resolve(static_cast<int>(index));
        model_.equations.rates.assign(model_.variables.size(), noNode);
        RETURN_IF_ERROR(forEachInstance(&Builder::addRate));
        for (int variable = 0; inSteps_ && variable < model_.variableCount(); ++variable) {
            const NodeId next = model_.quantities[model_.find(followerOf(variable))].node;
            model_.equations.next.push_back(next);
            model_.equations.rates[variable] = model_.graph.make(Op::Subtract, next, model_.graph.state(variable));
        }
        return lowerEvents(model_, syntax_, resolver_);
    }

    /// The name of what a recurrence's variable is one step later.
    [[nodiscard]] std::string followerOf(int variable) const {
        const Quantity& quantity = model_.quantities[model_.variables[variable]];
        return nameAhead(presentNameOf(quantity), quantity.ahead + 1);
    }

    Status forEachInstance(void (Builder::*action)(const Statement&, Bindings&)) {
        for (const Statement& statement : syntax_.statements) {
            if (statement.isEvent() || statement.kind == Kind::Assignment)
                continue;
            Bindings bindings;
            resolver_.forEach(statement.loops, bindings, [&] { (this->*action)(statement, bindings); });
            RETURN_IF_ERROR(resolver_.mistakes().status());
        }
        return {};
    }

    void declare(const Statement& statement, Bindings& bindings) {
        if (statement.kind == Kind::Equation && inSteps_) {
            declareRecurrence(statement, bindings);
        } else if (statement.kind == Kind::Noise) {
            declareNoise(resolver_.identify(statement.target.value(), bindings));
        } else if (statement.kind == Kind::Flow || statement.kind == Kind::Equation) {
            for (const auto* end : {&statement.source, &statement.target})
                if (*end)
                    declareVariable(resolver_.identify(**end, bindings), statement.kind);
        } else if (statement.kind != Kind::Function) {
            Quantity quantity = resolver_.identify(statement.target.value(), bindings);
            if (statement.kind == Kind::Initial) {
                quantity.name = initialName(quantity.name, statement.ahead);
                quantity.family = initialName(quantity.family, statement.ahead);
                quantity.role = Role::Initial;
            }
            if (const auto factor = factors_.find(static_cast<int>(model_.quantities.size())); factor != factors_.end())
                declareScaled(std::move(quantity), statement.value, bindings, factor->second);
            else
                resolver_.declare(std::move(quantity), &statement.value, bindings);
        }
    }

    /// Of x(t+k) = …, the values from x to x(t+k−1) are variables, and x(t+k) is a definition.
    void declareRecurrence(const Statement& statement, const Bindings& bindings) {
        const Quantity variable = resolver_.identify(statement.target.value(), bindings);
        declareVariable(variable, Kind::Equation);
        for (int steps = 1; steps < statement.ahead; ++steps)
            declareVariable(quantityAhead(variable, steps), Kind::Equation);
        resolver_.declare(quantityAhead(variable, statement.ahead), &statement.value, bindings);
    }

    void declareNoise(Quantity quantity) {
        Graph& graph = model_.graph;
        quantity.role = Role::Constant;
        quantity.look.hidden = true;
        quantity.noise = model_.inputCount++;
        quantity.node = graph.make(Op::Fallback, graph.input(quantity.noise), graph.constant(0));
        model_.equations.noises.push_back(quantity.noise);
        resolver_.declare(std::move(quantity));
    }

    void declareScaled(Quantity quantity, const Expr& formula, Bindings bindings, NodeId factor) {
        const Expr name{.kind = Expr::Kind::Name, .name = "(factor)"}; // no text can have this name
        bindings.emplace_back(name.name, factor);
        products_.push_back({.kind = Expr::Kind::Chain, .operands = {formula, name}, .signs = {"*"}});
        resolver_.declare(std::move(quantity), &products_.back(), bindings);
    }

    void declareVariable(Quantity quantity, Kind kind) {
        // Any number of flows may share a variable, but it has either flows or one equation.
        if (const int known = model_.find(quantity.name); known >= 0 && kind == Kind::Flow) {
            const Quantity& other = model_.quantities[known];
            if (other.role == Role::Variable && definedBy_[other.variable] == Kind::Flow)
                return;
        }
        if (model_.variableCount() == limits::variables)
            resolver_.mistakes().record({Fault::TooManyVariables, {formatNumber(limits::variables)}, quantity.where});
        if (resolver_.mistakes().failed())
            return;
        quantity.role = Role::Variable;
        quantity.variable = model_.variableCount();
        quantity.node = model_.graph.state(quantity.variable);
        model_.equations.names.push_back(quantity.name);
        model_.variables.push_back(resolver_.declare(std::move(quantity)));
        definedBy_.push_back(kind);
    }

    Status pairInitialValues() {
        for (const int index : model_.variables) {
            const Quantity& variable = model_.quantities[index];
            const int initial = model_.find(startNameOf(variable));
            if (initial < 0 && variable.ahead > 0) {
                int order = variable.ahead;
                while (model_.find(nameAhead(presentNameOf(variable), order + 1)) >= 0)
                    ++order;
                return Failure{Fault::MissingStart, {startNameOf(variable), std::to_string(order)}, variable.where};
            }
            if (initial < 0)
                return Failure{Fault::MissingInitial, {variable.name}, variable.where};
            model_.quantities[initial].variable = variable.variable;
            model_.initials.push_back(initial);
        }
        for (const Quantity& quantity : model_.quantities) {
            if (quantity.role != Role::Initial || quantity.variable >= 0)
                continue;
            const int owner = model_.find(presentNameOf(quantity));
            if (owner >= 0 && model_.quantities[owner].role == Role::Variable)
                return Failure{Fault::NeedlessStart, {quantity.name}, quantity.where};
            return Failure{Fault::NotAVariable, {presentNameOf(quantity)}, quantity.where};
        }
        return {};
    }

    void addRate(const Statement& statement, Bindings& bindings) {
        if (statement.kind != Kind::Flow && statement.kind != Kind::Equation)
            return;
        const auto variableAt = [&](const std::optional<Expr>& end) {
            const int index = end ? model_.find(resolver_.identify(*end, bindings).name) : -1;
            return index < 0 || resolver_.mistakes().failed() ? outside : model_.quantities[index].variable;
        };
        const Flow flow{variableAt(statement.source), variableAt(statement.target),
                        resolver_.lower(statement.value, bindings)};
        Graph& graph = model_.graph;
        std::vector<NodeId>& rates = model_.equations.rates;
        if (flow.from != outside)
            rates[flow.from] = rates[flow.from] == noNode ? graph.make(Op::Negate, flow.rate)
                                                          : graph.make(Op::Subtract, rates[flow.from], flow.rate);
        if (flow.to != outside)
            rates[flow.to] = rates[flow.to] == noNode ? flow.rate : graph.make(Op::Add, rates[flow.to], flow.rate);
        if (statement.kind == Kind::Flow)
            model_.flows.push_back(flow);
        rateLines_.push_back({&statement, bindings, flow});
    }

    void compile() {
        Graph& graph = model_.graph;
        std::vector<NodeId> constants;
        for (const Quantity& quantity : model_.quantities)
            constants.push_back(quantity.varies() ? graph.constant(0) : quantity.node);
        std::vector<NodeId> series;
        for (const int index : model_.series)
            series.push_back(model_.quantities[index].node);
        model_.equations.observed = series;
        model_.dynamics = Dynamics(graph, model_.equations);
        model_.constantsProgram = Program(graph, constants, 0);
        model_.seriesProgram = Program(graph, series, model_.variableCount());
        model_.presentationProgram = Program(graph, model_.presentation.formulas, 0);
    }

    Model& model_;
    const Syntax& syntax_;
    Resolver resolver_;
    bool inSteps_ = false;
    std::map<int, NodeId> factors_;
    std::deque<Expr> products_;
    std::vector<Kind> definedBy_;
    std::vector<RateLine> rateLines_;
};

} // namespace

bool Model::declares(const std::string& name) const {
    const int index = find(name);
    return name == "t" || name == "pi" || (index >= 0 && quantities[index].declared);
}

int Model::findSeries(const std::string& name) const {
    const auto found = std::ranges::find(series, find(name));
    return found == series.end() ? -1 : static_cast<int>(found - series.begin());
}

std::vector<const Program*> programsOverTime(const Model& model) {
    std::vector<const Program*> programs{&model.dynamics.rates, &model.seriesProgram, &model.dynamics.eventLevels};
    for (const Program& values : model.dynamics.eventValues)
        programs.push_back(&values);
    return programs;
}

bool readsThePast(const Model& model) {
    return std::ranges::any_of(programsOverTime(model),
                               [](const Program* program) { return !program->delays.empty(); });
}

Expected<ModelPtr> buildModel(std::string text, UnknownNames unknownNames, std::string id) {
    auto model = std::make_shared<Model>();
    model->id = std::move(id);
    model->text = std::move(text);
    ASSIGN_OR_RETURN(model->syntax, parseModel(model->text));
    Notation notation(model->syntax, findBuiltInFunction);
    RETURN_IF_ERROR(notation.read(model->syntax));
    model->notes = notation.notes();
    RETURN_IF_ERROR(Builder(*model, model->syntax, unknownNames).run(notation));
    return ModelPtr(std::move(model));
}

Expected<WrittenOut> writeOut(const Model& model, int mostParts) {
    Model scratch;
    return Builder(scratch, model.syntax, UnknownNames::BecomeSliders).runWritingOut(mostParts);
}

Expected<ScaledFormulas> scaledFormulas(const Model& model, Graph& graph, const std::map<int, NodeId>& factors) {
    Model scaled;
    scaled.graph = std::move(graph);
    RETURN_IF_ERROR(Builder(scaled, model.syntax, UnknownNames::Refuse).runScaled(model, factors));
    graph = std::move(scaled.graph);
    ScaledFormulas formulas{{},
                            std::move(scaled.equations.rates),
                            std::move(scaled.flows),
                            std::move(scaled.equations.next),
                            std::move(scaled.equations.events)};
    for (const Quantity& quantity : scaled.quantities)
        formulas.quantities.push_back(quantity.node);
    return formulas;
}

} // namespace epi
