#include "core/model/model.h"

#include "core/base/limits.h"
#include "core/base/number_text.h"
#include "core/language/names.h"
#include "core/language/parser.h"
#include "core/model/directives.h"
#include "core/model/resolver.h"

#include <algorithm>

namespace epi {
namespace {

using Kind = Statement::Kind;
using Role = Quantity::Role;

class Builder {
public:
    Builder(Model& model, UnknownNames unknownNames) : model_(model), resolver_(model, unknownNames) {}

    void run() {
        for (const Statement& statement : model_.syntax.statements)
            if (statement.kind == Kind::Function)
                resolver_.declareFunction(statement);
        forEachInstance(&Builder::declare);
        if (model_.variables.empty())
            fail(Fault::NoEquations);
        pairInitialValues();
        for (std::size_t index = 0; index < model_.quantities.size(); ++index)
            resolver_.resolve(static_cast<int>(index));
        model_.equations.rates.assign(model_.variables.size(), noNode);
        forEachInstance(&Builder::addRate);

        model_.series = model_.variables;
        for (std::size_t index = 0; index < model_.quantities.size(); ++index)
            if (const Role role = model_.quantities[index].role; role == Role::Derived || role == Role::Constant)
                model_.series.push_back(static_cast<int>(index));
        for (const int initial : model_.initials)
            model_.equations.history.push_back(model_.quantities[initial].node);
        model_.transmission = findTransmission(model_.graph, model_.flows, model_.variableCount());
        readDirectives(model_, resolver_);
        compile();
    }

private:
    void forEachInstance(void (Builder::*action)(const Statement&, Bindings&)) {
        for (const Statement& statement : model_.syntax.statements) {
            Bindings bindings;
            resolver_.forEach(statement.loops, bindings, [&] { (this->*action)(statement, bindings); });
        }
    }

    void declare(const Statement& statement, Bindings& bindings) {
        if (statement.kind == Kind::Flow || statement.kind == Kind::Equation) {
            for (const auto* end : {&statement.source, &statement.target})
                if (*end)
                    declareVariable(resolver_.identify(**end, bindings), statement.kind);
        } else if (statement.kind != Kind::Function) {
            Quantity quantity = resolver_.identify(statement.target.value(), bindings);
            if (statement.kind == Kind::Initial) {
                quantity.name = initialName(quantity.name);
                quantity.family = initialName(quantity.family);
                quantity.role = Role::Initial;
            }
            resolver_.declare(std::move(quantity), &statement.value, bindings);
        }
    }

    void declareVariable(Quantity quantity, Kind kind) {
        // Any number of flows may share a variable, but it has either flows or one equation.
        if (const int known = model_.find(quantity.name); known >= 0 && kind == Kind::Flow) {
            const Quantity& other = model_.quantities[known];
            if (other.role == Role::Variable && definedBy_[other.variable] == Kind::Flow)
                return;
        }
        if (model_.variableCount() == limits::variables)
            fail(Fault::TooManyVariables, {formatNumber(limits::variables)}, quantity.where);
        quantity.role = Role::Variable;
        quantity.variable = model_.variableCount();
        quantity.node = model_.graph.state(quantity.variable);
        model_.equations.names.push_back(quantity.name);
        model_.variables.push_back(resolver_.declare(std::move(quantity)));
        definedBy_.push_back(kind);
    }

    void pairInitialValues() {
        for (const int index : model_.variables) {
            const Quantity& variable = model_.quantities[index];
            const int initial = model_.find(initialName(variable.name));
            if (initial < 0)
                fail(Fault::MissingInitial, {variable.name}, variable.where);
            model_.quantities[initial].variable = variable.variable;
            model_.initials.push_back(initial);
        }
        for (const Quantity& quantity : model_.quantities)
            if (quantity.role == Role::Initial && quantity.variable < 0)
                fail(Fault::NotAVariable, {quantity.name.substr(0, quantity.name.rfind('('))}, quantity.where);
    }

    void addRate(const Statement& statement, Bindings& bindings) {
        if (statement.kind != Kind::Flow && statement.kind != Kind::Equation)
            return;
        const auto variableAt = [&](const std::optional<Expr>& end) {
            return end ? model_.quantities[model_.find(resolver_.identify(*end, bindings).name)].variable : outside;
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
    Resolver resolver_;
    std::vector<Kind> definedBy_;
};

} // namespace

int Model::findSeries(const std::string& name) const {
    const auto found = std::ranges::find(series, find(name));
    return found == series.end() ? -1 : static_cast<int>(found - series.begin());
}

ModelPtr buildModel(std::string text, UnknownNames unknownNames, std::string id) {
    auto model = std::make_shared<Model>();
    model->id = std::move(id);
    model->text = std::move(text);
    model->syntax = parseModel(model->text);
    Builder(*model, unknownNames).run();
    return model;
}

} // namespace epi
