#pragma once

#include "engine/model/model.h"

#include <functional>
#include <map>

namespace epi {

/// The values of loop indices and function arguments; later entries hide earlier ones.
using Bindings = std::vector<std::pair<std::string, NodeId>>;

/// The functions that only @ lines may use, such as peak.
const std::map<std::string, Outcome::Kind>& outcomeFunctions();

/// Knows what each name of a model stands for, and turns expressions into nodes of its graph.
///
/// The first mistake is recorded in mistakes(). From then on every function returns at once, with a placeholder.
class Resolver {
public:
    Resolver(Model& model, UnknownNames unknownNames) : model_(model), unknownNames_(unknownNames) {}

    FirstFailure& mistakes() { return mistakes_; }

    /// Adds a quantity and returns its index, or −1 after a mistake. With a `formula`, its node is worked out when it
    /// is first needed.
    int declare(Quantity quantity, const Expr* formula = nullptr, const Bindings& bindings = {});
    void declareFunction(const Statement& statement);

    /// A quantity with the name, family and indices that `reference` has under these bindings.
    Quantity identify(const Expr& reference, const Bindings& bindings);
    /// Calls `action` for every combination of the loops' indices.
    void forEach(std::span<const Loop> loops, Bindings& bindings, const std::function<void()>& action);

    NodeId resolve(int quantity);
    NodeId lower(const Expr& expr, Bindings& bindings);
    NodeId lower(const Expr& expr) {
        Bindings none;
        return lower(expr, none);
    }

    /// From now on x(t+1) is the next value of a recurrence.
    void readAsRecurrences() { inSteps_ = true; }
    /// Call before reading the @ lines. Outcomes such as peak(x) are then allowed, and an unknown name is a mistake.
    void beginDirectives();

    /// A copy for work that may fail without harm: its mistakes and its count of operations are its own.
    [[nodiscard]] Resolver forAside() const;

    struct Definition {
        const Expr* formula;
        Bindings bindings;
    };
    /// Both are null if there is none.
    [[nodiscard]] const Definition* definitionOf(int quantity) const;
    [[nodiscard]] const Statement* functionCalled(const std::string& name) const;

private:
    /// Whether results are placeholders, because of a mistake or because a definition was postponed.
    [[nodiscard]] bool halted() const { return mistakes_.failed() || postponed_; }
    NodeId placeholder() { return model_.graph.constant(0); }
    /// Records a mistake, and returns a placeholder.
    NodeId fail(Fault kind, std::vector<std::string> arguments, Span where);
    void failTooLarge(Span where);
    NodeId failCircle(const std::string& name, Span where);
    void checkDepth(const Expr& expr);

    /// Lowers the formula of the quantity at the end of `trail_`, and removes it from there.
    void define(int quantity);
    void defineTrailFrom(std::size_t level);

    NodeId lowerChain(const Expr& chain, Bindings& bindings);
    NodeId lowerName(const Expr& name, Bindings& bindings);
    NodeId lowerCall(const Expr& call, Bindings& bindings);
    NodeId callFunction(const Expr& call, const Statement& function, Bindings& bindings);
    NodeId valueAtOtherTime(const Expr& call, int quantity, Bindings& bindings);
    void checkTableOrder(const Expr& table, std::span<const NodeId> arguments);
    NodeId outcome(Outcome::Kind kind, const std::string& series, const std::string& peakOf = {});
    NodeId unknownName(const Expr& name, Quantity quantity);
    /// Refuses an unknown name that looks like a product, naming the factors that are missing.
    void refuseAsProduct(const Expr& name);
    int wholeNumber(const Expr& expr, Bindings& bindings);
    void range(const std::string& index, const Expr& from, const Expr& to, Bindings& bindings,
               const std::function<void()>& action);
    void spend(Span where, int operations = 1);

    Model& model_;
    UnknownNames unknownNames_;
    std::unordered_map<int, Definition> pending_;
    std::map<std::string, const Statement*> functions_;
    /// The definitions and functions being worked out, outermost first.
    std::vector<std::string> trail_;
    FirstFailure mistakes_;
    /// How many calls of define() are under way.
    int definitions_ = 0;
    bool postponed_ = false;
    /// How many calls of lower() are under way.
    int depth_ = 0;
    int operations_ = 0;
    bool inDirectives_ = false;
    bool inSteps_ = false;
};

} // namespace epi
