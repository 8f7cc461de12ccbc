#include "engine/base/language.h"
#include "engine/script/script_plan.h"

#include <algorithm>

namespace epi {
namespace {

/// The function that deSolve calls. Besides the rates it returns what the plots need.
std::string rRates(const ScriptPlan& plan, Dialect& dialect) {
    std::string text = dialect.filled("$rates <- function(t, $state, $parameters) {\n");
    if (plan.delayed)
        text += dialect.filled(R"(  $past <- function(i, when) {
    if (when >= t) %1[[i]] else if (when <= 0) %2[[i]] else lagvalue(when, i)
  }
)",
                               {dialect.own("state"), dialect.own("initial")});
    for (std::size_t i = 0; i < plan.variables.size(); ++i)
        text += dialect.filled("  %1 <- $state[[%2]]\n", {plan.variables[i], std::to_string(i + 1)});
    std::vector<ScriptPlan::Line> lines = plan.steps;
    std::vector<std::string> outputs;
    for (const ScriptPlan::Line& line : plan.outputs) {
        if (std::ranges::count(lines, line.name, &ScriptPlan::Line::name) == 0)
            lines.push_back(line);
        outputs.push_back(line.name);
    }
    return text + linesOf(lines, "  ", " <- ") + "  list(c(\n    " + join(plan.rates, ",\n    ") + "\n  )" +
           (outputs.empty() ? "" : ", c(" + listOf(outputs, "    ") + ")") + ")\n}\n";
}

std::string rColumns(const ScriptPlan& plan, Dialect& dialect) {
    std::string text = dialect.filled("stopifnot(nrow($solution) == length(t))\n");
    std::vector<std::string> columns = plan.variables;
    for (const ScriptPlan::Line& line : plan.outputs)
        columns.push_back(line.name);
    for (std::size_t i = 0; i < columns.size(); ++i)
        text += dialect.filled("%1 <- $solution[, %2]\n", {columns[i], std::to_string(i + 2)});
    return text;
}

std::string rSolving(const ScriptPlan& plan, Dialect& dialect) {
    const std::string options = "rtol = 1e-10, atol = " + plan.absoluteTolerance + ", maxsteps = 1e6" +
                                (plan.longestStep.empty() ? "" : ", hmax = " + plan.longestStep);
    std::string text = dialect.filled("t <- signif((0:2000)*%1/2000, 12)\n$initial <- c(%2)\n",
                                      {plan.until, listOf(plan.initials, "  ")});
    if (plan.delayed) {
        text += dialect.filled(
            "$solution <- dede($initial, t, $rates, NULL, %1,\n                 control = list(mxhist = 1e5))\n",
            {options});
    } else if (plan.stops.size() == 2 && plan.moves.empty()) {
        text += dialect.filled("$solution <- ode($initial, t, $rates, NULL, %1)\n", {options});
    } else {
        std::vector<std::string> stops = plan.stops;
        stops.back() = "t[2001]";
        text +=
            dialect.filled(R"(%1
$stops <- c(%2)
$state <- $initial
$solution <- NULL
for ($piece in seq_len(length($stops) - 1)) {
  $start <- $stops[$piece]
  $end <- $stops[$piece + 1]
)",
                           {Dialect::comment(translate("Script", "The solver starts afresh wherever something jumps.")),
                            listOf(stops, "  ")});
        for (const ScriptPlan::Move& move : plan.moves)
            text += dialect.filled(
                R"(  if ($start == %1) {  %5
    $moved <- %4*$state[%2]
    $state[c(%2, %3)] <- $state[c(%2, %3)] + c(-$moved, $moved)
  }
)",
                {move.time, std::to_string(move.from + 1), std::to_string(move.to + 1), move.share, move.comment});
        text += dialect.filled(R"(  $times <- c($start, t[$start < t & t < $end], $end)
  $part <- ode($state, $times, $rates, NULL, %1)
  $solution <- rbind($solution, $part[$times %in% t & $times < $end, , drop = FALSE])
  $state <- unname($part[nrow($part), 1 + seq_along($state)])
}
$solution <- rbind($solution, $part[nrow($part), ])
)",
                               {options});
    }
    return text;
}

using RCurves = std::vector<ScriptPlan::Curve>;

/// "col = c(…), lty = c(…)"
std::string rStyles(const RCurves& curves) {
    std::vector<std::string> colours;
    std::vector<std::string> dashes;
    for (const ScriptPlan::Curve& curve : curves) {
        colours.push_back(curve.colour);
        dashes.push_back(std::to_string(curve.dash + 1));
    }
    return "col = c(" + listOf(colours, "          ") + "), lty = c(" + join(dashes, ", ") + "), lwd = 2";
}

/// Draws the curves over `across`. `more` holds further arguments of matplot.
std::string rCurves(const std::string& across, const RCurves& curves, const std::string& more, bool points = false) {
    std::vector<std::string> values;
    for (const ScriptPlan::Curve& curve : curves)
        values.push_back(curve.values);
    if (curves.empty())
        return "plot(range(" + across + "), c(1, 2), type = \"n\", " + more + ")\n";
    return "matplot(" + across + ", cbind(" + listOf(values, "          ") +
           (points ? "), type = \"o\", pch = 20,\n        " : "), type = \"l\",\n        ") + rStyles(curves) +
           ",\n        " + more + ")\n";
}

std::string rLegend(const RCurves& curves) {
    std::vector<std::string> labels;
    for (const ScriptPlan::Curve& curve : curves)
        labels.push_back(curve.label);
    return curves.empty() ? ""
                          : "legend(\"right\", c(" + listOf(labels, "          ") + "), bty = \"n\",\n       " +
                                rStyles(curves) + ")\n";
}

std::string rPlots(const ScriptPlan& plan, Dialect& dialect) {
    const std::string scale = plan.logarithmic ? ", log = \"y\"" : "";
    std::string text =
        "if (!interactive() && capabilities(\"cairo\")) cairo_pdf(\"Rplots.pdf\", 11, 4.5)\npar(mfrow = c(1, 2))\n";
    if (plan.space) {
        text += dialect.filled(R"($positions <- c(%1)
image(t, $positions, cbind(%2),
      col = hcl.colors(64), main = %3, xlab = %4, ylab = %5)
)",
                               {plan.space->positions, plan.space->mapped.values, plan.space->mapped.label,
                                plan.timeLabel, plan.space->label});
        RCurves profiles = plan.curves;
        for (ScriptPlan::Curve& curve : profiles)
            curve.values = "cbind(" + curve.values + ")[length(t) %/% 2 + 1, ]";
        return text +
               rCurves(dialect.own("positions"), profiles,
                       "main = paste(\"t =\", t[length(t) %/% 2 + 1]), xlab = " + plan.space->label +
                           ", ylab = " + plan.amountLabel + scale) +
               rLegend(profiles);
    }
    RCurves left;
    RCurves right;
    for (const ScriptPlan::Curve& curve : plan.curves)
        (curve.right ? right : left).push_back(curve);
    text += rCurves("t", left, "xlab = " + plan.timeLabel + ", ylab = " + plan.amountLabel + scale, plan.inSteps);
    for (const auto& [from, to] : plan.periods)
        text += "rect(" + from + ", grconvertY(0, \"npc\"), " + to +
                ", grconvertY(1, \"npc\"), col = \"#00000018\", border = NA)\n";
    if (!right.empty())
        text +=
            "par(new = TRUE)\n" + rCurves("t", right, "axes = FALSE, ann = FALSE" + scale, plan.inSteps) + "axis(4)\n";
    text += rLegend(plan.curves);
    if (const std::optional<ScriptPlan::Plane>& plane = plan.plane)
        return text + fillIn(R"(image(c(%1), c(%2), matrix(cbind(%3)[length(t) %/% 2 + 1, ], %4),
      col = hcl.colors(64), asp = 1, main = paste(%5, "t =", t[length(t) %/% 2 + 1]), xlab = %6, ylab = %6)
)",
                             {plane->positions[0], plane->positions[1], plane->mapped.values,
                              std::to_string(plane->columns), plane->mapped.label, plane->label});
    text += fillIn(plan.inSteps ? "plot(%1, %2, pch = 20, xlab = %3, ylab = %4%5)\n"
                                : "plot(%1, %2, type = \"l\", lwd = 2, xlab = %3, ylab = %4%5)\n",
                   {plan.across.values, plan.up.values, plan.across.label, plan.up.label, scale});
    for (const ScriptPlan::Rule& rule : plan.rules)
        text += std::string("abline(") + (rule.vertical ? "v" : "h") + " = " + rule.value + ", lty = 3)\n";
    return text;
}

} // namespace

std::string rScript(const ScriptPlan& plan, Dialect& dialect) {
    std::string text = Dialect::comment(translate("Script", "Written by epiphase. It needs the package deSolve.")) +
                       "\nlibrary(deSolve)\n\n";
    for (const std::string& line : plan.heading)
        text += line + "\n";
    text += linesOf(plan.values, "", " <- ") + "\n" + rRates(plan, dialect) + "\n";
    text += (plan.marches() ? rMarch : rSolving)(plan, dialect);
    text += rColumns(plan, dialect) + "\n";
    return text + rPlots(plan, dialect);
}

} // namespace epi
