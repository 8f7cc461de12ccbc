#include "engine/base/language.h"
#include "engine/script/script_plan.h"

#include <algorithm>

// Python's built-in functions are avoided, because a model may have a variable called max or zip.
namespace epi {
namespace {

std::string pythonSolving(const ScriptPlan& plan, Dialect& dialect) {
    const std::string options = "method=\"LSODA\", rtol=1e-10, atol=" + plan.absoluteTolerance +
                                (plan.longestStep.empty() ? "" : ", max_step=" + plan.longestStep);
    const std::string variables = listOf(plan.variables, " ");
    std::string text =
        dialect.filled("t = $np.arange(2001)*%1/2000\n$state = [%2]\n", {plan.until, listOf(plan.initials, "    ")});
    if (plan.stops.size() == 2 && plan.moves.empty())
        return text + dialect.filled(R"($solution = $solve_ivp($rates, (0, t[-1]), $state, t_eval=t,
                     %1)
assert $solution.success, $solution.message
[%2] = $solution.y
)",
                                     {options, variables});
    std::vector<std::string> spans;
    for (std::size_t i = 0; i + 1 < plan.stops.size(); ++i)
        spans.push_back("(" + plan.stops[i] + ", " + (i + 2 == plan.stops.size() ? "t[-1]" : plan.stops[i + 1]) + ")");
    text += dialect.filled("$pieces = []\n%1\nfor $start, $end in [%2]:\n",
                           {Dialect::comment(translate("Script", "The solver starts afresh wherever something jumps.")),
                            listOf(spans, "                   ")});
    for (const ScriptPlan::Move& move : plan.moves)
        text +=
            dialect.filled(R"(    if $start == %1:  %5
        $moved = %4*$state[%2]
        $state[%2] -= $moved
        $state[%3] += $moved
)",
                           {move.time, std::to_string(move.from), std::to_string(move.to), move.share, move.comment});
    return text + dialect.filled(R"(    $times = $np.append(t[($start <= t) & (t < $end)], $end)
    $solution = $solve_ivp($rates, ($start, $end), $state, t_eval=$times,
                         %1)
    assert $solution.success, $solution.message
    $pieces.append($solution.y[:, :-1])
    $state = $solution.y[:, -1]
[%2] = $np.column_stack($pieces + [$state])
)",
                                 {options, variables});
}

std::string pythonCurve(const std::string& axes, const std::string& across, const std::string& up,
                        const ScriptPlan::Curve& curve, bool points = false) {
    constexpr auto styles =
        std::to_array<const char*>({"", ", linestyle=\"--\"", ", linestyle=\":\"", ", linestyle=\"-.\""});
    return axes + ".plot(" + across + ", " + up + ", color=" + curve.colour + styles[curve.dash] +
           (points ? ", marker=\".\", linewidth=0.5" : "") + ", label=" + curve.label + ")\n";
}

std::string pythonPlots(const ScriptPlan& plan, Dialect& dialect) {
    const std::string scale = plan.logarithmic ? ", yscale=\"log\"" : "";
    std::string text =
        dialect.filled("$figure, ($left, $right) = $plt.subplots(1, 2, figsize=(11, 4.5), layout=\"constrained\")\n");
    if (plan.space) {
        text += dialect.filled(R"($positions = [%1]
$mesh = $left.pcolormesh(t, $positions, [%2], shading="nearest")
$figure.colorbar($mesh, label=%3)
$left.set(xlabel=%4, ylabel=%5)
)",
                               {plan.space->positions, plan.space->mapped.values, plan.space->mapped.label,
                                plan.timeLabel, plan.space->label});
        for (const ScriptPlan::Curve& curve : plan.curves)
            text += pythonCurve(dialect.own("right"), dialect.own("positions"),
                                dialect.filled("$np.array([%1])[:, t.size//2]", {curve.values}), curve);
        return text +
               dialect.filled("$right.set(xlabel=%1, ylabel=%2, title=f\"t = {t[t.size//2]:g}\"%3)\n$right.legend()\n",
                              {plan.space->label, plan.amountLabel, scale});
    }
    const bool twoAxes = std::ranges::any_of(plan.curves, &ScriptPlan::Curve::right);
    if (twoAxes)
        text += dialect.filled("$second = $left.twinx()\n") +
                (plan.logarithmic ? dialect.filled("$second.set_yscale(\"log\")\n") : "");
    for (const ScriptPlan::Curve& curve : plan.curves)
        text += pythonCurve(dialect.own(curve.right ? "second" : "left"), "t", curve.values, curve, plan.inSteps);
    for (const auto& [from, to] : plan.periods)
        text += dialect.filled("$left.axvspan(%1, %2, color=\"0.9\")\n", {from, to});
    text += dialect.filled("$left.set(xlabel=%1, ylabel=%2%3)\n", {plan.timeLabel, plan.amountLabel, scale});
    text += dialect.filled(twoAxes ? "$second.legend(handles=[*$left.lines, *$second.lines])\n" : "$left.legend()\n");
    if (const std::optional<ScriptPlan::Plane>& plane = plan.plane)
        return text + dialect.filled(R"($places = $np.array([%1])[:, t.size//2].reshape(%2, %3)
$figure.colorbar($right.pcolormesh([%4], [%5], $places, shading="nearest"), label=%6)
$right.set(xlabel=%7, ylabel=%7, title=f"t = {t[t.size//2]:g}", aspect="equal")
)",
                                     {plane->mapped.values, std::to_string(plane->rows), std::to_string(plane->columns),
                                      plane->positions[0], plane->positions[1], plane->mapped.label, plane->label});
    text += dialect.filled(plan.inSteps ? "$right.plot(%1, %2, \"k.\")\n"
                                        : "$right.plot(%1, %2, color=\"black\", marker=\"o\", markevery=[0])\n",
                           {plan.across.values, plan.up.values});
    for (const ScriptPlan::Rule& rule : plan.rules)
        text += dialect.filled("$right.%1(%2, color=\"grey\", linestyle=\":\")\n",
                               {rule.vertical ? "axvline" : "axhline", rule.value});
    return text + dialect.filled("$right.set(xlabel=%1, ylabel=%2%3)\n", {plan.across.label, plan.up.label, scale});
}

std::string importOf(Dialect& dialect, const std::string& module, const std::string& name) {
    const std::string& own = dialect.own(name);
    return "from " + module + " import " + name + (own == name ? "" : " as " + own) + "\n";
}

} // namespace

std::string pythonScript(const ScriptPlan& plan, Dialect& dialect) {
    // The user's words stay off the first two lines, where Python would look for the name of an encoding.
    std::string text =
        Dialect::comment(translate("Script", "Written by epiphase. It needs NumPy, SciPy and Matplotlib.")) + "\n";
    text += dialect.filled("import matplotlib.pyplot as $plt\nimport numpy as $np\n");
    text += dialect.usesSpecialFunctions() ? importOf(dialect, "scipy", "special") : "";
    text += importOf(dialect, "scipy.integrate", "solve_ivp") + "\n";
    for (const std::string& line : plan.heading)
        text += line + "\n";
    text += linesOf(plan.values, "", " = ");
    text += dialect.filled(
        "\n\ndef $rates(t, $state):\n    [%1] = $state\n%2    return [\n        %3,\n    ]\n\n\n",
        {listOf(plan.variables, "     "), linesOf(plan.steps, "    ", " = "), join(plan.rates, ",\n        ")});
    text += (plan.marches() ? pythonMarch : pythonSolving)(plan, dialect) + linesOf(plan.outputs, "", " = ") + "\n";
    const std::string plots = pythonPlots(plan, dialect);
    if (plots.find('$') != std::string::npos)
        text += dialect.filled("$plt.rcParams[\"text.parse_math\"] = False\n");
    // Kana and kanji begin with these bytes in UTF-8.
    if (plots.find_first_of("\xe3\xe4\xe5\xe6\xe7\xe8\xe9") != std::string::npos)
        text += dialect.filled(
            "$plt.rcParams[\"font.sans-serif\"] = [\"Yu Gothic\", \"Hiragino Sans\", \"Noto Sans CJK JP\", \"DejaVu Sans\"]\n");
    return text + plots + dialect.filled("$plt.show()\n");
}

} // namespace epi
