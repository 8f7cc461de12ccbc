#include "engine/script/script_plan.h"

#include "engine/base/language.h"
#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/colour/colour_scheme.h"
#include "engine/evaluate/evaluator.h"
#include "engine/language/names.h"
#include "engine/model/intervention_targets.h"
#include "engine/model/written_out.h"
#include "engine/scenario/phase_axes.h"
#include "engine/script/script_events.h"
#include "engine/solve/switch_times.h"

#include <algorithm>

namespace epi {
namespace {

std::string colourText(int index) {
    const std::uint32_t rgb = colourScheme(false).colour(index).pixel();
    std::string text = "#";
    for (int shift = 20; shift >= 0; shift -= 4)
        text += "0123456789abcdef"[(rgb >> shift) & 15U];
    return Dialect::quoted(text);
}

class Planner {
public:
    Planner(const Scenario& scenario, const Model& solved, WrittenOut written, Dialect& dialect)
        : scenario_(scenario), model_(*scenario.model), solved_(solved), written_(std::move(written)),
          dialect_(dialect), inputs_(inputsOf(model_, scenario.values)),
          formulas_(evaluateConstants(model_.presentationProgram, inputs_)) {}

    ScriptPlan run() {
        findFactors();
        if (const std::string& title = model_.presentation.title.get(); !title.empty() && !model_.presentation.outdated)
            plan_.heading.push_back(Dialect::comment(title));
        for (const int index : model_.presentation.sliders)
            if (isPlainValue(index) && isInRates(index))
                constant(index);
        for (int variable = 0; variable < model_.variableCount(); ++variable) {
            plan_.variables.push_back(dialect_.nameOf(model_.variables[variable]));
            plan_.initials.push_back(constant(model_.initials[variable]));
            places_[model_.seriesAt(variable).name] = variable;
        }
        plan_.inSteps = model_.inSteps();
        const bool marches = plan_.inSteps || model_.hasNoise() || !solved_.equations.events.empty();
        const std::vector<ScriptEvent> events =
            marches ? scriptEventsOf(scenario_, written_) : std::vector<ScriptEvent>();
        carryChangingValues(events);
        for (std::size_t variable = 0; variable < plan_.variables.size(); ++variable)
            plan_.rates.push_back(variable < written_.rates.size() ? varying(written_.rates[variable], steps_)
                                  : plan_.inSteps                  ? plan_.variables[variable]
                                                                   : "0");
        planEvents(events);
        planSolving();
        planPlots();
        plan_.steps = std::move(steps_.lines);
        plan_.outputs = std::move(outputs_.lines);
        return std::move(plan_);
    }

private:
    /// Definitions in an order in which they can be worked out.
    struct Block {
        std::vector<ScriptPlan::Line> lines{};
        std::set<int> defined{};
        bool withFactors = true;
    };

    [[nodiscard]] bool isPlainValue(int index) const {
        const int input = model_.quantities[index].input;
        return input >= 0 && !std::isnan(inputs_[input]);
    }

    [[nodiscard]] bool isInRates(int index) const {
        return std::ranges::count(model_.dynamics.rates.inputs, model_.quantities[index].input,
                                  &Program::InputLoad::input) > 0;
    }

    /// Noises, and the parameters and latches that events set, become further variables.
    void carryChangingValues(const std::vector<ScriptEvent>& events) {
        const auto carry = [&](const std::string& name, const std::string& identifier, const std::string& initial) {
            places_[name] = static_cast<int>(plan_.variables.size());
            plan_.variables.push_back(identifier);
            plan_.initials.push_back(initial);
        };
        for (int index = 0; index < std::ssize(model_.quantities); ++index)
            if (model_.quantities[index].noise >= 0) {
                plan_.noises.push_back(static_cast<int>(plan_.variables.size()));
                carry(model_.quantities[index].name, dialect_.nameOf(index), "0");
            }
        for (const ScriptEvent& event : events)
            for (const auto& [name, value] : event.changes) {
                if (places_.contains(name))
                    continue;
                if (const int index = model_.find(name); index >= 0)
                    carry(name, dialect_.own(name + "_set"), constant(index));
                else
                    carry(name, dialect_.own(name.substr(1, name.size() - 2)), "0");
            }
    }

    void planEvents(const std::vector<ScriptEvent>& events) {
        Block block;
        // A parameter's new value follows from the values without the factors of periods.
        Block plain{.withFactors = false};
        for (const ScriptEvent& event : events) {
            ScriptPlan::Event planned{varying(event.level, block)};
            for (const auto& [name, value] : event.changes) {
                const int place = places_.at(name);
                planned.changes.emplace_back(
                    place, varying(value, place < model_.variableCount() || factors_.empty() ? block : plain));
            }
            plan_.events.push_back(std::move(planned));
        }
        plan_.eventSteps = std::move(block.lines);
        plan_.eventSteps.insert(plan_.eventSteps.end(), plain.lines.begin(), plain.lines.end());
    }

    void findFactors() {
        const ScalingTargets targets(model_);
        for (const Period& period : scenario_.periods) {
            if (!period.hasEffect())
                continue;
            const ScalingTarget target = targets.of(model_.find(period.parameter)).value();
            Expr inForce{
                .kind = Expr::Kind::Chain, .operands = {numberExpr(period.from), nameExpr("t")}, .signs = {"<="}};
            if (std::isfinite(period.to)) {
                inForce.signs.emplace_back("<");
                inForce.operands.push_back(numberExpr(period.to));
            }
            if (period.trigger)
                inForce = {.kind = Expr::Kind::Chain,
                           .operands = {inForce, nameExpr(latchName(&period - scenario_.periods.data()))},
                           .signs = {"and"}};
            const Expr factor{.kind = Expr::Kind::Call,
                              .name = "if",
                              .operands = {inForce, numberExpr(target.factorFor(period.factor)), numberExpr(1)}};
            factors_[target.quantity].push_back(factor);
            if (period.from < scenario_.until && !period.trigger)
                plan_.periods.emplace_back(formatExact(period.from), formatExact(std::min(period.to, scenario_.until)));
        }
    }

    /// Whether a period, an event or noise changes the value. An initial value never changes.
    bool isScaled(int index) {
        if (const auto known = scaled_.find(index); known != scaled_.end())
            return known->second;
        bool found = factors_.contains(index) || places_.contains(model_.quantities[index].name);
        if (model_.quantities[index].role == Quantity::Role::Constant && !found)
            forEachPart(written_.definitions[index].value(), [&](const Expr& part) {
                const int used = part.kind == Expr::Kind::Name ? model_.find(part.name) : -1;
                found |= used >= 0 && isScaled(used);
            });
        return scaled_[index] = found;
    }

    std::string constant(int index) {
        if (valuesDefined_.insert(index).second) {
            const Quantity& quantity = model_.quantities[index];
            const std::string formula =
                isPlainValue(index) ? dialect_.real(inputs_[quantity.input])
                                    : dialect_.formula(written_.definitions[index].value(), [&](const Expr& name) {
                                          return constant(model_.find(name.name));
                                      });
            const std::string& label = quantity.look.label.get();
            plan_.values.push_back({dialect_.nameOf(index), formula, label.empty() ? "" : Dialect::comment(label)});
        }
        return dialect_.nameOf(index);
    }

    std::string varying(const Expr& formula, Block& block) {
        return dialect_.formula(formula, [&](const Expr& name) {
            const int index = model_.find(name.name);
            if (index < 0)
                return plan_.variables[places_.at(name.name)];
            if (name.kind == Expr::Kind::Name)
                return present(index, block);
            return past(model_.quantities[index].variable, varying(name.operands[0], block));
        });
    }

    std::string past(int variable, const std::string& when) {
        plan_.delayed = true;
        return dialect_.filled("$past(%1, %2)", {std::to_string(variable + 1), when});
    }

    std::string present(int index, Block& block) {
        const Quantity& quantity = model_.quantities[index];
        if (quantity.role == Quantity::Role::Variable)
            return dialect_.nameOf(index);
        if (!quantity.varies() && !isScaled(index))
            return constant(index);
        const auto place = places_.find(quantity.name);
        const auto factors = block.withFactors ? factors_.find(index) : factors_.end();
        if (place != places_.end() && factors == factors_.end())
            return plan_.variables[place->second];
        std::string name = !block.withFactors  ? dialect_.own(quantity.name + "_unscaled")
                           : quantity.varies() ? dialect_.nameOf(index)
                                               : dialect_.own(quantity.name + "_now");
        if (!block.defined.insert(index).second)
            return name;
        std::string formula = place != places_.end() ? plan_.variables[place->second]
                              : isPlainValue(index)  ? constant(index)
                                                     : varying(written_.definitions[index].value(), block);
        if (factors != factors_.end()) {
            formula = isPlainValue(index) ? formula : "(" + formula + ")";
            for (const Expr& factor : factors->second)
                formula += "*" + varying(factor, block);
        }
        block.lines.push_back({name, formula});
        return name;
    }

    void planSolving() {
        constexpr std::size_t mostStops = 200;
        const double until = scenario_.until;
        plan_.until = formatExact(plan_.inSteps ? std::floor(until) : until);
        std::set<double> stops{0, until};
        const auto addStop = [&](double time) {
            if (time < until * (1 - 1e-9))
                stops.insert(roundToDigits(time, 12));
        };
        const Expected<std::vector<double>> switches = switchTimes(solved_, inputs_, until);
        if (switches && switches->size() <= mostStops)
            std::ranges::for_each(*switches, addStop);
        for (const Period& period : scenario_.periods)
            std::ranges::for_each(std::array{period.from, period.to}, addStop);
        for (const Transfer& transfer : scenario_.transfers)
            if (transfer.hasEffect() && transfer.time < until * (1 - 1e-9)) {
                addStop(transfer.time);
                plan_.moves.push_back({formatExact(roundToDigits(transfer.time, 12)), model_.findSeries(transfer.from),
                                       model_.findSeries(transfer.to), formatExact(transfer.share),
                                       Dialect::comment(describe(model_, transfer))});
            }
        for (const double time : stops)
            plan_.stops.push_back(formatExact(time));
        if (solved_.dynamics.forced || !switches || switches->size() > mostStops)
            plan_.longestStep = formatExact(until / 2000);
        double smallest = 1;
        for (const double value : initialStateOf(model_, constantsOf(model_, inputs_)))
            smallest = value == 0 ? smallest : std::min(smallest, std::abs(value));
        plan_.absoluteTolerance =
            "1e" + std::to_string(std::max(-100, static_cast<int>(std::floor(std::log10(smallest))) - 16));
    }

    [[nodiscard]] double factorOf(const Quantity& series) const {
        const int total = model_.presentation.total;
        return scenario_.view.percent && total >= 0 && formulas_[total] > 0 && !series.look.rightAxis
                   ? 100 / formulas_[total]
                   : 1;
    }

    ScriptPlan::Curve curveOf(PhaseAxis what) {
        const Quantity& quantity = model_.seriesAt(what.series);
        const std::string& words = quantity.look.label.get();
        const std::string symbol = displayName(quantity.name);
        ScriptPlan::Curve curve{.label = symbol + (words.empty() ? "" : " " + words),
                                .colour = colourText(quantity.look.colour),
                                .dash = quantity.look.dash == 0 && quantity.look.rightAxis ? 1 : quantity.look.dash,
                                .right = quantity.look.rightAxis};
        bool varies = quantity.varies() || isScaled(model_.series[what.series]);
        if (what.kind == PhaseAxis::Kind::Value) {
            curve.values =
                varies ? present(model_.series[what.series], outputs_) : constant(model_.series[what.series]);
        } else {
            const bool rate = what.kind == PhaseAxis::Kind::Rate;
            curve.values = dialect_.own(quantity.name + (rate ? "_rate" : "_before"));
            curve.label = rate ? "d" + symbol + "/dt" : symbol + "(t - delay)";
            const std::string formula =
                rate ? varying(written_.rates[what.series], outputs_)
                     : past(what.series, "t - " + formatExact(delayOf(model_, inputs_, what.series)));
            outputs_.lines.push_back({curve.values, formula});
            varies = !rate || model_.graph[model_.equations.rates[what.series]].varies();
        }
        if (const double factor = factorOf(quantity); factor != 1)
            curve.values += "*" + formatExact(factor);
        curve.values += varies ? "" : " + 0*t";
        // Matplotlib leaves a label that begins with _ out of the legend.
        curve.label = Dialect::quoted((curve.label.starts_with('_') ? " " : "") + curve.label);
        return curve;
    }

    void planPlots() {
        const Presentation& shown = model_.presentation;
        const View& view = scenario_.view;
        const bool percent = view.percent && shown.total >= 0 && formulas_[shown.total] > 0;
        plan_.timeLabel = Dialect::quoted(shown.timeLabel.empty() ? "t" : shown.timeLabel.get());
        plan_.amountLabel = Dialect::quoted(percent ? translate("Figure", "Per cent of the population")
                                            : shown.amountLabel.empty() ? translate("Figure", "Value")
                                                                        : shown.amountLabel.get());
        plan_.logarithmic = view.logScale;
        if (shown.space) {
            planSpace(*shown.space);
            return;
        }
        for (int series = 0; series < model_.seriesCount(); ++series)
            if (view.shows(solved_.seriesAt(series)))
                plan_.curves.push_back(curveOf({.series = series}));
        if (shown.plane) {
            planPlane(*shown.plane);
            return;
        }
        const PhaseAxes axes = phaseAxesOf(model_, view);
        plan_.across = curveOf(axes.x);
        plan_.up = axes.y == axes.x ? plan_.across : curveOf(axes.y);
        for (const Presentation::Line& line : shown.lines)
            for (const bool vertical : {true, false}) {
                const PhaseAxis along = vertical ? axes.x : axes.y;
                const double value = factorOf(model_.seriesAt(line.series)) * formulas_[line.formula];
                if (along.series == line.series && along.kind != PhaseAxis::Kind::Rate && !scenario_.intervened() &&
                    model_.dynamics.changedInputs.empty() && std::isfinite(value))
                    plan_.rules.push_back({vertical, formatExact(roundToDigits(value, 6))});
            }
    }

    void planPlane(const Presentation::Plane& plane) {
        ScriptPlan::Plane& planned = plan_.plane.emplace(ScriptPlan::Plane{plane.count[0], plane.count[1]});
        for (const int axis : {0, 1}) {
            std::vector<std::string> places;
            for (int place = 0; place < plane.count[axis]; ++place)
                places.push_back(formatExact((plane.first[axis] + place) * plane.space.spacing));
            planned.positions[axis] = listOf(places, "    ");
        }
        planned.label =
            Dialect::quoted(plane.space.label.empty() ? translate("Figure", "Position") : plane.space.label.get());
        std::vector<std::string> members;
        for (const int series : plane.series)
            members.push_back(series >= 0 ? curveOf({.series = series}).values
                                          : dialect_.filled(dialect_.isPython() ? "$np.nan*t" : "NA*t"));
        planned.mapped = {listOf(members, "    "), Dialect::quoted(displayName(plane.space.mapped)), {}};
    }

    /// Only the families that lie at the places of the mapped one are drawn.
    void planSpace(const Presentation::Space& space) {
        std::map<std::string, std::map<int, int>> rows;
        for (int series = 0; series < model_.seriesCount(); ++series)
            if (const Quantity& quantity = model_.seriesAt(series);
                quantity.indices.size() == 1 && (!quantity.look.hidden || quantity.variable >= 0))
                rows[quantity.family][quantity.indices[0]] = series;
        const auto placesOf = [&](const std::map<int, int>& row) {
            std::vector<std::string> places;
            for (const auto& entry : row)
                places.push_back(formatExact(entry.first * space.spacing));
            return places;
        };
        const std::vector<std::string> places = placesOf(rows[space.mapped]);
        plan_.space = {listOf(places, "    "),
                       Dialect::quoted(space.label.empty() ? translate("Figure", "Position") : space.label.get()),
                       {}};
        for (const auto& [family, row] : rows) {
            if (row.empty() || placesOf(row) != places)
                continue;
            const Quantity& first = model_.seriesAt(row.begin()->second);
            std::vector<std::string> members;
            for (const auto& entry : row)
                members.push_back(curveOf({.series = entry.second}).values);
            const ScriptPlan::Curve curve{listOf(members, "    "),
                                          Dialect::quoted(displayName(family) + " " + first.look.label.get()),
                                          colourText(first.look.colour)};
            if (family == space.mapped)
                plan_.space->mapped = curve;
            if (scenario_.view.shows(first))
                plan_.curves.push_back(curve);
        }
    }

    const Scenario& scenario_;
    const Model& model_;
    /// The model with its interventions.
    const Model& solved_;
    WrittenOut written_;
    Dialect& dialect_;
    std::vector<double> inputs_;
    std::vector<double> formulas_;
    /// For each value that periods scale, their factors as formulas of time.
    std::map<int, std::vector<Expr>> factors_;
    std::map<int, bool> scaled_;
    /// By name, the place of each of the script's variables.
    std::map<std::string, int> places_;
    std::set<int> valuesDefined_;
    Block steps_;
    Block outputs_;
    ScriptPlan plan_;
};

} // namespace

Expected<ScriptPlan> planScript(const Scenario& scenario, Dialect& dialect) {
    if (scenario.method != Method::Automatic)
        return Failure{Fault::ScriptFixedStep};
    const Model& model = *scenario.model;
    if (model.presentation.plane && std::ssize(model.presentation.plane->series) > limits::scriptPlaces)
        return Failure{Fault::ScriptPlane, {formatNumber(limits::scriptPlaces)}};
    ASSIGN_OR_RETURN(const ModelPtr solved, scenario.solvedModel());
    ASSIGN_OR_RETURN(WrittenOut written, writeOut(model, limits::scriptParts));
    ScriptPlan plan = Planner(scenario, *solved, std::move(written), dialect).run();
    if (plan.delayed && plan.marches())
        return Failure{Fault::ScriptPast};
    if (plan.delayed && dialect.isPython())
        return Failure{Fault::ScriptDelay};
    const auto isHistory = [](const Directive& directive) { return directive.subject.key == "history"; };
    if (plan.delayed && (scenario.intervened() || std::ranges::any_of(model.syntax.directives, isHistory)))
        return Failure{Fault::ScriptDelayWithMore};
    RETURN_IF_ERROR(dialect.status());
    return plan;
}

std::string linesOf(const std::vector<ScriptPlan::Line>& lines, const std::string& indent, const std::string& assign) {
    std::string text;
    for (const ScriptPlan::Line& line : lines)
        text += indent + line.name + assign + line.formula + (line.comment.empty() ? "" : "  " + line.comment) + "\n";
    return text;
}

std::string listOf(const std::vector<std::string>& items, const std::string& indent) {
    constexpr std::size_t width = 72;
    std::string text;
    std::size_t lineStart = 0;
    for (const std::string& item : items) {
        const bool breaks = text.size() - lineStart + item.size() > width;
        text += text.empty() ? "" : breaks ? ",\n" + indent : ", ";
        lineStart = breaks ? text.size() : lineStart;
        text += item;
    }
    return text;
}

} // namespace epi
