#include "engine/report/report.h"
#include "tests/core/support.h"

#include <numeric>

namespace epi {
namespace {

TEST(Catalogue, EveryModelHasWordsInBothLanguages) {
    ASSERT_EQ(builtInModels().at(0)->id, "sir");
    for (const ModelPtr& model : builtInModels())
        for (const Text& text : {model->presentation.title, model->presentation.summary, model->presentation.about})
            EXPECT_FALSE(text.en.empty() || text.ja.empty()) << model->id;
    EXPECT_GT(orThrow(buildModel(exampleModelText()))->variableCount(), 0);
}

TEST(Catalogue, ListsWhatTheModelsSay) {
    for (const ModelEntry& entry : builtInEntries()) {
        const ModelPtr model = builtInModel(entry.id);
        const Presentation& shown = model->presentation;
        EXPECT_THAT(entry, testing::FieldsAre(model->id, shown.title, shown.summary, shown.group, shown.order,
                                              model->inSteps()));
    }
}

TEST(Catalogue, JapansContactsAreMutual) {
    const ModelPtr model = builtInModel("sir-japan");
    const auto meetings = [&](const std::string& i, const std::string& j) {
        return constantOf(*model, {}, "N_" + i) * constantOf(*model, {}, "c_" + i + "_" + j);
    };
    for (const std::string i : {"1", "2", "3", "4", "5", "6"})
        for (const std::string j : {"1", "2", "3", "4", "5", "6"})
            EXPECT_THAT(meetings(i, j), closeTo(meetings(j, i), 0.02)) << i << j;
    // The 18 published bands give 13.70 contacts; merging them lowers that a little.
    EXPECT_THAT(solved("sir-japan", 1, {{"q", 0.2}})->epidemic.value().basicNumber, closeTo(13.70, 0.03));
}

void expectDraftWithinAPixel(const Scenario& scenario) {
    const ResultPtr full = orThrow(run(scenario));
    const ResultPtr draft = orThrow(run(scenario, Accuracy::Draft));
    ASSERT_EQ(full->solution.failure, std::nullopt);
    ASSERT_EQ(draft->solution.failure, std::nullopt);
    double height = 0;
    for (int variable = 0; variable < full->trajectory().size(); ++variable)
        height = std::max(height, full->extremes[variable].peak);
    // On a plot of 1,000 by 1,000 pixels; a steep flank may be off sideways instead.
    double worst = 0;
    for (int column = 10; column < 1000; column += 37) {
        const auto state = [&](const ResultPtr& result, int shift) {
            return result->trajectory().stateAt(scenario.until * (column + shift) / 1000);
        };
        const std::vector<double> drawn = state(draft, 0);
        const std::array around{state(full, -1), state(full, 0), state(full, 1)};
        for (std::size_t i = 0; i < drawn.size(); ++i) {
            const auto [low, high] = std::minmax({around[0][i], around[1][i], around[2][i]});
            worst = std::max({worst, low - drawn[i], drawn[i] - high});
        }
    }
    // The places of a plane are shown as colours, of which there are far fewer than pixels.
    EXPECT_LE(worst, height / (scenario.model->presentation.plane ? 256 : 1000));
    EXPECT_FALSE(reportOn(*full, {}).sentence.empty());
}

TEST(Catalogue, EverySliderWorksAtBothEndsAndADraftIsWithinAPixel) {
    for (const ModelPtr& model : builtInModels())
        for (const int index : model->presentation.sliders)
            if (const Quantity& slider = model->quantities[index]; slider.look.range)
                for (const double end : {slider.look.range->low, slider.look.range->high}) {
                    SCOPED_TRACE(model->id + ": " + slider.name + " = " + std::to_string(end));
                    Scenario scenario = Scenario::of(model);
                    scenario.values = applySettingsWithinLimits(*model, {}, {{slider.name, end}});
                    expectDraftWithinAPixel(scenario);
                }
}

TEST(Catalogue, EpidemicsConservePeople) {
    for (const std::string id : {"sir", "seir", "sis", "sirs", "sir-vital", "sir-campaign", "sir-age", "sir-space"}) {
        const ResultPtr result = solved(id, 150);
        const auto total = [&](double t) {
            const std::vector<double> state = result->trajectory().stateAt(t);
            return std::accumulate(state.begin(), state.end(), 0.0);
        };
        for (const double t : {7.3, 41.0, 150.0})
            EXPECT_THAT(total(t), closeTo(total(0), 1e-12)) << id;
    }
}

TEST(Catalogue, SirFollowsItsClosedFormOrbit) {
    const ResultPtr result = solved("sir", 80);
    for (int day = 0; day <= 80; ++day) {
        const double s = valueAt(result, "S", day);
        EXPECT_NEAR(valueAt(result, "I", day), 2000 - s + 800 * std::log(s / 1990), 1e-6);
    }
}

TEST(Catalogue, EqualAgeGroupsReduceToSir) {
    Settings settings{{"q", 0.05}};
    for (const std::string i : {"1", "2", "3"}) {
        settings.insert(settings.end(), {{"N_" + i, 1000}, {"I_" + i + "(0)", 5}});
        for (const std::string j : {"1", "2", "3"})
            settings.push_back({"c_" + i + "_" + j, i == j ? 6.0 : 2.0});
    }
    const ResultPtr ages = solved("sir-age", 30, settings);
    const ResultPtr plain = solved("sir", 30, {{"N", 3000}, {"I(0)", 15}, {"R0", 2.5}});
    EXPECT_THAT(ages->epidemic.value().basicNumber, closeTo(2.5));
    EXPECT_THAT(lastOf(ages, "I"), closeTo(lastOf(plain, "I")));
    EXPECT_THAT(ages->epidemic.value().finalSize.value(), closeTo(finalSizeOf(2.5, 0.995, 0.005)));
}

TEST(Catalogue, TheWaveApproachesItsSpeedInTheory) {
    const ResultPtr result = solved("sir-space", 150);
    const double speed = 30 / (extremesOf(result, "I_90").peakTime - extremesOf(result, "I_60").peakTime);
    EXPECT_THAT(speed, closeTo(2 * std::sqrt(0.6 * (0.5 - 0.2)), 0.03));
}

TEST(Catalogue, TheFoodChainSettlesAtItsEquilibrium) {
    const ResultPtr result = solved("food-chain", 2000);
    EXPECT_THAT(lastOf(result, "N1"), closeTo(52));
    EXPECT_THAT(lastOf(result, "N2"), closeTo(12));
    EXPECT_THAT(lastOf(result, "N3"), closeTo(12.8));
}

} // namespace
} // namespace epi
