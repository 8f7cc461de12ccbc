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
            plan_.rates.push_back(varying(written_.rates[variable], steps_));
        }
        planSolving();
        planPlots();
        plan_.steps = std::move(steps_.lines);
        plan_.outputs = std::move(outputs_.lines);
        return std::move(plan_);
    }

private:
    /// Definitions in an order in which they can be worked out.
    struct Block {
        std::vector<ScriptPlan::Line> lines;
        std::set<int> defined;
    };

    [[nodiscard]] bool isPlainValue(int index) const {
        const int input = model_.quantities[index].input;
        return input >= 0 && !std::isnan(inputs_[input]);
    }

    [[nodiscard]] bool isInRates(int index) const {
        return std::ranges::count(model_.dynamics.rates.inputs, model_.quantities[index].input,
                                  &Program::InputLoad::input) > 0;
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
            const Expr factor{.kind = Expr::Kind::Call,
                              .name = "if",
                              .operands = {inForce, numberExpr(target.factorFor(period.factor)), numberExpr(1)}};
            factors_[target.quantity].push_back(factor);
            if (period.from < scenario_.until)
                plan_.periods.emplace_back(formatExact(period.from), formatExact(std::min(period.to, scenario_.until)));
        }
    }

    /// Whether a period changes the value. An initial value never changes.
    bool isScaled(int index) {
        if (const auto known = scaled_.find(index); known != scaled_.end())
            return known->second;
        bool found = factors_.contains(index);
        if (model_.quantities[index].role == Quantity::Role::Constant && !factors_.empty())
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
        std::string name = quantity.varies() ? dialect_.nameOf(index) : dialect_.own(quantity.name + "_now");
        if (!block.defined.insert(index).second)
            return name;
        std::string formula =
            isPlainValue(index) ? constant(index) : varying(written_.definitions[index].value(), block);
        if (const auto factors = factors_.find(index); factors != factors_.end()) {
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
        plan_.until = formatExact(until);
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
        bool varies = quantity.varies();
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
        const PhaseAxes axes = phaseAxesOf(model_, view);
        plan_.across = curveOf(axes.x);
        plan_.up = axes.y == axes.x ? plan_.across : curveOf(axes.y);
        for (const Presentation::Line& line : shown.lines)
            for (const bool vertical : {true, false}) {
                const PhaseAxis along = vertical ? axes.x : axes.y;
                const double value = factorOf(model_.seriesAt(line.series)) * formulas_[line.formula];
                if (along.series == line.series && along.kind != PhaseAxis::Kind::Rate && !scenario_.intervened() &&
                    std::isfinite(value))
                    plan_.rules.push_back({vertical, formatExact(roundToDigits(value, 6))});
            }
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
    ASSIGN_OR_RETURN(const ModelPtr solved, scenario.solvedModel());
    ASSIGN_OR_RETURN(WrittenOut written, writeOut(model, limits::scriptParts));
    ScriptPlan plan = Planner(scenario, *solved, std::move(written), dialect).run();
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
