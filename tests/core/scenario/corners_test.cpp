// Every built-in model with its sliders at their ends. EPIPHASE_CORNERS=N takes up to N corners of each, and prints
// what became of them.

#include "engine/base/number_text.h"
#include "engine/report/report.h"
#include "tests/core/scenario/second_opinion.h"
#include "tests/core/support.h"

#include <numeric>
#include <random>

namespace epi {
namespace {

/// The values, and the time span.
using Corner = std::pair<Values, double>;

struct CornerSet {
    std::set<Corner> corners;
    bool complete = true;
};

/// Drags each of `sliders` in turn to both ends, or to one by chance once there would be more than `most` corners.
void addCorners(const Model& model, const std::vector<int>& sliders, std::size_t most, CornerSet& found) {
    std::mt19937 random(sliders[0]);
    const SliderRange span = model.presentation.untilRange.value();
    std::set<Corner> reached{{{}, span.low}, {{}, span.high}};
    for (const int index : sliders) {
        const Quantity& quantity = model.quantities[index];
        // The cells of a contact matrix are typed, and have no range.
        const SliderRange range = quantity.look.range.value_or(SliderRange{0, 2.5 * quantity.preset});
        const bool both = 2 * reached.size() <= most;
        found.complete &= both;
        std::set<Corner> next;
        for (const auto& [values, until] : reached) {
            const bool high = random() % 2 == 0;
            next.emplace(applySettingsWithinLimits(model, values, {{quantity.name, high ? range.high : range.low}}),
                         until);
            if (both)
                next.emplace(applySettingsWithinLimits(model, values, {{quantity.name, high ? range.low : range.high}}),
                             until);
        }
        reached = std::move(next);
    }
    found.corners.merge(reached);
}

/// Of linked sliders such as ℛ₀ and β the later one wins, so they are dragged from the top and from the bottom.
CornerSet cornersOf(const Model& model, std::size_t most) {
    CornerSet found;
    std::vector<int> sliders = model.presentation.sliders;
    addCorners(model, sliders, most / 2, found);
    std::ranges::reverse(sliders);
    addCorners(model, sliders, most / 2, found);
    return found;
}

std::string commandFor(const Scenario& scenario) {
    std::ostringstream command;
    command.precision(15);
    command << scenario.model->id << " --until " << scenario.until;
    for (const auto& [name, value] : scenario.values)
        command << " --set '" << name << '=' << value << '\'';
    return command.str();
}

/// What holds in every built-in model, whatever its values. Empty, or what is wrong.
std::string brokenLaw(const Result& result) {
    const Model& model = result.model();
    const Trajectory& trajectory = result.trajectory();
    const bool closed = model.transmission || model.presentation.space;
    const double people = std::reduce(trajectory.initial().begin(), trajectory.initial().end());
    // Ahead of a front a patch rises like a high power of t, with an absolute error that can dip below zero.
    const double lowest = model.presentation.space ? -1e-18 : model.presentation.plane ? -1e-12 : 0;
    SeriesReader reader = result.reader();
    std::vector<double> state(model.variableCount());
    for (const double t : knotsBetween(trajectory.times(), 0, trajectory.end())) {
        reader.values(t, state);
        const double total = std::reduce(state.begin(), state.end());
        if (!std::isfinite(total) || (closed && std::abs(total - people) > 1e-9 * people))
            return "the total is " + testing::PrintToString(total) + " at " + std::to_string(t);
    }
    for (int series = 0; series < model.seriesCount(); ++series) {
        const Quantity& quantity = model.seriesAt(series);
        if (const double t = result.extremes[series].undefinedAt; quantity.varies() && !std::isnan(t)) {
            reader.values(t, state);
            // The logarithm of an empty class is undefined indeed, and the window says so.
            if (series < model.variableCount() || std::ranges::min(state) > 1e-300)
                return quantity.name + " is undefined";
        }
        if (series < model.variableCount() && !(result.extremes[series].low >= lowest))
            return quantity.name + " falls to " + testing::PrintToString(result.extremes[series].low);
    }
    if (const auto& figures = result.epidemic; figures && figures->finalSize)
        if (!(std::abs(*figures->finalSize - 0.5) <= 0.5 + 1e-9))
            return "the final size is " + testing::PrintToString(*figures->finalSize);
    return {};
}

struct CornerTally {
    int ended = 0;
    int unconfirmed = 0;
    double largestError = 0;
};

void compareWithSecondOpinion(const Result& result, CornerTally& tally) {
    constexpr int samples = 37;
    std::vector<double> times;
    // In chaos any two solvers part after some years.
    const double end = std::min(result.trajectory().end(), result.model().id == "sir-seasonal" ? 8 : infinity);
    for (int sample = 1; sample <= samples; ++sample) // denser at the start, where a short epidemic is
        times.push_back(end * std::pow(static_cast<double>(sample) / samples, 3));
    const SecondOpinion opinion = secondOpinionOf(result, times);
    tally.unconfirmed += opinion.states.size() < times.size() ? 1 : 0;
    SeriesReader reader = result.reader();
    // The absolute error of the patches ahead of a front.
    const double floor = std::max(opinion.floor * 1e10, result.model().presentation.space ? 1e-12 : 0);
    for (std::size_t sample = 0; sample < opinion.states.size(); ++sample)
        for (int variable = 0; variable < result.model().variableCount(); ++variable) {
            const double expected = opinion.states[sample][variable];
            const double value = reader.value(variable, times[sample]);
            const double error = std::abs(value - expected) / (std::abs(expected) + floor);
            tally.largestError = std::max(tally.largestError, error);
            const std::string& name = result.model().seriesAt(variable).name;
            ASSERT_LE(error, 1e-4) << name << " is " << value << ", not " << expected << ", at " << times[sample];
            ASSERT_GE(result.extremes[variable].peak, (1 - 1e-4) * expected - floor) << name;
        }
}

void checkCorner(const Scenario& scenario, CornerTally& tally) {
    SCOPED_TRACE(commandFor(scenario));
    orThrow(scenario.check());
    const ResultPtr result = orThrow(run(scenario));
    // A recurrence can take more people from a class than it has, and must then say so.
    if (result->model().inSteps() && result->extremes[0].low < 0) {
        EXPECT_THAT(reportOn(*result, {}).warnings, testing::Contains(testing::HasSubstr("S turns negative")));
        return;
    }
    if (const auto& failure = result->solution.failure) {
        ++tally.ended;
        // These equations have solutions for all time, so only the range of a double can end them.
        const std::vector<double> last = result->trajectory().stateAt(scenario.until);
        const bool overflows = failure->kind == Fault::BlowUp && std::ranges::max(last) > 1e290;
        EXPECT_TRUE(overflows || failure->kind == Fault::Underflow) << *failure;
    } else {
        EXPECT_EQ(result->trajectory().end(), scenario.until);
    }
    EXPECT_EQ(brokenLaw(*result), "");
    // The second opinion knows neither steps nor events, and would take minutes for a plane. Their own tests and the
    // exported scripts check those.
    if (const Model& model = *scenario.model;
        !model.inSteps() && model.equations.events.empty() && !model.presentation.plane)
        compareWithSecondOpinion(*result, tally);
}

std::size_t mostCorners(const Model& model, int asked) {
    if (asked == 0)
        return model.variableCount() > 32 ? 4 : 24;
    // With so many sliders it is a sample in any case, and would take most of the time.
    return model.presentation.sliders.size() > 16 ? asked / 8 : asked;
}

TEST(Corners, GiveARightCurveOrSayWhyItEnds) {
    const int asked = qEnvironmentVariableIntValue("EPIPHASE_CORNERS");
    for (const ModelPtr& model : builtInModels()) {
        const auto [corners, complete] = cornersOf(*model, mostCorners(*model, asked));
        CornerTally tally;
        for (const auto& [values, until] : corners)
            checkCorner({.model = model, .values = values, .until = until}, tally);
        EXPECT_EQ(tally.unconfirmed, 0) << model->id;
        if (asked > 0)
            std::printf("%-20s %-4s %6zu corners, %4d end with a message, largest error %.1e\n", model->id.c_str(),
                        complete ? "all" : "some", corners.size(), tally.ended, tally.largestError);
    }
}

TEST(Corners, ACurveEndsBeforeItWouldReturnFromUnderflowAtTheWrongTime) {
    Scenario scenario =
        scenarioOf("sirs", {{"N", 10}, {"I(0)", 0.1}, {"beta", 0.3}, {"gamma", 2}, {"omega", 0.001}, {"vacc", 0.99}});
    scenario.until = 2000;
    const ResultPtr result = orThrow(run(scenario));
    const double end = result->trajectory().end();
    EXPECT_THAT(result->solution.failure, failsWith(Fault::Underflow, {"I", formatNumber(end, 6)}));
    // I is least where S reaches γ/β, and S = 10 − 10·exp(−ωt) nearly.
    EXPECT_THAT(end, closeTo(1000 * std::log(3), 0.02));
    EXPECT_EQ(valueAt(result, "I", end), 0);
}

} // namespace
} // namespace epi
