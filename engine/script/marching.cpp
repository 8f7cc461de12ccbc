#include "engine/base/language.h"
#include "engine/script/script_plan.h"

// A script for recurrences, events or noise defines a function that advances the state, and marches with it from one
// output time to the next. Neither library's own events suit a condition with "and" in it.
namespace epi {
namespace {

struct Remarks {
    std::string noise = Dialect::comment(translate("Script", "One random run. Another seed gives another."));
    std::string levels = Dialect::comment(translate("Script", "An event happens whenever its level rises."));
    std::string halving =
        Dialect::comment(translate("Script", "The moment at which a level changes is found by halving."));
};

std::string noisePlaces(const ScriptPlan& plan, int first) {
    std::vector<std::string> places;
    for (const int place : plan.noises)
        places.push_back(std::to_string(place + first));
    return listOf(places, "    ");
}

std::string levelsOf(const ScriptPlan& plan, const std::string& between) {
    std::vector<std::string> levels;
    for (const ScriptPlan::Event& event : plan.events)
        levels.push_back(event.level);
    return join(levels, between);
}

/// The places that an event sets, and their values.
std::vector<std::string> changesOf(const ScriptPlan::Event& event, int first) {
    std::vector<std::string> places;
    std::vector<std::string> values;
    for (const auto& [place, value] : event.changes) {
        places.push_back(std::to_string(place + first));
        values.push_back(value);
    }
    return {join(places, ", "), join(values, ", ")};
}

bool findsMoments(const ScriptPlan& plan) {
    return !plan.inSteps && plan.noises.empty() && !plan.events.empty();
}

/// A solver's run has 2,000 intervals. Noise takes 50 of Euler and Maruyama's steps in each.
std::string partsOfInterval(const ScriptPlan& plan) {
    return plan.inSteps ? "1" : "50";
}

std::string pythonAdvance(const ScriptPlan& plan, Dialect& dialect) {
    const std::string head = dialect.filled("def $advance($state, $start, $end):\n");
    if (!plan.noises.empty())
        return dialect.filled("$generator = $np.random.default_rng(1)  %1\n$noises = [%2]\n\n\n",
                              {Remarks().noise, noisePlaces(plan, 0)}) +
               head +
               dialect.filled(R"(    $step = ($end - $start)/%1
    for $time in $start + $step*$np.arange(%1):
        $state[$noises] = $generator.normal(size=%2)/$np.sqrt($step)
        $state = %3$np.array($rates($time, $state), dtype="float")
    $state[$noises] = 0
    return $state
)",
                              {partsOfInterval(plan), std::to_string(plan.noises.size()),
                               plan.inSteps ? "" : dialect.filled("$state + $step*")});
    if (plan.inSteps)
        return head + dialect.filled("    return $np.array($rates($start, $state), dtype=\"float\")\n");
    return head + dialect.filled(R"(    if $end - $start < 1e-10*$end:
        return $state + ($end - $start)*$np.array($rates($start, $state), dtype="float")
    $solution = $solve_ivp($rates, ($start, $end), $state, method="LSODA", rtol=1e-10, atol=%1)
    assert $solution.success, $solution.message
    return $solution.y[:, -1]
)",
                                 {plan.absoluteTolerance});
}

std::string pythonEvents(const ScriptPlan& plan, Dialect& dialect) {
    const std::string opening = dialect.filled("    [%1] = $state\n", {listOf(plan.variables, "     ")}) +
                                linesOf(plan.eventSteps, "    ", " = ");
    std::string text =
        dialect.filled("\n\ndef $levels(t, $state):  %1\n%2    return $np.array([\n        %3,\n    ])\n\n\n"
                       "def $happen($event, t, $state):\n%2",
                       {Remarks().levels, opening, levelsOf(plan, ",\n        ")});
    for (std::size_t index = 0; index < plan.events.size(); ++index) {
        std::vector<std::string> parts = changesOf(plan.events[index], 0);
        parts.push_back(std::to_string(index));
        text += dialect.filled("    if $event == %3:\n        $state[[%1]] = [%2]\n", parts);
    }
    return text + dialect.filled(R"(

def $settle(t, $state, $before):
    for $again in $np.arange(100):
        $after = $levels(t, $state)
        if not ($after > $before).any():
            return $after
        for $event in $np.repeat($np.arange($after.size), $np.maximum($after - $before, 0).astype("int")):
            $happen($event, t, $state)
        $before = $after
    assert False, t
)");
}

std::string rAdvance(const ScriptPlan& plan, Dialect& dialect) {
    const std::string head = dialect.filled("$advance <- function($state, $start, $end) {\n");
    if (!plan.noises.empty())
        return dialect.filled("set.seed(1)  %1\n$noises <- c(%2)\n", {Remarks().noise, noisePlaces(plan, 1)}) + head +
               dialect.filled(R"(  $step <- ($end - $start)/%1
  for ($time in $start + $step*(seq_len(%1) - 1)) {
    $state[$noises] <- rnorm(length($noises))/sqrt($step)
    $state <- %2$rates($time, $state, NULL)[[1]]
  }
  $state[$noises] <- 0
  $state
}
)",
                              {partsOfInterval(plan), plan.inSteps ? "" : dialect.filled("$state + $step*")});
    if (plan.inSteps)
        return head + dialect.filled("  $rates($start, $state, NULL)[[1]]\n}\n");
    return head +
           dialect.filled(
               R"(  if ($end - $start < 1e-10*$end) return($state + ($end - $start)*$rates($start, $state, NULL)[[1]])
  $part <- ode($state, c($start, $end), $rates, NULL, rtol = 1e-10, atol = %1, maxsteps = 1e6, tcrit = $end)
  unname($part[2, 1 + seq_along($state)])
}
)",
               {plan.absoluteTolerance});
}

std::string rEvents(const ScriptPlan& plan, Dialect& dialect) {
    std::string opening;
    for (std::size_t i = 0; i < plan.variables.size(); ++i)
        opening += dialect.filled("  %1 <- $state[[%2]]\n", {plan.variables[i], std::to_string(i + 1)});
    opening += linesOf(plan.eventSteps, "  ", " <- ");
    std::string text = dialect.filled("\n$levels <- function(t, $state) {  %1\n%2  c(\n    %3\n  )\n}\n\n"
                                      "$happen <- function($event, t, $state) {\n%2",
                                      {Remarks().levels, opening, levelsOf(plan, ",\n    ")});
    for (std::size_t index = 0; index < plan.events.size(); ++index) {
        std::vector<std::string> parts = changesOf(plan.events[index], 1);
        parts.push_back(std::to_string(index + 1));
        text += dialect.filled("  if ($event == %3) $state[c(%1)] <- c(%2)\n", parts);
    }
    return text + dialect.filled(R"(  $state
}

$settle <- function(t, $state, $before) {
  for ($again in 1:100) {
    $after <- $levels(t, $state)
    if (!any($after > $before)) return($state)
    for ($event in rep(seq_along($after), pmax($after - $before, 0))) $state <- $happen($event, t, $state)
    $before <- $after
  }
  stop(t)
}
)");
}

} // namespace

std::string pythonMarch(const ScriptPlan& plan, Dialect& dialect) {
    const bool hasEvents = !plan.events.empty();
    std::string text = pythonAdvance(plan, dialect) + (hasEvents ? pythonEvents(plan, dialect) : "");
    text += dialect.filled(plan.inSteps ? "\n\nt = $np.arange(%1 + 1.0)\n" : "\n\nt = $np.arange(2001)*%1/2000\n",
                           {plan.until});
    text += dialect.filled("$state = $np.array([%1], dtype=\"float\")\n", {listOf(plan.initials, "    ")});
    text += hasEvents ? dialect.filled("$before = $settle(0, $state, $levels(-1e-200, $state))\n") : "";
    text += dialect.filled("$rows = [$state.copy()]\n$start = 0.0\nfor $end in t[1:]:\n");
    if (findsMoments(plan))
        text += dialect.filled(
            R"(    while $start < $end and ($levels($end, $advance($state, $start, $end)) != $before).any():
        $late = $end  %1
        while $late - $start > 1e-12*$end:
            $middle = ($start + $late)/2
            $trial = $advance($state, $start, $middle)
            if ($levels($middle, $trial) != $before).any():
                $late = $middle
            else:
                $state, $start = $trial, $middle
        $state, $start = $advance($state, $start, $late), $late
        $before = $settle($late, $state, $before)
)",
            {Remarks().halving});
    text += dialect.filled("    $state, $start = $advance($state, $start, $end), $end\n");
    text += hasEvents && !findsMoments(plan) ? dialect.filled("    $before = $settle($end, $state, $before)\n") : "";
    return text + dialect.filled("    $rows.append($state.copy())\n[%1] = $np.transpose($rows)\n",
                                 {listOf(plan.variables, " ")});
}

std::string rMarch(const ScriptPlan& plan, Dialect& dialect) {
    const bool hasEvents = !plan.events.empty();
    std::string text = rAdvance(plan, dialect) + (hasEvents ? rEvents(plan, dialect) : "");
    text += dialect.filled(plan.inSteps ? "\nt <- as.numeric(0:%1)\n" : "\nt <- signif((0:2000)*%1/2000, 12)\n",
                           {plan.until});
    text += dialect.filled("$state <- c(%1)\n", {listOf(plan.initials, "  ")});
    text += hasEvents ? dialect.filled("$state <- $settle(0, $state, $levels(-1e-200, $state))\n") : "";
    text += dialect.filled("$rows <- list()\n$start <- 0\nfor ($end in t) {\n");
    text += hasEvents ? dialect.filled("  $before <- $levels($start, $state)\n") : "";
    if (findsMoments(plan))
        text +=
            dialect.filled(R"(  while ($start < $end && any($levels($end, $advance($state, $start, $end)) != $before)) {
    $late <- $end  %1
    while ($late - $start > 1e-12*$end) {
      $middle <- ($start + $late)/2
      $trial <- $advance($state, $start, $middle)
      if (any($levels($middle, $trial) != $before)) {
        $late <- $middle
      } else {
        $state <- $trial
        $start <- $middle
      }
    }
    $state <- $settle($late, $advance($state, $start, $late), $before)
    $start <- $late
    $before <- $levels($start, $state)
  }
)",
                           {Remarks().halving});
    text += dialect.filled("  if ($start < $end) $state <- $advance($state, $start, $end)\n");
    text += hasEvents && !findsMoments(plan) ? dialect.filled("  $state <- $settle($end, $state, $before)\n") : "";
    return text + dialect.filled(R"(  $start <- $end
  $rows[[length($rows) + 1]] <- c($end, $state, unlist($rates($end, $state, NULL)[-1]))
}
$solution <- do.call(rbind, $rows)
)");
}

} // namespace epi
